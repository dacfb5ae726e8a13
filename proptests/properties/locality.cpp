// What is concluded from a few pieces is true of the whole, and can be certified.
#include "decomp/local/locality.hpp"

#include "automata/fast/fast_checker.hpp"
#include "decomp/auto/syntactic_bound.hpp"
#include "decomp/local/shared_models.hpp"
#include "decomp/split/untie.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/simplify.hpp"
#include "proptests/certified.hpp"
#include "proptests/generators/local_rules.hpp"
#include "proptests/oracles/shape_set.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

check::Verdict certified_anew(Trial& trial, const Assertion& assertion) {
  FastChecker checker({}, true);
  return certified_verdict(trial.spec, assertion, {checker, trial.budget});
}

void loose_pieces_connect_nothing(Trial& trial) {
  const Specification& spec = trial.spec;
  const Pieces pieces(spec);
  Bounds bounds(spec, syntactic_partition(negation_normal_form(spec.formula), spec.outputs));
  LoosePieces loose(spec, pieces, bounds);
  if (!loose.loosen(trial.environment())) return;
  Decomposition run = bounds.decomposition(Status::Independent);
  trial.show("sets", run.partition());
  trial.expect(refines(trial.finest(), run.partition()), "one of these sets is dependent");
  run.loose = loose.found();
  trial.expect(certified_anew(trial, IndependentSets{run.partition(), false, run}).blocks.size() ==
                   run.blocks.size(),
               "the certificate shows other sets");
}

/// Lets `link` work from random models of one shape, and judges what it has found.
template <class Linking>
void judge_links(Trial& trial, Linking link) {
  const Specification& spec = trial.spec;
  const std::vector<Lasso> models = ShapeSet::models(spec, trial.shape(), trial.budget).traces();
  if (models.empty()) return;
  const Pieces pieces(spec);
  const Partition finest = trial.finest();
  // So that a false link is seen here, and not by the bounds' own check.
  Bounds bounds(spec, {spec.outputs});
  LocalLinks links(spec, pieces, bounds, trial.random.between(2, 4));
  link(links, models);

  const auto shared = shared_models(pieces, bounds.links());
  for (std::size_t i = 0; i < shared.size(); ++i) {
    const Link& found = bounds.links()[i];
    const Dependence traces = found.traces();
    trial.show(traces);
    trial.show("linked", found.linked);
    trial.expect(refines({union_of(found.set, found.linked)}, finest),
                 "outputs of two blocks are linked");
    for (const ModelPair& pair : {ModelPair{traces.left, traces.right}, *shared[i]}) {
      trial.expect(satisfies(pair.left, spec.formula) && satisfies(pair.right, spec.formula) &&
                       !satisfies(join_on(found.set, pair.left, pair.right), spec.formula),
                   "the link's traces, alone or among other windows, show no dependence");
    }
    if (found.frozen && i > 0 && shared[i] == shared[i - 1]) trial.tag("shares models");
  }
}

void links_in_pieces_are_true(Trial& trial) {
  judge_links(trial, [&](LocalLinks& links, const std::vector<Lasso>& models) {
    for (int attempt = 0; attempt < 200; ++attempt) {
      const Lasso& left = trial.random.pick(models);
      const Lasso right = join_on(trial.spec.inputs, left, trial.random.pick(models));
      if (satisfies(right, trial.spec.formula)) links.link_in_pieces({left, right}, trial.budget);
    }
  });
}

void links_in_windows_are_true(Trial& trial) {
  judge_links(trial, [&](LocalLinks& links, const std::vector<Lasso>& models) {
    for (int attempt = 0; attempt < 4; ++attempt)
      links.link_in_windows(trial.random.pick(models), trial.budget);
  });
}

void untying_keeps_the_meaning(Trial& trial) {
  if (!trial.satisfiable()) return;
  const Formula phi = trial.spec.formula;
  // Even for sets that are not independent.
  const Partition sets = trial.random.one_in(2)
                             ? trial.finest()
                             : Classes(trial.spec.outputs).partition(trial.spec.outputs);
  const Formula untied = untie_locally(trial.spec, sets, trial.environment(), 0);
  if (untied == phi) return;
  trial.show("untied", untied);
  trial.expect(!trial.model(make(Op::Xor, phi, untied)), "the two formulas differ");
  trial.expect(certified_anew(trial, EquivalentParts{{untied}}).claim == check::Claim::Parts,
               "the certificate proves something else");
}

}  // namespace

Properties locality_properties() {
  return {
      {"loose-pieces", "A piece that its neighbours make true on every join connects no outputs.",
       loose_pieces_connect_nothing, local_rules},
      {"links-in-pieces",
       "If two models differ in just two classes of a piece, and their join violates it, those "
       "share a block.",
       links_in_pieces_are_true, local_rules},
      {"links-in-windows",
       "A link among a few variables, with the rest frozen to a model, is true of the whole.",
       links_in_windows_are_true, local_rules},
      {"untied-pieces",
       "Rewriting each crossing piece from its neighbours keeps the meaning of the whole.",
       untying_keeps_the_meaning, local_rules},
  };
}

}  // namespace ltlsplit::core
