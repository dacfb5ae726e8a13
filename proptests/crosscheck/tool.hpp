// A tool under test, as crosscheck sees it. How it is reached is the caller's matter.
#pragma once

#include <variant>

#include "automata/automaton.hpp"
#include "automata/model_checker.hpp"
#include "decomp/partition.hpp"

namespace ltlsplit::core {

enum class Role : std::uint8_t { Solver, Translator, Decomposer };

/// What a tool says, by its role. Nothing in it has been checked. A solver's model may be missing,
/// and then has no letters.
using Claim = std::variant<Answer, Automaton, Decomposition>;

/// A trial of several questions has the last of these that occurs.
enum class Agreement : std::uint8_t {
  Agreed,
  ReferenceLimit,  ///< We could not decide the question.
  ToolGaveUp,      ///< It said "unknown", or could not be asked.
  ToolLimit,       ///< It ran out of time or memory.
  ToolFailed,      ///< It crashed, or printed something unreadable.
  Disagreed,
};

/// What shows that a tool is wrong.
struct ByLasso {
  Lasso lasso;
  Variables variables;
};
struct ByEmptyTableau {};
struct ByFinerSets {
  Variables set;
  Partition finer;
};
using Evidence = std::variant<std::monostate, ByLasso, ByEmptyTableau, ByFinerSets, Dependence>;

struct Finding {
  Agreement agreement = Agreement::Agreed;
  /// The kind of disagreement or failure, such as "wrong-sat", and a sentence about it.
  std::string fault = {};
  std::string message = {};
  Evidence evidence = {};
  /// What the tool read and printed, if it is spoken to in text.
  std::string input = {};
  std::string output = {};
  std::string errors = {};
};

struct Reply {
  std::optional<Claim> claim;
  /// Why there is no claim, if there is none.
  Finding finding;
};

/// The limits on each run of the tool, and on each of our own computations.
struct Allowance {
  Limits limits;
  double seconds = 0;

  /// Starts the clock.
  Budget start() const {
    Limits timed = limits;
    timed.deadline = limits_from_now(std::chrono::duration<double>(seconds), {}, {}, {}).deadline;
    return Budget(timed);
  }
};

using Tool = std::function<Reply(const Specification& question, const Allowance&)>;

}  // namespace ltlsplit::core
