#include "proptests/properties/mixes.hpp"

#include "ltl/io/text/word.hpp"

namespace ltlsplit::core {

TraceSet random_mixes(Trial& trial, const std::string& name, const Variables& outputs) {
  const Variables all = trial.spec.variables();
  const Lasso alpha = trial.lasso("alpha", all, 4);
  const Lasso beta = trial.lasso("beta", all, 4);
  TraceSet set(trial.spec.inputs, outputs);
  for (std::size_t count = trial.random.between(2, 6); count > 0; --count) {
    const Variables from_alpha = random_subset(trial.random, all);
    set.insert(
        overlay(restrict_to(alpha, from_alpha), restrict_to(beta, without(all, from_alpha))));
  }
  std::string text;
  for (const Lasso& trace : set.traces()) text += (text.empty() ? "" : ",  ") + short_word(trace);
  trial.show(name, text);
  return set;
}

}  // namespace ltlsplit::core
