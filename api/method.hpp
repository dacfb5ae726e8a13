// The one place that turns options into an algorithm, an engine and a budget, for the public header
// and for the programs.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "automata/compare.hpp"
#include "decomp/algorithm.hpp"
#include "decomp/verify.hpp"

namespace ltlsplit::core {

struct LimitOptions {
  /// In seconds.
  std::optional<double> timeout = {};
  std::optional<std::uint64_t> memory_mib = {};

  /// Starts the clock. The memory is that of the whole process.
  Limits start(const std::atomic<bool>* interrupt) const;
};

enum class Engine : std::uint8_t { Fast, Reference };

/// What the user asked for. Each may be left open.
struct MethodOptions {
  std::optional<Algorithm> algorithm = {};
  std::optional<Engine> engine = {};
  /// Makes a checker that decides the queries in place of an engine.
  std::function<std::unique_ptr<ModelChecker>()> outside_checker = {};
  /// Makes NDC on the reference engine the default, as it is wherever steps are shown.
  bool paper_by_default = false;
  /// If the reference engine is only the default, the fast one takes over where it is too slow.
  bool may_fall_back = false;
};

/// The options with nothing left open. Without the SAT-based code, the default is the paper's.
class Method {
 public:
  /// Throws InputError if the options contradict each other, or need code that this build lacks.
  explicit Method(const MethodOptions& options);

  Algorithm algorithm() const { return algorithm_; }
  /// Unless there is an outside checker.
  Engine engine() const { return engine_; }
  /// With `keeps_trails`, the fast engine notes what a certificate needs.
  std::unique_ptr<ModelChecker> make_checker(bool keeps_trails = false) const;
  bool is_fast_engine() const { return engine_ == Engine::Fast && !outside_checker_; }
  /// Throws InputError if the algorithm may miss the finest partition.
  void require_finest() const;

 private:
  Algorithm algorithm_;
  Engine engine_;
  std::function<std::unique_ptr<ModelChecker>()> outside_checker_;
  bool may_fall_back_ = false;
};

class FallbackChecker;

/// A method at work: its questions share one checker and one budget.
class Call {
 public:
  /// If a certificate is to follow, the questions get half of the time that is left.
  Call(const Method& method, Budget& budget, bool for_certificate = false);

  Algorithm algorithm() const { return method_.algorithm(); }
  Environment environment() { return {*checker_, budget_}; }
  /// With the fast engine, and the rest of the time.
  Environment environment_for_certificate();
  /// If a certificate is to follow, the last result of the default algorithm.
  const std::optional<Decomposition>& default_run() const { return default_run_; }

  /// Whether the fast engine has taken over from the reference engine.
  bool fell_back() const;
  /// Says that DC or NDC is about to run on `spec`, which helps if it does.
  void expect_run_on(const Specification& spec);

  Answer check(Formula f) { return checker_->check(f, budget_); }
  Comparison compare(Formula first, Formula second) {
    return core::compare(first, second, *checker_, budget_);
  }
  Decomposition decompose(const Specification& spec, Observer* observer = nullptr);
  IndependenceResult is_independent(const Specification& spec, const Variables& V);
  /// Throws InputError for DC.
  Verification verify(const Specification& spec, const Partition& partition);

 private:
  Method method_;
  std::unique_ptr<ModelChecker> checker_;
  /// The checker, if it is of that kind.
  FallbackChecker* fallback_;
  Budget& whole_budget_;
  std::optional<Budget> first_half_;
  Budget& budget_;
  std::optional<Decomposition> default_run_;
  std::unique_ptr<ModelChecker> fast_checker_;
};

}  // namespace ltlsplit::core
