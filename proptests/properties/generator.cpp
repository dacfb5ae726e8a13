// What the generators promise about their own results.
#include "proptests/generators/exercise.hpp"
#include "proptests/properties/queries.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

void planted_sets(Trial& trial) {
  if (trial.planted().size() < 2 || !trial.satisfiable()) return;
  for (const Variables& V : trial.planted()) {
    trial.show("V", V);
    trial.expect(trial.independent(V), "the planted set V is dependent");
  }
}

void exercises(Trial& trial) {
  // Several requirements with room to restrict one input, so that they get in each other's way.
  const std::size_t outputs = trial.random.between(3, 4);
  const Dimensions dimensions{1, outputs, 4 * outputs, outputs - 1};
  const auto exercise = make_exercise(trial.spec.formula.store(), trial.random, dimensions, false,
                                      trial.checker, trial.budget);
  if (!exercise) trial.give_up("no exercise was found");
  const Projections phi(exercise->spec);
  trial.show("exercise", exercise->spec.formula);
  trial.show("its answer", exercise->planted);
  // The blocks are independent by construction, like those of `planted-sets`.
  for (const Variables& block : exercise->planted) {
    for (const Variables& U : cuts_of(block)) {
      trial.expect(trial.model(dependence_query(phi, U)).has_value(), "a block splits further");
    }
  }
}

}  // namespace

Properties generator_properties() {
  return {
      {"planted-sets", "The sets that the generators plant are independent.", planted_sets},
      {"exercises", "No block that `generate` gives splits further in the whole formula.",
       exercises, only_variables},
  };
}

}  // namespace ltlsplit::core
