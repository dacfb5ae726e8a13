#include "automata/model_checker.hpp"

#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"

namespace ltlsplit::core {

Answer ModelChecker::check(Formula f, Budget& budget) {
  ++queries_;
  Answer answer;
  const auto stopped = stop_reason([&] {
    budget.check();
    answer = search(f, budget);
    if (answer.verdict == Verdict::Satisfiable) {
      self_check(answer.model.loop < answer.model.letters.size() && satisfies(answer.model, f),
                 "the model checker gave a lasso that is not a model");
    }
  });
  if (stopped) return Answer::unknown(*stopped);
  return answer;
}

Answer ModelChecker::check_within(Formula f, std::uint64_t work, Budget& budget) {
  Budget allowance(budget, work);
  Answer answer = check(f, allowance);
  if (answer.verdict == Verdict::Unknown) {
    budget.check();
    if (allowance.left() > 0) throw GaveUp(answer.reason);
  }
  return answer;
}

}  // namespace ltlsplit::core
