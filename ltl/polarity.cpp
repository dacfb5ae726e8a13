#include "ltl/polarity.hpp"

namespace ltlsplit::core {

std::vector<Polarity> polarities(const Subformulas& formulas) {
  std::vector<Polarity> root_only(formulas.size());
  root_only.back().positive = true;
  return polarities(formulas, std::move(root_only));
}

std::vector<Polarity> polarities(const Subformulas& formulas, std::vector<Polarity> given) {
  std::vector<Polarity> result = std::move(given);
  for (std::size_t i = formulas.size(); i-- > 0;) {
    const Op op = formulas[i].op();
    const Polarity own = result[i];
    const auto pass_to = [&](std::size_t operand, bool negated) {
      const bool both = (op == Op::Iff || op == Op::Xor) && (own.positive || own.negative);
      result[operand].positive |= both || (negated ? own.negative : own.positive);
      result[operand].negative |= both || (negated ? own.positive : own.negative);
    };
    if (arity(op) >= 1) pass_to(formulas.left(i), op == Op::Not || op == Op::Implies);
    if (arity(op) == 2) pass_to(formulas.right(i), false);
  }
  return result;
}

}  // namespace ltlsplit::core
