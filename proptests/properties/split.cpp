// The parts of a split say what the whole says.
#include "decomp/split/split.hpp"
#include "decomp/split/constants.hpp"
#include "decomp/split/shorten.hpp"
#include "decomp/split/tidy.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/subformulas.hpp"
#include "proptests/generators/local_rules.hpp"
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

void expect_equivalent(Trial& trial, Formula rewritten) {
  if (rewritten == trial.spec.formula) return;
  trial.show("rewritten", rewritten);
  trial.expect(!trial.model(make(Op::Xor, rewritten, trial.spec.formula)),
               "the two formulas differ");
}

/// Few variables and many Boolean operators, so that there is much to shorten.
Generated wordy(FormulaStore& store, Random& random) {
  Specification spec = blank_specification(store, 1, 2);
  std::vector<Formula> pool = spec.variables();
  for (std::size_t count = random.between(3, 10); count > 0; --count) {
    const Op op =
        random.pick<Op>({Op::Not, Op::And, Op::Or, Op::Implies, Op::Iff, Op::Xor, Op::Next});
    const Formula a = random.one_in(2) ? pool.back() : random.pick(pool);
    const Formula b = random.pick(pool);
    const auto [left, right] = random.one_in(2) ? std::pair(a, b) : std::pair(b, a);
    pool.push_back(make(op, left, arity(op) == 2 ? right : Formula()));
  }
  spec.formula = pool.back();
  return {spec, {}};
}

void shortening_keeps_the_meaning(Trial& trial) {
  expect_equivalent(trial, shortened({trial.spec.formula}).front());
}

void constants_keep_the_meaning(Trial& trial) {
  Partition singletons;
  for (Formula output : trial.spec.outputs) singletons.push_back({output});
  expect_equivalent(trial,
                    with_constants_apart(trial.spec.formula, singletons, trial.environment()));
}

/// Any conjuncts serve as parts.
void tidying_keeps_the_meaning(Trial& trial) {
  const Formula phi = trial.spec.formula;
  const std::vector<Formula> parts = trial.random.one_in(2) ? conjuncts_of(phi) : std::vector{phi};
  const std::vector<Formula> tidy = tidied(parts, phi, trial.environment());
  if (tidy != parts) expect_equivalent(trial, phi.store().conjunction(tidy));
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
      {"shortening", "The shortest formula for a truth table may stand for any other.",
       shortening_keeps_the_meaning, wordy},
      {"constant-outputs",
       "An output that never changes may be replaced by its value, once that is stated.",
       constants_keep_the_meaning, divisible},
      {"tidy-parts",
       "Leaving out idle conjuncts and assumptions keeps the meaning of the parts together.",
       tidying_keeps_the_meaning, local_rules},
  };
}

}  // namespace ltlsplit::core
