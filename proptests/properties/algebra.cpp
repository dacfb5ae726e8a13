// The laws (a) to (d) of projection and join. Each is checked on finite sets of lassos of
// different shapes, and on the models of formulas inside one shape. A trial counts only if its
// joins are not empty.
#include "proptests/oracles/shape_set.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

/// Calls `law` with Σ over all outputs, Σ₁ over V₁ and Σ₂ over V₂, for both kinds of set.
template <class Law>
void for_both_kinds(Trial& trial, const Variables& V1, const Variables& V2, Law law) {
  const TraceSet sigma = trial.trace_set("S", trial.spec.outputs);
  const TraceSet sigma1 = trial.trace_set("S1", V1);
  if (law(sigma, sigma1, trial.trace_set("S2", V2))) trial.tag("on lassos of different shapes");

  const Shape shape = trial.shape();
  const auto models_of_another = [&](const char* name, const Variables& V) {
    Specification other = trial.spec;
    other.formula = random_formula(trial.random, other.variables(), 3);
    trial.show(name, other.formula);
    return project(ShapeSet::models(other, shape, trial.budget), V);
  };
  const ShapeSet models1 = models_of_another("formula of S1", V1);
  const ShapeSet models2 = models_of_another("formula of S2", V2);
  if (law(ShapeSet::models(trial.spec, shape, trial.budget), models1, models2)) {
    trial.tag("inside a shape");
  }
}

void algebra_a(Trial& trial) {
  const Variables V1 = trial.subset("V1", trial.spec.outputs);
  const Variables V2 = trial.subset("V2", trial.spec.outputs);
  for_both_kinds(trial, V1, V2, [&](const auto& sigma, const auto& sigma1, const auto& sigma2) {
    const auto both = join(sigma1, sigma2);
    if (both.empty() && join(sigma2, sigma1).empty()) return false;
    trial.expect(both == join(sigma2, sigma1), "the join does not commute");
    trial.expect(join(both, sigma) == join(sigma1, join(sigma2, sigma)),
                 "the join is not associative");
    const auto fewer = project(both, V1);
    trial.expect(is_subset(fewer, sigma1), "the join has a trace that S1 does not allow");
    trial.expect(is_subset(join(fewer, sigma), join(sigma1, sigma)), "the join is not monotone");
    return true;
  });
}

/// Calls `law` with a set of each kind, unless that is empty.
template <class Law>
void for_one_set_of_both_kinds(Trial& trial, Law law) {
  law(trial.trace_set("S", trial.spec.outputs));
  trial.tag("on lassos of different shapes");
  const ShapeSet models = ShapeSet::models(trial.spec, trial.shape(), trial.budget);
  if (models.empty()) return;
  law(models);
  trial.tag("inside a shape");
}

void algebra_b(Trial& trial) {
  const Variables U = trial.subset("U", trial.spec.outputs);
  for_one_set_of_both_kinds(trial, [&](const auto& sigma) {
    const auto part = project(sigma, U);
    trial.expect(join(sigma, part) == sigma, "joining with the projection on U changes the set");
    trial.expect(join(sigma, project(sigma, {})) == sigma,
                 "joining with the inputs changes the set");
    trial.expect(join(part, part) == part, "joining the projection with itself changes it");
  });
}

void algebra_c(Trial& trial) {
  const Variables U = trial.subset("U", trial.spec.outputs);
  const Variables V = trial.subset("V", trial.spec.outputs);
  for_one_set_of_both_kinds(trial, [&](const auto& sigma) {
    const auto whole = project(sigma, union_of(U, V));
    const auto joined = join(project(sigma, U), project(sigma, V));
    trial.expect(is_subset(whole, joined), "the join of the projections lacks a trace");
    if (whole != joined) trial.tag("the inclusion is strict");
  });
}

void algebra_d(Trial& trial) {
  const Variables V1 = trial.cut("V1");
  const Variables V2 = without(trial.spec.outputs, V1);
  const Variables X = trial.subset("X", V1);
  const Variables Y = trial.subset("Y", V2);
  for_both_kinds(trial, V1, V2, [&](const auto& /*sigma*/, const auto& sigma1, const auto& sigma2) {
    const auto projected_last = project(join(sigma1, sigma2), union_of(X, Y));
    const auto projected_first = join(project(sigma1, X), project(sigma2, Y));
    if (projected_last.empty() && projected_first.empty()) return false;
    trial.expect(projected_last == projected_first, "the order of projection and join matters");
    return true;
  });
}

void join_of_shapes(Trial& trial) {
  const Specification& spec = trial.spec;
  const Variables V = trial.cut("V");
  const Variables V_bar = without(spec.outputs, V);
  const Lasso alpha = trial.lasso("alpha", V);
  const Lasso beta = trial.lasso("beta", V_bar);
  if (alpha.shape() == beta.shape()) return;
  TraceSet first({}, V);
  TraceSet second({}, V_bar);
  first.insert(alpha);
  second.insert(beta);
  const TraceSet joined = join(first, second);
  trial.expect(project(joined, V) == first && project(joined, V_bar) == second,
               "the join does not project back to them");
}

}  // namespace

Properties algebra_properties() {
  return {
      {"algebra-a", "The join is commutative, associative and monotone.", algebra_a},
      {"algebra-b", "Joining a set with one of its projections gives the set back.", algebra_b},
      {"algebra-c",
       "The projection on the union of U and V lies inside the join of the projections on U and "
       "on V.",
       algebra_c},
      {"algebra-d", "Projection distributes over the join of sets that share no output.",
       algebra_d},
      {"join-of-shapes",
       "The join of two lassos of different shapes projects back to each of them.", join_of_shapes,
       only_variables},
  };
}

}  // namespace ltlsplit::core
