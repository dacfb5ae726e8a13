// Plausible claims. Those here are all false, and the search has to find out why.
// To test a claim of your own, add a function and an entry in the list at the end.
#include "ltl/subformulas.hpp"
#include "proptests/oracles/shape_set.hpp"
#include "proptests/properties/adversary.hpp"
#include "proptests/properties/queries.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

/// Shows each counterexample that DC gets, so that its run can be followed on paper.
class ShownTraces : public Observer {
 public:
  explicit ShownTraces(Trial& trial) : trial_(trial) {}

  void validity_checked(const ValidityQuery& query, const Answer& answer) override {
    if (answer.verdict != Verdict::Satisfiable) return;
    const std::string number = std::to_string(++count_);
    trial_.show("V " + number, query.V);
    trial_.show("trace " + number, answer.model);
    const Variables named = Projections(trial_.spec).differing(answer.model, finished_);
    named_finished = union_of(named_finished, named);
    asked_after_a_cluster = asked_after_a_cluster || !finished_.empty();
  }
  void cluster_finished(const Variables& V) override { finished_ = union_of(finished_, V); }

  bool asked_after_a_cluster = false;
  /// Outputs that differed from their copies when they were already in a finished cluster.
  Variables named_finished;

 private:
  Trial& trial_;
  int count_ = 0;
  Variables finished_;
};

void dc_is_minimal(Trial& trial) {
  ShownTraces traces(trial);
  const Decomposition found = run_at_random(trial, dc, &traces);
  if (found.status == Status::Unsatisfiable) return;
  const Partition finest = trial.finest();
  trial.show("DC", found.partition());
  trial.show("finest", finest);
  trial.expect(found.partition() == finest, "a set of DC splits further");
}

void printed_dc_partitions(Trial& trial) {
  // The repaired DC runs like the printed one until a trace names a finished output.
  ShownTraces traces(trial);
  run_at_random(trial, dc, &traces);
  if (!traces.asked_after_a_cluster) return;
  trial.show("named again", traces.named_finished);
  trial.expect(traces.named_finished.empty(), "ParseTrace names an output of a finished cluster");
}

/// For G of a propositional formula, the lassos of one step say all about every projection.
bool is_invariant(Formula f) {
  if (!f.is(Op::Always)) return false;
  const Subformulas body(f.operand());
  return std::none_of(body.begin(), body.end(), [](Formula g) { return is_temporal(g.op()); });
}

void dependence_is_pairwise(Trial& trial) {
  if (!is_invariant(trial.spec.formula)) return;
  const ShapeSet sigma = ShapeSet::models(trial.spec, {0, 1}, trial.budget);
  const Variables V = trial.cut("V");
  for (Formula x : V) {
    for (Formula y : without(trial.spec.outputs, V)) {
      if (!project(sigma, {x, y}).independent({x})) return;
    }
  }
  if (const auto dependence = sigma.dependence(V)) trial.show(*dependence);
  trial.expect(trial.independent(V), "V is dependent, though no pair across the cut is");
}

Generated random_invariant(FormulaStore& store, Random& random) {
  Specification spec = blank_specification(store, random.below(2), random.between(3, 4));
  spec.formula = G(random_constraint(random, spec.variables()));
  return {spec, {}};
}

void shared_conjunct_is_dependent(Trial& trial) {
  const Variables V = trial.cut("V");
  if (a_conjunct_straddles(trial.spec, V) && trial.satisfiable()) {
    trial.expect(!trial.independent(V), "V is independent");
  }
}

void conjunct_alone(Trial& trial) {
  const Specification& spec = trial.spec;
  if (!spec.formula.is(Op::And) || !trial.satisfiable()) return;
  const Specification alone{spec.formula.left(), spec.inputs,
                            within(spec.outputs, variables_of(spec.formula.left()))};
  if (!within(alone.outputs, variables_of(spec.formula.right())).empty()) return;
  const Variables V = trial.one_of("V", cuts_of(alone.outputs));
  if (!trial.model(dependence_query(Projections(alone), V))) return;
  trial.show("conjunct", alone.formula);
  trial.expect(!trial.independent(V),
               "V is dependent in the conjunct, yet independent in the whole");
}

void short_lassos_suffice(Trial& trial) {
  const Variables V = trial.cut("V");
  bool has_short_model = false;
  // These two shapes also hold the lassos of one step.
  for (const Shape shape : {Shape{0, 2}, Shape{1, 1}}) {
    const ShapeSet sigma = ShapeSet::models(trial.spec, shape, trial.budget);
    if (!sigma.independent(V)) return;
    has_short_model = has_short_model || !sigma.empty();
  }
  if (!has_short_model) return;
  const Projections phi(trial.spec);
  const auto sigma = trial.model(dependence_query(phi, V));
  if (sigma) trial.show(phi.dependence(V, *sigma));
  trial.expect(!sigma, "V is dependent on longer lassos");
}

void one_bind_suffices(Trial& trial) {
  const Projections phi(trial.spec);
  const Variables V = trial.one_of("V", cuts_of(trial.spec.outputs));
  if (trial.independent(V)) return;
  const Variables others = phi.complement(V);
  const auto suffices = [&](Formula z) {
    const auto trace = trial.model(with_binds(dependence_query(phi, V), phi, {z}));
    if (trace) trial.show("binding " + z.name(), *trace);
    return !trace;
  };
  trial.expect(std::any_of(others.begin(), others.end(), suffices),
               "each single bind leaves a counterexample");
}

void distribution_with_overlap(Trial& trial) {
  const Variables V1 = trial.subset("V1", trial.spec.outputs);
  const Variables V2 = trial.subset("V2", trial.spec.outputs);
  if (within(V1, V2).empty()) return;
  const Variables X = trial.subset("X", V1);
  const Variables Y = trial.subset("Y", V2);
  const TraceSet sigma1 = trial.trace_set("S1", V1);
  const TraceSet sigma2 = trial.trace_set("S2", V2);
  trial.expect(
      project(join(sigma1, sigma2), union_of(X, Y)) == join(project(sigma1, X), project(sigma2, Y)),
      "projecting S1 on X and S2 on Y before the join gives more traces");
}

}  // namespace

Properties conjectures() {
  const Generator several_blocks = specifications({Kind::Planted, Kind::FarFuture}, 4);
  return {
      {"dc-is-minimal", "DC's sets are minimal, whichever traces the model checker returns.",
       dc_is_minimal, several_blocks, Expected::Refuted},
      {"printed-dc-partitions", "DC, exactly as the paper prints it, returns disjoint sets.",
       printed_dc_partitions, several_blocks, Expected::Refuted},
      {"dependence-is-pairwise",
       "In an invariant, V is independent if no output in V constrains any single output outside.",
       dependence_is_pairwise, random_invariant, Expected::Refuted},
      {"shared-conjunct-is-dependent",
       "V is dependent if a conjunct mentions both V and another output.",
       shared_conjunct_is_dependent, specifications(), Expected::Refuted},
      {"conjunct-alone",
       "A set that is dependent in a conjunct which shares no output with the rest is dependent "
       "in the whole formula.",
       conjunct_alone, specifications({Kind::Guarded}), Expected::Refuted},
      {"short-lassos-suffice",
       "If there are models of up to two steps and V is independent in each such shape, then V "
       "is independent.",
       short_lassos_suffice, specifications({Kind::FarFuture}), Expected::Refuted},
      {"one-bind-suffices",
       "If V is dependent, binding one well-chosen output to its copy removes every "
       "counterexample.",
       one_bind_suffices, specifications({Kind::Mediated}, 3), Expected::Refuted},
      {"distribution-with-overlap", "Law (d) also holds for sets that share outputs.",
       distribution_with_overlap, only_variables, Expected::Refuted},
  };
}

}  // namespace ltlsplit::core
