#include "decomp/auto/linker.hpp"

#include <algorithm>

#include "decomp/projection.hpp"
#include "ltl/errors.hpp"
#include "ltl/vectors.hpp"

namespace ltlsplit::core {

Linker::Linker(const Specification& spec, Shape shape, Budget& budget)
    : spec_(spec), circuit_(shape) {
  for (Formula variable : spec.variables()) left_[variable] = circuit_.new_wire();
  circuit_.solver().add_clause({circuit_.holds(Subformulas(spec.formula), left_, budget)});
}

Lits Linker::values_of(const Variables& variables, const Lasso& lasso) const {
  Lits literals;
  for (Formula variable : variables) {
    const Lits& wire = left_.at(variable);
    for (std::size_t p = 0; p < wire.size(); ++p) {
      literals.push_back(is_true(lasso.letters[p], variable) ? wire[p] : -wire[p]);
    }
  }
  return literals;
}

Link Linker::link(Dependence found, Partition others, Budget& budget) {
  SatSolver& solver = circuit_.solver();
  const auto bind = [&](const Variables& members) { return values_of(members, found.join); };
  const auto agrees = [&](const Variables& members) {
    return values_of(members, found.left) == bind(members);
  };
  std::erase_if(others, agrees);
  Variables differing;
  for (const Variables& members : others)
    differing.insert(differing.end(), members.begin(), members.end());
  found.left = join_on(differing, found.left, found.join);
  // What is fixed so far. `found.left` is always a model that obeys it.
  Lits Q = bind(without(spec_.variables(), differing));

  // Most binds can be kept at once. A refutation only tells which ones to try singly.
  Partition suspects;
  while (others.size() > 1 || (others.size() == 1 && !suspects.empty())) {
    Lits all = Q;
    for (const Variables& members : others) all = std::move(all) + bind(members);
    if (solver.solve(all, budget)) {
      found.left = circuit_.lasso(left_);
      Q = std::move(all);
      others.clear();
    }
    const auto outside_core = [&](const Variables& members) {
      const Lits literals = bind(members);
      return std::none_of(literals.begin(), literals.end(),
                          [&](Lit l) { return solver.failed(l); });
    };
    const auto in_core = std::stable_partition(others.begin(), others.end(), outside_core);
    self_check(others.empty() || in_core != others.end(), "a model of the shape was lost");
    suspects.insert(suspects.end(), in_core, others.end());
    others.erase(in_core, others.end());
  }

  Variables linked;
  for (const Variables& members : suspects + others) {
    Lits bound = Q + bind(members);
    if (agrees(members)) {
      Q = std::move(bound);
    } else if (solver.solve(bound, budget)) {
      found.left = circuit_.lasso(left_);
      Q = std::move(bound);
    } else {
      linked = std::move(linked) + members;
    }
  }
  self_check(!linked.empty(), "a dependence links no output");
  return {within(spec_.outputs, linked),
          checked_dependence(spec_, found.set, found.left, found.right)};
}

}  // namespace ltlsplit::core
