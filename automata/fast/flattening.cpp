#include "automata/fast/flattening.hpp"

namespace ltlsplit::core {

Flattening::Flattening(const Subformulas& formulas)
    : formulas_(formulas), uses_(formulas.size()), under_same_(formulas.size()) {
  for (std::size_t i = 0; i < formulas.size(); ++i) {
    const Op op = formulas[i].op();
    for (const std::size_t operand : {formulas.left(i), formulas.right(i)}) {
      if (operand == i) continue;
      ++uses_[operand];
      under_same_[operand] = (op == Op::And || op == Op::Or) && formulas[operand].is(op);
    }
  }
}

std::vector<std::size_t> Flattening::operands(std::size_t i) const {
  std::vector<std::size_t> found;
  std::vector<std::size_t> stack{formulas_.right(i), formulas_.left(i)};
  while (!stack.empty()) {
    const std::size_t next = stack.back();
    stack.pop_back();
    if (absorbed(next)) {
      stack.insert(stack.end(), {formulas_.right(next), formulas_.left(next)});
    } else {
      found.push_back(next);
    }
  }
  return found;
}

}  // namespace ltlsplit::core
