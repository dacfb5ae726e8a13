#include "decomp/auto/shape_search.hpp"

#include "decomp/projection.hpp"

namespace ltlsplit::core {

ShapeSearch::ShapeSearch(const Specification& spec, const Variables& undecided, Shape shape,
                         Budget& budget)
    : spec_(spec), phi_(spec.formula), circuit_(shape) {
  for (Formula variable : spec.variables()) left_[variable] = circuit_.new_wire();
  right_ = left_;
  for (Formula output : undecided) right_[output] = circuit_.new_wire();
  for (const Wires* model : {&left_, &right_}) {
    circuit_.solver().add_clause({circuit_.holds(phi_, *model, budget)});
  }
}

std::optional<Dependence> ShapeSearch::dependence(const Variables& V, Budget& budget) {
  Wires join = right_;
  for (Formula v : V) join[v] = left_.at(v);
  if (!circuit_.solver().solve({-circuit_.holds(phi_, join, budget)}, budget)) return std::nullopt;
  return checked_dependence(spec_, V, circuit_.lasso(left_), circuit_.lasso(right_));
}

}  // namespace ltlsplit::core
