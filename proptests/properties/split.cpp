// The parts of a split say what the whole says.
#include "decomp/split/split.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/subformulas.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

/// The conjunction of the parts, after a check that each keeps to its own outputs.
Formula conjoined_parts(Trial& trial) {
  const Specification& spec = trial.spec;
  const Decomposition decomposition = trial.decided(ndc(spec, trial.environment()));
  const Split result = split(spec, decomposition, trial.environment());
  if (!result.stopped.empty()) trial.give_up(result.stopped);
  std::vector<Formula> formulas;
  Variables outputs;
  for (const Part& part : result.parts) {
    formulas.push_back(part.spec.formula);
    outputs.insert(outputs.end(), part.spec.outputs.begin(), part.spec.outputs.end());
    trial.show("part " + std::to_string(formulas.size()), part.spec.formula);
    trial.expect(without(variables_of(part.spec.formula), part.spec.variables()).empty(),
                 "a part mentions a variable that is not its own");
    if (part.merged()) trial.tag("merged");
  }
  trial.expect(
      std::is_permutation(outputs.begin(), outputs.end(), spec.outputs.begin(), spec.outputs.end()),
      "the parts do not divide the outputs among them");
  if (formulas.size() > 1) {
    trial.tag(result.equivalence == Equivalence::ByProof ? "by proof" : "by construction");
  }
  return spec.formula.store().conjunction(formulas);
}

void parts_are_equivalent(Trial& trial) {
  const Formula parts = conjoined_parts(trial);
  const auto difference = trial.model(make(Op::Xor, parts, trial.spec.formula));
  if (difference) trial.show("trace", *difference);
  trial.expect(!difference, "the parts and the whole differ on this trace");
}

void parts_agree_on_lassos(Trial& trial) {
  const Formula parts = conjoined_parts(trial);
  const Variables variables = trial.spec.variables();
  const auto expect_agreement = [&](const Lasso& lasso) {
    const bool agree = satisfies(lasso, parts) == satisfies(lasso, trial.spec.formula);
    if (!agree) trial.show("trace", lasso);
    trial.expect(agree, "the parts and the whole differ on this trace");
  };
  constexpr int kSamples = 30;
  for (int i = 0; i < kSamples; ++i) {
    expect_agreement(random_lasso(trial.random, variables, random_shape(trial.random, 5)));
  }
  // Random lassos are rarely models, so try the neighbours of one that is.
  const auto model = trial.model(parts);
  if (!model) return;
  expect_agreement(*model);
  for (std::size_t step = 0; step < model->letters.size(); ++step) {
    for (Formula variable : variables) {
      Lasso neighbour = *model;
      assign(neighbour.letters[step], variable, !is_true(model->letters[step], variable));
      expect_agreement(neighbour);
    }
  }
}

}  // namespace

Properties split_properties() {
  const Generator divisible = specifications(
      {Kind::Conjunction, Kind::Planted, Kind::Hidden, Kind::Hidden, Kind::Guarded, Kind::Plain});
  return {
      {"parts", "The parts of a split share no output, and together are equivalent to the whole.",
       parts_are_equivalent, divisible},
      {"parts-on-lassos", "A lasso satisfies every part exactly when it satisfies the whole.",
       parts_agree_on_lassos, divisible},
  };
}

}  // namespace ltlsplit::core
