// What the generators promise about their own results.
#include "proptests/exercise.hpp"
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
  const Specification& given = trial.spec;
  const auto exercise = make_exercise(given.formula.store(), trial.random,
                                      {given.inputs.size(), given.outputs.size(), 6}, true,
                                      trial.checker, trial.budget);
  if (!exercise) trial.give_up("no exercise was found");
  const Decomposition found = trial.decided(ndc(exercise->spec, trial.environment()));
  trial.show("exercise", exercise->spec.formula);
  trial.show("its answer", exercise->planted);
  trial.show("NDC", found.partition());
  trial.expect(found.status == Status::Minimal && found.partition() == exercise->planted,
               "the two differ");
}

}  // namespace

Properties generator_properties() {
  return {
      {"planted-sets", "The sets that the generators plant are independent.", planted_sets},
      {"exercises", "The answer that `generate` gives is NDC's answer for the whole formula.",
       exercises, only_variables},
  };
}

}  // namespace ltlsplit::core
