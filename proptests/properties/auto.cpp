// The default algorithm and its two bounds, judged by brute force on the reference engine.
#include "decomp/auto/between_bounds.hpp"
#include "decomp/auto/determined.hpp"
#include "decomp/auto/linker.hpp"
#include "decomp/auto/syntactic_bound.hpp"
#include "decomp/auto/telling_traces.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/simplify.hpp"
#include "ltl/vectors.hpp"
#include "proptests/certified.hpp"
#include "proptests/generators/settings.hpp"
#include "proptests/oracles/shape_set.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

void auto_agrees(Trial& trial) {
  const auto checker = fast_checker_for(trial);
  const Decomposition found = trial.decided(
      decompose_between_bounds(trial.spec, {*checker, trial.budget}, random_pace(trial.random)));
  const Decomposition paper = trial.decided(ndc(trial.spec, trial.environment()));
  trial.show("auto", found.partition());
  trial.show("NDC", paper.partition());
  trial.expect(found.status == paper.status && found.partition() == paper.partition(),
               "the two differ");
  trial.expect(found.partition() == trial.finest(), "brute force gives another partition");
  for (const Block& block : found.blocks) {
    if (block.proof == Proof::Tableau && found.status == Status::Minimal)
      trial.tag("needs a proof");
  }
  if (!found.links.empty()) trial.tag("needs a link");
}

void auto_partial_answers(Trial& trial) {
  const Pace pace = random_pace(trial.random);
  const auto run = [&](Budget& budget) {
    const auto checker = fast_checker_for(trial);
    return decompose_between_bounds(trial.spec, {*checker, budget}, pace);
  };
  trial.decided(run(trial.budget));
  Budget scarce(trial.budget, trial.random.below(trial.budget.spent() + 1));
  const Decomposition so_far = run(scarce);
  const Partition finest = trial.finest();
  trial.show("so far", so_far.partition());
  trial.show("finest", finest);
  trial.expect(is_partition_of(so_far.partition(), trial.spec.outputs) &&
                   refines(finest, so_far.partition()),
               "a set is dependent");
  for (const Block& block : so_far.blocks) {
    trial.expect(!block.minimal || refines({block.outputs}, finest), "a set called minimal splits");
  }
  if (so_far.status == Status::Minimal)
    trial.expect(trial.satisfiable(), "the formula has no model");
  if (!so_far.stopped.empty()) trial.tag("stopped");
}

/// Requirements that tie each output to the first of its block. Some are split into cases on an
/// output of the other block, so that a refutation passes through an output that is not to blame.
Generated needless_cases(FormulaStore& store, Random& random) {
  Specification spec = blank_specification(store, 0, 4);
  const Partition blocks = random_partition(random, spec.outputs, 2);
  for (std::size_t i = 0; i < 2; ++i) {
    for (std::size_t k = 1; k < blocks[i].size(); ++k) {
      const Formula f =
          random_requirement(random, {}, {blocks[i][0], blocks[i][k]}, random.between(1, 3));
      const Formula z = random.pick(blocks[1 - i]);
      spec.formula = make_folded(Op::And, spec.formula, random.one_in(2) ? f : (f | z) & (f | !z));
    }
  }
  return {spec, blocks};
}

/// The linker gets random witnesses, in which far more differs than in those of a solver.
void links_are_true(Trial& trial) {
  const Specification& spec = trial.spec;
  const Shape shape = trial.shape();
  const std::vector<Lasso> models = ShapeSet::models(spec, shape, trial.budget).traces();
  const Partition finest = trial.finest();
  for (int attempt = 0; attempt < 60 && !models.empty(); ++attempt) {
    const Variables V{trial.random.pick(spec.outputs)};
    const Lasso& left = trial.random.pick(models);
    const Lasso& right = trial.random.pick(models);
    if (satisfies(join_on(V, left, right), spec.formula)) continue;
    Partition others;
    for (Formula output : without(spec.outputs, V)) {
      others.push_back({output});
      std::swap(others.back(), others[trial.random.below(others.size())]);
    }
    const Dependence found = checked_dependence(spec, V, left, right);
    const Variables linked = link_from(spec, found, Partition{V} + others, trial.budget).linked;
    trial.show("V", V);
    trial.show(found);
    trial.show("linked", linked);
    trial.expect(refines({union_of(V, linked)}, finest),
                 "an output of another block is linked to V");
  }
}

void determined_is_independent(Trial& trial) {
  Partition singletons;
  for (Formula output : trial.spec.outputs) singletons.push_back({output});
  DeterminedQuery query(trial.spec, singletons);
  while (const auto model = trial.model(query.formula())) query.rule_out(*model);
  for (const Variables& V : query.candidates()) {
    trial.show("V", V);
    trial.expect(trial.independent(V), "V is called determined, but is dependent");
  }
}

/// Some outputs are fixed, at the start or for ever, by a formula over the inputs.
Generated partly_determined(FormulaStore& store, Random& random) {
  Specification spec = random_specification(store, random);
  std::vector<Formula> leaves = spec.inputs;
  leaves.push_back(store.constant(random.one_in(2)));
  for (Formula output : random_cut(random, spec.outputs)) {
    const Formula definition = iff(output, random_formula(random, leaves, random.below(2)));
    spec.formula = spec.formula & (random.one_in(3) ? definition : G(definition));
  }
  return {spec, {}};
}

void syntactic_bound_is_sound(Trial& trial) {
  const Partition upper =
      syntactic_partition(negation_normal_form(trial.spec.formula), trial.spec.outputs);
  if (upper.size() < 2) return;
  trial.show("by syntax", upper);
  trial.expect(refines(trial.finest(), upper), "one of these sets is dependent");
}

void crossing_part_suffices(Trial& trial) {
  for (const Variables& V : cuts_of(trial.spec.outputs)) {
    trial.show("V", V);
    const IndependenceResult tested =
        test_crossing_part(trial.spec, V, trial.checker, trial.budget);
    if (tested.result == Independence::Unknown) trial.give_up(tested.reason);
    trial.expect((tested.result == Independence::Independent) == trial.independent(V),
                 "the two tests disagree");
  }
}

void dependent_sets_are_needed(Trial& trial) {
  const Variables V = trial.cut("V");
  if (trial.independent(V)) return;
  trial.expect(trial.model(model_that_needs(trial.spec.formula, V)).has_value(),
               "no model needs V");
}

}  // namespace

Properties auto_properties() {
  return {
      {"auto-agrees",
       "The default algorithm, NDC and brute force give one partition, however small the budgets.",
       auto_agrees, specifications({}, 3)},
      {"auto-partial-answers",
       "What the default algorithm reports when a limit stops it is still true.",
       auto_partial_answers, specifications({}, 3)},
      {"linking-rule", "An output whose bind removes the last witness of a shape is in V's block.",
       links_are_true, needless_cases},
      {"determined", "An output on which all models with the same inputs agree is independent.",
       determined_is_independent, partly_determined},
      {"needed-sets",
       "If V is dependent, some model is none once each occurrence of V takes the value that "
       "hurts.",
       dependent_sets_are_needed},
      {"syntactic-bound",
       "The sets that distributing conjunctions leaves unconnected are independent.",
       syntactic_bound_is_sound, conjunctions_in_context},
      {"crossing-part",
       "The independence test may leave out the conjuncts that do not mention both sides.",
       crossing_part_suffices, conjunctions_in_context},
  };
}

}  // namespace ltlsplit::core
