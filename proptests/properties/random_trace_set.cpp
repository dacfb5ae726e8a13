#include "proptests/properties/random_trace_set.hpp"

#include "ltl/io/text/join.hpp"
#include "ltl/io/text/word.hpp"

namespace ltlsplit::core {

TraceSet random_trace_set(Trial& trial, const std::string& name, const Variables& outputs) {
  const Variables all = trial.spec.variables();
  const Lasso alpha = trial.lasso("alpha", all, 4);
  const Lasso beta = trial.lasso("beta", all, 4);
  TraceSet set(trial.spec.inputs, outputs);
  for (std::size_t count = trial.random.between(2, 6); count > 0; --count) {
    const Variables from_alpha = random_subset(trial.random, all);
    set.insert(
        overlay(restrict_to(alpha, from_alpha), restrict_to(beta, without(all, from_alpha))));
  }
  trial.show(name, joined(set.traces(), ",  ", short_word));
  return set;
}

}  // namespace ltlsplit::core
