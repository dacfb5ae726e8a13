// Lemmas 4 to 6, on how independent sets relate to each other.
//
// Each is tested at two levels: inside one shape by enumeration, and on all traces by the tableau.
// Hypothesis and conclusion are always taken from the same level; mixing them refutes true lemmas.
#include "automata/product.hpp"
#include "automata/tableau.hpp"
#include "proptests/oracles/shape_set.hpp"
#include "proptests/properties/adversary.hpp"
#include "proptests/properties/queries.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

using IndependenceTest = std::function<bool(const Variables&)>;

/// Runs `claim` at each level that has a model. It returns whether its hypothesis held.
void at_both_levels(Trial& trial, const std::function<bool(const IndependenceTest&)>& claim) {
  const ShapeSet sigma = ShapeSet::models(trial.spec, trial.shape(), trial.budget);
  trial.show("level", "inside the shape");
  if (!sigma.empty() && claim([&](const Variables& V) { return sigma.independent(V); })) {
    trial.tag("inside a shape");
  }
  trial.show("level", "all traces");
  if (trial.satisfiable() && claim([&](const Variables& V) { return trial.independent(V); })) {
    trial.tag("on all traces");
  }
}

std::vector<Variables> independent_cuts(const Variables& of, const IndependenceTest& independent) {
  std::vector<Variables> cuts = cuts_of(of);
  std::erase_if(cuts, std::not_fn(independent));
  return cuts;
}

void lemma_4(Trial& trial) {
  const Specification& spec = trial.spec;
  const Variables V = trial.cut("V");
  const Variables V_bar = without(spec.outputs, V);
  const ShapeSet sigma = ShapeSet::models(spec, trial.shape(), trial.budget);
  if (!sigma.empty()) {
    const std::vector<Variables> all_U = subsets_of(V_bar);
    const bool always = std::ranges::all_of(all_U, [&](const Variables& U) {
      return project(sigma, union_of(U, V)) == join(project(sigma, U), project(sigma, V));
    });
    trial.expect(always == sigma.independent(V), "inside the shape, the two sides differ");
    trial.tag(always ? "independent inside a shape" : "dependent inside a shape");
  }

  const auto model = random_model(trial, spec.formula);
  if (!model || !trial.independent(V)) return;
  const Variables U = trial.subset("U", V_bar);
  const Automaton automaton = translate(spec.formula, trial.budget);
  // A random trace is seldom in any projection, so one sample keeps part of a model.
  const Lasso alpha = trial.lasso("alpha", spec.variables());
  const Lasso mixed = overlay(restrict_to(*model, union_of(spec.inputs, V)), restrict_to(alpha, U));
  for (const Lasso& trace : {alpha, mixed}) {
    const auto in_projection = [&](const Variables& on) {
      return find_extension(automaton, trace, union_of(spec.inputs, on), trial.budget).has_value();
    };
    trial.show("trace", trace);
    trial.expect(in_projection(union_of(U, V)) == (in_projection(U) && in_projection(V)),
                 "the trace is on one side of the equation only");
  }
  trial.tag("independent on all traces, sampled");
}

void lemma_5(Trial& trial) {
  at_both_levels(trial, [&](const IndependenceTest& independent) {
    bool applied = false;
    // With V as all outputs the lemma only restates the definition.
    for (const Variables& V : independent_cuts(trial.spec.outputs, independent)) {
      for (const Variables& U : independent_cuts(V, independent)) {
        trial.show("V", V);
        trial.show("U", U);
        trial.expect(independent(without(V, U)), "V without U is dependent");
        applied = true;
      }
    }
    return applied;
  });
}

std::vector<Variables> pairs_across(const Variables& first, const Variables& second) {
  std::vector<Variables> pairs;
  for (Formula x : first) {
    for (Formula y : second) pairs.push_back({x, y});
  }
  return pairs;
}

void lemma_6(Trial& trial) {
  const Specification& spec = trial.spec;
  const Projections phi(spec);
  const ShapeSet sigma = ShapeSet::models(spec, trial.shape(), trial.budget);
  std::vector<Variables> candidates =
      trial.planted().empty() ? cuts_of(spec.outputs) : trial.planted();
  std::erase_if(candidates, [](const Variables& set) { return set.size() < 2; });
  const Variables W = trial.one_of("W", candidates);
  const Variables V = trial.one_of("V", cuts_of(W));
  // The lemma says nothing once all of W, or all that is outside W, is in V or bound.
  const Variables unbound = trial.one_of("unbound", pairs_across(without(W, V), phi.complement(W)));
  const Variables Z = trial.subset("Z", without(phi.complement(V), unbound));

  const auto check_level = [&](const char* level, const IndependenceTest& has_counterexample) {
    if (!has_counterexample(Z)) return;
    trial.show("level", level);
    for (Formula q : without(phi.complement(W), Z)) {
      trial.show("q", q);
      trial.expect(has_counterexample(union_of(Z, {q})), "binding q leaves no counterexample");
    }
    trial.tag(level);
  };
  if (sigma.independent(W)) {
    // By Lemma 2, this is the query with its binds.
    check_level("inside a shape", [&](const Variables& bound) {
      return join(project(sigma, union_of(V, bound)), project(sigma, phi.complement(V))) != sigma;
    });
  }
  if (trial.independent(W)) {
    check_level("on all traces", [&](const Variables& bound) {
      return trial.model(with_binds(dependence_query(phi, V), phi, bound)).has_value();
    });
  }
}

void closure(Trial& trial) {
  const Variables& outputs = trial.spec.outputs;
  at_both_levels(trial, [&](const IndependenceTest& independent) {
    const std::vector<Variables> sets = independent_cuts(outputs, independent);
    // One cut and its complement are closed for trivial reasons.
    if (sets.size() <= 2) return false;
    for (const Variables& U : sets) {
      trial.show("U", U);
      trial.expect(independent(without(outputs, U)), "the complement of U is dependent");
      for (const Variables& V : sets) {
        trial.show("V", V);
        trial.expect(independent(within(outputs, union_of(U, V))), "their union is dependent");
        trial.expect(independent(within(U, V)), "their intersection is dependent");
      }
    }
    return true;
  });
}

Generated three_blocks(FormulaStore& store, Random& random) {
  const Kind kind = random.one_in(2) ? Kind::Planted : Kind::Hidden;
  return generate(store, random, kind,
                  {random.below(2), random.between(3, 4), random.between(3, 7), 3});
}

}  // namespace

Properties structure_properties() {
  return {
      {"lemma-4",
       "V is independent exactly when, for every U outside V, the projection on U and V together "
       "is the join of the projections on U and on V.",
       lemma_4, specifications({}, 3)},
      {"lemma-5", "If V and a proper subset U of it are independent, then so is V without U.",
       lemma_5, three_blocks},
      {"lemma-6",
       "If V lies inside an independent set W, then binding an output outside W never removes "
       "the last counterexample to the independence of V.",
       lemma_6, specifications({Kind::Planted, Kind::Hidden, Kind::FarFuture}, 3)},
      {"closure", "Independent sets are closed under union, intersection and complement.", closure,
       three_blocks},
  };
}

}  // namespace ltlsplit::core
