#include "automata/model_checker.hpp"

#include <new>

#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"

namespace ltlsplit::core {

Answer ModelChecker::check(Formula f, Budget& budget) {
  ++queries_;
  try {
    budget.check();
    Answer answer = search(f, budget);
    if (answer.verdict == Verdict::Satisfiable) {
      self_check(answer.model.loop < answer.model.letters.size() && satisfies(answer.model, f),
                 "the model checker gave a lasso that is not a model");
    }
    return answer;
  } catch (const LimitReached& reached) {
    return Answer::unknown(reached.what());
  } catch (const std::bad_alloc&) {
    return Answer::unknown(describe(Limit::Memory));
  }
}

}  // namespace ltlsplit::core
