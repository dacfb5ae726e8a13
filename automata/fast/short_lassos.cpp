#include "automata/fast/short_lassos.hpp"

#include <array>

namespace ltlsplit::core {

std::optional<Lasso> model_of_shape(Formula f, Shape shape, Budget& budget, Wires wires) {
  Circuit circuit(shape);
  const Subformulas formula(f);
  for (Formula g : formula) {
    if (g.is(Op::Variable) && !wires.contains(g)) wires[g] = circuit.new_wire();
  }
  circuit.solver().add_clause({circuit.holds(formula, wires, budget)});
  if (!circuit.solver().solve({}, budget)) return std::nullopt;
  return circuit.lasso(wires);
}

Shape nth_shape(std::size_t n) {
  constexpr std::array<Shape, 6> kFirst{{{0, 1}, {1, 1}, {2, 2}, {4, 3}, {6, 4}, {9, 6}}};
  if (n < kFirst.size()) return kFirst[n];
  const std::size_t scale = std::size_t{1} << ((n - kFirst.size()) / 2);
  return {(n % 2 == 0 ? 12 : 18) * scale, (n % 2 == 0 ? 12 : 20) * scale};
}

}  // namespace ltlsplit::core
