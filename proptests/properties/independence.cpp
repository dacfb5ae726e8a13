// Lemmas 1 to 3 and Corollary 1, which tie projection formulas to projections of traces.
//
// Lemma 3 is the central cross-check. One side is the formula test on the tableau. The other is
// join-independence on lassos, which uses the evaluator and nothing else.
#include "decomp/independence.hpp"
#include "automata/product.hpp"
#include "automata/tableau.hpp"
#include "ltl/evaluate.hpp"
#include "proptests/oracles/shape_set.hpp"
#include "proptests/oracles/trace_set.hpp"
#include "proptests/properties/adversary.hpp"
#include "proptests/properties/queries.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

void lemma_1(Trial& trial) {
  const Projections phi(trial.spec);
  const Variables V = trial.one_of("V", cuts_of(trial.spec.outputs));
  const auto sigma = random_model(trial, dependence_query(phi, V));
  if (!sigma) return;
  trial.show("sigma", *sigma);
  trial.expect(!phi.differing(*sigma, phi.complement(V)).empty(),
               "every output outside V equals its primed copy throughout");
}

/// Whether a model of the trace's own shape agrees with it on the inputs and on V, if there are
/// few enough candidates to try them all.
std::optional<bool> extends_in_its_shape(Trial& trial, const Lasso& trace, const Variables& V) {
  const Specification hidden{
      trial.spec.formula.store().constant(true), {}, without(trial.spec.outputs, V)};
  if (trace.letters.size() * hidden.outputs.size() > 8 ||
      trace.letters.size() > longest_listable(hidden)) {
    return std::nullopt;
  }
  const Lasso known = restrict_to(trace, union_of(trial.spec.inputs, V));
  const Subformulas formula(trial.spec.formula);
  for (const Lasso& rest : ShapeSet::models(hidden, trace.shape(), trial.budget).traces()) {
    if (satisfies(overlay(known, rest), formula)) return true;
  }
  return false;
}

void lemma_2(Trial& trial) {
  const Specification& spec = trial.spec;
  const Projections phi(spec);
  const Variables V = trial.cut("V");
  const Variables W = union_of(phi.complement(V), trial.subset("V and W share", V));
  const Variables Z = trial.subset("Z", spec.outputs);
  const Formula phi_V = phi.projection(V);
  const Formula premise = with_binds(phi_V & phi.projection(W), phi, Z);
  const Automaton automaton = translate(spec.formula, trial.budget);
  const auto extension = [&](const Lasso& trace, const Variables& side) {
    return find_extension(automaton, trace, union_of(spec.inputs, union_of(side, Z)), trial.budget);
  };

  std::vector<Lasso> samples{trial.lasso("alpha", spec.variables())};
  if (const auto sigma = random_model(trial, premise)) {
    trial.show("sigma", *sigma);
    for (const Variables& side : {V, W}) {
      trial.expect(extension(*sigma, side) &&
                       extends_in_its_shape(trial, *sigma, union_of(side, Z)).value_or(true),
                   "(i): sigma is not in the join of the projections");
    }
    trial.tag("part (i)");
    samples.push_back(restrict_to(*sigma, spec.variables()));
  }

  for (const Lasso& alpha : samples) {
    const auto alpha_v = extension(alpha, V);
    const auto alpha_w = extension(alpha, W);
    if (!alpha_v || !alpha_w) continue;
    // The extension that the proof builds.
    Lasso extended = overlay(alpha, primed_copy(alpha, phi, Z));
    extended = overlay(extended, primed_copy(*alpha_w, phi, without(V, Z)));
    extended = overlay(extended, primed_copy(*alpha_v, phi, without(W, Z)));
    trial.show("extension", extended);
    trial.expect(satisfies(extended, premise), "(ii): the extension is no model");
    trial.tag("part (ii)");
  }
}

/// Whether the join of the projections of some models holds a trace that is no model.
bool join_escapes(const Specification& spec, const TraceSet& models, const Variables& V) {
  const TraceSet joined = join(project(models, V), project(models, without(spec.outputs, V)));
  const Subformulas formula(spec.formula);
  return std::ranges::any_of(joined.traces(),
                             [&](const Lasso& trace) { return !satisfies(trace, formula); });
}

/// A few models on the same inputs, too long to list and of different shapes.
TraceSet sampled_models(Trial& trial) {
  const Specification& spec = trial.spec;
  const Lasso inputs = trial.lasso("sampled inputs", spec.inputs, 4);
  const Subformulas formula(spec.formula);
  TraceSet models(spec.inputs, spec.outputs);
  for (int tries = 0; tries < 24 && models.traces().size() < 5; ++tries) {
    const Shape shape = random_shape(trial.random, 6);
    const Lasso trace = overlay(inputs, random_lasso(trial.random, spec.outputs, shape));
    if (satisfies(trace, formula)) models.insert(trace);
  }
  return models;
}

/// The tableau says "dependent": the lassos must say so too, in the shape of its witness.
void confirm_dependence(Trial& trial, const Variables& V, const Dependence& witness) {
  const Specification& spec = trial.spec;
  trial.show(witness);
  TraceSet pair(spec.inputs, spec.outputs);
  for (const Lasso* trace : {&witness.left, &witness.right}) {
    if (satisfies(*trace, spec.formula)) pair.insert(*trace);
  }
  trial.expect(join_escapes(spec, pair, V), "the tableau's witness shows no dependence");
  if (witness.join.letters.size() <= longest_listable(spec)) {
    trial.expect(!ShapeSet::models(spec, witness.join.shape(), trial.budget).independent(V),
                 "V is join-independent in the shape of the tableau's witness");
  }
}

void lemma_3(Trial& trial) {
  const Specification& spec = trial.spec;
  const Variables V = trial.cut("V");
  const ShapeSet listed = ShapeSet::models(spec, trial.shape(), trial.budget);
  const TraceSet sampled = sampled_models(trial);
  if (listed.empty() && sampled.empty() && !trial.satisfiable()) return;
  const auto in_shape = listed.dependence(V);
  const bool dependent_on_lassos = in_shape || join_escapes(spec, sampled, V);

  const IndependenceResult tested = test_independence(spec, V, trial.checker, trial.budget);
  if (tested.result == Independence::Unknown) trial.give_up(tested.reason);
  if (tested.result == Independence::Dependent) {
    trial.tag("dependent");
    if (dependent_on_lassos) trial.tag("dependent, also found on lassos without the witness");
    confirm_dependence(trial, V, *tested.dependence);
  } else {
    trial.tag("independent");
    if (a_conjunct_straddles(spec, V))
      trial.tag("independent although a conjunct mentions both sides");
    if (in_shape) trial.show(*in_shape);
    trial.expect(!dependent_on_lassos, "the formula is valid, yet a join of models is no model");
  }
}

void corollary_1(Trial& trial) {
  const Specification& spec = trial.spec;
  const Projections phi(spec);
  const Variables V = trial.one_of("V", cuts_of(spec.outputs));
  const Variables V_bar = phi.complement(V);
  const Formula query = dependence_query(phi, V);
  const auto sigma = random_model(trial, query);

  if (const auto traces = ShapeSet::models(spec, trial.shape(), trial.budget).dependence(V)) {
    trial.show(*traces);
    const Lasso copies =
        overlay(primed_copy(traces->left, phi, V_bar), primed_copy(traces->right, phi, V));
    trial.expect(satisfies(overlay(traces->join, copies), query),
                 "the three traces together are no model of the query");
    trial.expect(sigma.has_value(), "the tableau finds the query unsatisfiable");
    trial.tag("from lassos to the query");
  }
  if (sigma) {
    trial.show("sigma", *sigma);
    const Automaton automaton = translate(spec.formula, trial.budget);
    for (const Variables& side : {V, V_bar}) {
      const auto model =
          find_extension(automaton, *sigma, union_of(spec.inputs, side), trial.budget);
      trial.expect(model && satisfies(*model, spec.formula), "sigma is not in the join");
    }
    trial.expect(!satisfies(*sigma, spec.formula), "sigma is a model of the formula");
    trial.tag("from the query to lassos");
  }
}

/// A quarter are twice as large as usual, for automata with many states and marks.
Generated sometimes_larger(FormulaStore& store, Random& random) {
  const Kind kind = random_kind(random);
  Dimensions dimensions = small_dimensions(random);
  if (random.one_in(4)) dimensions.operators *= 2;
  return generate(store, random, kind, dimensions);
}

}  // namespace

Properties independence_properties() {
  const Generator often_dependent =
      specifications({Kind::Plain, Kind::Conjunction, Kind::Mediated, Kind::FarFuture});
  return {
      {"lemma-1",
       "In a counterexample to the independence of V, some output outside V differs from its "
       "primed copy.",
       lemma_1, often_dependent},
      {"lemma-2",
       "If V and W cover the outputs, the models of both projection formulas with Z bound to its "
       "copies are, without the copies, the join of the projections on V with Z and on W with Z.",
       lemma_2},
      {"lemma-3",
       "V is join-independent exactly when its two projection formulas imply the formula. This "
       "is the central cross-check of lassos against the tableau.",
       lemma_3, sometimes_larger},
      {"corollary-1",
       "V is not join-independent exactly when its two projection formulas and the negated "
       "formula have a common model.",
       corollary_1, often_dependent},
  };
}

}  // namespace ltlsplit::core
