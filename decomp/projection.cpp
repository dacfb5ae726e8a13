#include "decomp/projection.hpp"

#include <algorithm>
#include <unordered_set>

#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"

namespace ltlsplit::core {

Projections::Projections(Specification spec) : spec_(std::move(spec)) {
  std::unordered_set<std::string> taken;
  for (const Variables* side : {&spec_.inputs, &spec_.outputs}) {
    for (Formula variable : *side) taken.insert(variable.name());
  }
  for (Formula output : spec_.outputs) {
    std::string name = output.name() + '\'';
    while (!taken.insert(name).second) name += '\'';
    primed_[output] = output.store().variable(name);
  }
}

Formula Projections::with_primed(const Variables& outputs) const {
  Substitution fresh;
  for (Formula w : outputs) fresh[w] = primed(w);
  return substitute(spec_.formula, fresh);
}

Formula Projections::independence_formula(const Variables& V) const {
  const Formula phi_V = projection(V);
  const Formula phi_V_bar = projection(complement(V));
  return implies(phi_V & phi_V_bar, spec_.formula);
}

Variables Projections::differing(const Lasso& trace, const Variables& candidates) const {
  Variables result;
  for (Formula z : candidates) {
    const auto differs_at = [&](const Letter& letter) {
      return is_true(letter, z) != is_true(letter, primed(z));
    };
    if (std::any_of(trace.letters.begin(), trace.letters.end(), differs_at)) result.push_back(z);
  }
  return result;
}

Dependence Projections::dependence(const Variables& V, const Variables& W,
                                   const Lasso& sigma) const {
  // The model of φ that σ holds for a projection formula: it reads the primed outputs.
  const auto model_reading = [&](const Variables& primed_outputs) {
    Lasso model = restrict_to(sigma, without(spec_.variables(), primed_outputs));
    for (std::size_t i = 0; i < sigma.letters.size(); ++i) {
      Letter& letter = model.letters[i];
      std::ranges::copy_if(primed_outputs, std::back_inserter(letter), [&](Formula output) {
        return is_true(sigma.letters[i], primed(output));
      });
      std::sort(letter.begin(), letter.end());
    }
    return model;
  };
  return checked_dependence(spec_, V, model_reading(W), model_reading(V));
}

Dependence checked_dependence(const Specification& spec, Variables set, Lasso left, Lasso right) {
  self_check(restrict_to(left, spec.inputs) == restrict_to(right, spec.inputs),
             "the two models of a dependence differ in their inputs");
  Lasso join = join_on(set, left, right);
  const Subformulas phi(spec.formula);
  self_check(satisfies(left, phi) && satisfies(right, phi) && !satisfies(join, phi),
             "the three traces of a dependence do not show it");
  return {std::move(set), std::move(left), std::move(right), std::move(join)};
}

}  // namespace ltlsplit::core
