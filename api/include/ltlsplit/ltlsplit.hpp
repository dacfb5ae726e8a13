// ltlsplit: the finest partition of an LTL specification's outputs into independent sets.
//
// This is the whole public interface. A program written against it keeps compiling, with the same
// meaning, in later releases; structs may gain members at their end.
//
// No answer is a guess. When a limit stops the work, the result says why, and all that it
// states is still true. Nothing here prints or exits. A Specification belongs to one thread at a
// time, also through a const reference; different ones share nothing.
#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace ltlsplit {

/// Such as "0.1.0".
const char* version();

/// Bad input or bad options. `what()` gives the place, where there is one, and the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A result failed its check. That is a bug in ltlsplit, or in the ModelChecker that you gave it.
class CheckFailed : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

using Names = std::vector<std::string>;

struct ReadOptions {
  /// Names, or /regular expressions/. With one list, the other variables are on the other side.
  /// With neither, TLSF has its own; a formula file takes them from NAME.part beside it; and
  /// otherwise each variable must begin with i or o.
  std::optional<Names> inputs = {};
  std::optional<Names> outputs = {};
  /// Overrides for the parameters of a TLSF file.
  std::map<std::string, long long> parameters = {};
};

/// A formula with its inputs and outputs.
class Specification {
 public:
  /// TLSF or formulas, recognised by the content (docs/syntax.md). Throws Error.
  static Specification from_text(const std::string& text, const ReadOptions& options = {});
  static Specification from_file(const std::string& path, const ReadOptions& options = {});

  Specification(Specification&&) noexcept;
  Specification& operator=(Specification&&) noexcept;
  ~Specification();

  Names inputs() const;
  Names outputs() const;
  /// In Spot's syntax.
  std::string formula() const;
  /// About text that other tools would read differently.
  const std::vector<std::string>& warnings() const;

 private:
  friend struct Access;
  struct Data;
  Specification();
  std::unique_ptr<Data> data_;
};

/// The trace prefix, cycle, cycle, ... Each step lists its true variables. The cycle is not empty.
struct Lasso {
  std::vector<Names> prefix = {};
  std::vector<Names> cycle = {};
};

/// A proof of an answer, for the program ltlsplit-check. The options say whether one is made.
struct Certificate {
  /// Empty if none was made.
  std::string text = {};
  /// The checker has accepted it as a proof of the answer.
  bool certified = false;
  /// Why it could not be made or checked. The answer stands all the same.
  std::string stopped = {};
};

struct Satisfiability {
  enum class Result { Unknown, Satisfiable, Unsatisfiable };
  Result result = Result::Unknown;
  Lasso model = {};          ///< If satisfiable.
  std::string stopped = {};  ///< If unknown: why.
  Certificate certificate = {};
};

/// For each call.
struct Limits {
  std::optional<std::chrono::duration<double>> timeout = {};
  /// Compared with the resident memory of the whole process.
  std::optional<std::size_t> memory_mib = {};
  /// The work stops soon after another thread, or a signal handler, sets this.
  const std::atomic<bool>* stop = nullptr;
};

/// Your own model checker. Its models are checked; its "unsatisfiable" is trusted.
class ModelChecker {
 public:
  virtual ~ModelChecker() = default;
  /// `formula` is in Spot's syntax, and `limits.timeout` is the time that is left.
  virtual Satisfiability check(const std::string& formula, const Limits& limits) = 0;
};

enum class Algorithm {
  /// NDC's answer, by the quickest means that the engine allows.
  Auto,
  /// The paper's algorithms, query for query. The sets of DC may not be minimal.
  Ndc,
  Dc,
};

/// In a library built without CaDiCaL, Fast stands for Reference.
enum class Engine { Fast, Reference };

struct Options {
  Limits limits = {};
  Algorithm algorithm = Algorithm::Auto;
  Engine engine = Engine::Fast;
  /// Decides the queries in place of the engine.
  ModelChecker* checker = nullptr;
  /// Make a certificate of the answer. The search then gets half of the timeout. Throws Error in a
  /// library built without CaDiCaL. `explain` ignores this option and the next.
  bool certificate = false;
  /// Make one and check it. If it is rejected, CheckFailed is thrown.
  bool certify = false;
};

enum class Status {
  /// Every set is independent, but some may split further.
  Independent,
  /// The finest partition, proved.
  Minimal,
  /// The formula has no model, which makes every set independent.
  Unsatisfiable,
};

struct Block {
  Names outputs = {};
  bool minimal = false;
};

struct Decomposition {
  Status status = Status::Independent;
  /// A partition of the outputs into independent sets, in the order of the outputs.
  std::vector<Block> blocks = {};
  /// Why the work stopped early; empty if it did not.
  std::string stopped = {};
  Certificate certificate = {};
};

Decomposition decompose(const Specification& specification, const Options& options = {});

struct Independence {
  enum class Result { Unknown, Independent, Dependent };
  Result result = Result::Unknown;
  /// If dependent: two models on the same inputs, and their join, which takes the set from `left`
  /// and the other outputs from `right`, and is no model. All three have one shape.
  Lasso left = {};
  Lasso right = {};
  Lasso join = {};
  std::string stopped = {};  ///< If unknown: why.
  Certificate certificate = {};
};

/// Throws Error for a name that is not an output.
Independence test_independence(const Specification& specification, const Names& set,
                               const Options& options = {});

struct Verification {
  enum class Result { Unknown, Minimal, NotMinimal, Dependent };
  Result result = Result::Unknown;
  /// If dependent: a set of the partition that is, and the traces that show it.
  Names dependent_set = {};
  Independence traces = {};
  /// If not minimal: the independent sets into which some of the given ones split.
  std::vector<Names> smaller_sets = {};
  /// The formula has no model, which makes every set independent.
  bool unsatisfiable = false;
  std::string stopped = {};  ///< If unknown: why.
  Certificate certificate = {};
};

/// Is every set independent, and is this the finest such partition? Throws Error unless the sets
/// are a partition of the outputs, and for Algorithm::Dc, which cannot tell.
Verification verify(const Specification& specification, const std::vector<Names>& partition,
                    const Options& options = {});

struct Explanation {
  Decomposition decomposition = {};
  /// Each query with its answer and what follows. It is for people: its wording may change.
  std::string text = {};
};

/// Follows NDC step by step, or DC if the options say so.
Explanation explain(const Specification& specification, const Options& options = {});

struct Part {
  Names inputs = {};
  Names outputs = {};
  /// In Spot's syntax.
  std::string formula = {};
};

struct Split {
  /// Minimal only if there is one part for each block of the finest partition.
  Status status = Status::Independent;
  /// They share no output, and their conjunction is equivalent to the specification.
  std::vector<Part> parts = {};
  std::string stopped = {};
  Certificate certificate = {};
};

/// Throws Error in a library built without CaDiCaL.
Split split(const Specification& specification, const Options& options = {});

/// `formula` is in Spot's syntax. Throws Error.
Satisfiability check_satisfiability(const std::string& formula, const Options& options = {});
Satisfiability check_satisfiability(const Specification& specification,
                                    const Options& options = {});

struct Comparison {
  /// Stronger: the first implies the second, and not the reverse.
  enum class Result { Unknown, Equivalent, Stronger, Weaker, Incomparable };
  Result result = Result::Unknown;
  /// A model of the one formula that violates the other, if one was found.
  std::optional<Lasso> only_first = {};
  std::optional<Lasso> only_second = {};
  std::string stopped = {};  ///< If unknown: why.
  Certificate certificate = {};
};

/// Both are in Spot's syntax. Throws Error.
Comparison compare(const std::string& first, const std::string& second,
                   const Options& options = {});

/// Whether the lasso is a model. Throws Error for a bad formula or an empty cycle.
bool evaluate(const std::string& formula, const Lasso& lasso);
bool evaluate(const Specification& specification, const Lasso& lasso);

struct TranslateOptions {
  Limits limits = {};
  /// One set of accepting states, in place of several sets of accepting edges.
  bool state_based = false;
};

struct Translation {
  /// A generalised Büchi automaton in the HOA format; empty if the work stopped.
  std::string hoa = {};
  std::string stopped = {};
};

/// An automaton that accepts exactly the models. Throws Error for a bad formula.
Translation translate(const std::string& formula, const TranslateOptions& options = {});
Translation translate(const Specification& specification, const TranslateOptions& options = {});

}  // namespace ltlsplit
