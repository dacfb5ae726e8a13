#include "ltl/subformulas.hpp"

#include <unordered_set>

namespace ltlsplit::core {

Subformulas::Subformulas(Formula root) {
  const auto listed = [&](Formula f) {
    return f.node_->position < size() && formulas_[f.node_->position] == f;
  };
  std::vector<Formula> stack{root};
  while (!stack.empty()) {
    const Formula f = stack.back();
    const int operands = arity(f.op());
    if (operands >= 1 && !listed(f.left())) {
      stack.push_back(f.left());
    } else if (operands == 2 && !listed(f.right())) {
      stack.push_back(f.right());
    } else {
      stack.pop_back();
      f.node_->position = static_cast<std::uint32_t>(size());
      formulas_.push_back(f);
      operands_.emplace_back((operands >= 1 ? f.left() : f).node_->position,
                             (operands == 2 ? f.right() : f).node_->position);
    }
  }
}

Variables variables_of(Formula f) {
  Variables variables;
  for (Formula g : Subformulas(f)) {
    if (g.is(Op::Variable)) variables.push_back(g);
  }
  return variables;
}

std::vector<Formula> operands_of(Op op, Formula f) {
  if (!f.is(op)) return {f};
  std::vector<Formula> operands;
  std::unordered_set<Formula> seen;
  std::vector<Formula> stack{f};
  while (!stack.empty()) {
    const Formula g = stack.back();
    stack.pop_back();
    if (!seen.insert(g).second) continue;
    if (g.is(op)) {
      stack.insert(stack.end(), {g.right(), g.left()});
    } else {
      operands.push_back(g);
    }
  }
  return operands;
}

Formula substitute(Formula f, const Substitution& substitution) {
  return fold<Formula>(f, [&](Formula g, Formula left, Formula right) {
    if (const auto found = substitution.find(g); found != substitution.end()) return found->second;
    return arity(g.op()) == 0 ? g : make(g.op(), left, right);
  });
}

}  // namespace ltlsplit::core
