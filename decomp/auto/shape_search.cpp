#include "decomp/auto/shape_search.hpp"

#include "decomp/projection.hpp"

namespace ltlsplit::core {

ShapeSearch::ShapeSearch(const Specification& spec, const Partition& classes, Shape shape,
                         Budget& budget, Wires frozen)
    : spec_(spec), circuit_(shape), left_(std::move(frozen)) {
  for (Formula variable : spec.variables()) {
    if (!left_.contains(variable)) left_[variable] = circuit_.new_wire();
  }
  Wires join = right_ = left_;
  for (const Variables& members : classes) {
    const Lit from_left = circuit_.solver().new_variable();
    for (Formula z : members) {
      undecided_.push_back(z);
      from_left_[z] = from_left;
      left_[z] = circuit_.new_wire();
      for (std::size_t p = 0; p < shape.length(); ++p) {
        join[z][p] = circuit_.choice(from_left, left_[z][p], right_[z][p]);
      }
    }
  }
  const Subformulas phi(spec.formula);
  circuit_.solver().add_clause({circuit_.holds(phi, left_, budget)});
  circuit_.solver().add_clause({circuit_.holds(phi, right_, budget)});
  circuit_.solver().add_clause({-circuit_.holds(phi, join, budget)});
}

void ShapeSearch::prefer_differences() {
  SatSolver& solver = circuit_.solver();
  for (Formula z : undecided_) {
    for (std::size_t p = 0; p < circuit_.shape().length(); ++p) {
      // The solver guesses its newest variables first.
      const Lit differs = solver.new_variable();
      solver.add_clause({-differs, left_[z][p], right_[z][p]});
      solver.add_clause({-differs, -left_[z][p], -right_[z][p]});
      solver.prefer(differs);
    }
  }
}

void ShapeSearch::keep_together(const Link& link) {
  const Lit a = from_left_.at(link.set.front());
  for (Formula z : link.linked) {
    circuit_.solver().add_clause({-a, from_left_.at(z)});
    circuit_.solver().add_clause({a, -from_left_.at(z)});
  }
}

std::optional<Dependence> ShapeSearch::dependence(Budget& budget) {
  if (!circuit_.solver().solve({}, budget)) return std::nullopt;
  Variables V = undecided_;
  std::erase_if(V, [&](Formula z) { return !circuit_.solver().value(from_left_.at(z)); });
  return checked_dependence(spec_, std::move(V), circuit_.lasso(left_), circuit_.lasso(right_));
}

}  // namespace ltlsplit::core
