#include "decomp/scripted.hpp"

#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

/// Why a trace is no counterexample to  F(z <-> !z') | ... | ((φ_V & φ_V̄) -> φ).
std::string why_no_counterexample(const Lasso& trace, Formula claim) {
  const bool has_binds = claim.is(Op::Or);
  const Formula projections = (has_binds ? claim.right() : claim).left();
  for (const auto& [name, projection] :
       {std::pair{"φ_V", projections.left()}, std::pair{"φ_V̄", projections.right()}}) {
    if (satisfies(trace, projection)) continue;
    constexpr std::size_t kShownBytes = 200;
    return std::string("it is no model of ") + name + ", because it breaks " +
           abbreviated(locate_failure(trace, projection).subformula, kShownBytes, Syntax::Paper);
  }
  if (has_binds) {
    for (Formula differs : operands_of(Op::Or, claim.left())) {
      if (!satisfies(trace, differs)) continue;
      return differs.operand().left().name() + " is bound, but differs from its primed copy";
    }
  }
  return "it is a model of φ, and a counterexample must break φ";
}

}  // namespace

Answer ScriptedChecker::search(Formula f, Budget& budget) {
  if (f == phi_ || used_ == traces_.size()) return fallback_.check(f, budget);
  if (satisfies(traces_[used_], f)) {
    first_refusal_.clear();
    return Answer::satisfiable(traces_[used_++]);
  }
  const std::string refusal = "no counterexample to query " + std::to_string(queries()) + ": " +
                              why_no_counterexample(traces_[used_], f.operand());
  Answer answer = fallback_.check(f, budget);
  if (answer.verdict == Verdict::Satisfiable) {
    throw InputError("trace " + std::to_string(used_ + 1) + " is " + refusal);
  }
  if (first_refusal_.empty()) first_refusal_ = refusal;
  return answer;
}

void ScriptedChecker::check_all_used() const {
  if (used_ == traces_.size()) return;
  throw InputError("trace " + std::to_string(used_ + 1) +
                   " is left over, because no further query has a counterexample" +
                   (first_refusal_.empty() ? "" : ". It is " + first_refusal_));
}

Formula ScriptedChooser::choose(const Variables& candidates) {
  if (used_ == choices_.size()) return candidates.front();
  if (contains(candidates, choices_[used_])) return choices_[used_++];
  if (candidates.size() == 1) return candidates.front();
  std::string names;
  for (Formula candidate : candidates) names += (names.empty() ? "" : ", ") + candidate.name();
  throw InputError("choice " + std::to_string(used_ + 1) + " is " + choices_[used_].name() +
                   ", but at that point the candidates are " + names);
}

void ScriptedChooser::check_all_used() const {
  if (used_ == choices_.size()) return;
  throw InputError("choice " + std::to_string(used_ + 1) + ", " + choices_[used_].name() +
                   ", is left over, because the run has nothing more to choose");
}

}  // namespace ltlsplit::core
