#include "ltl/formula.hpp"

#include <cassert>

namespace ltlsplit::core {

FormulaStore::FormulaStore() : operators_(static_cast<std::size_t>(Op::StrongRelease) + 1) {
  add(Op::False, nullptr, nullptr);
  add(Op::True, nullptr, nullptr);
}

Formula::Node& FormulaStore::add(Op op, const Node* left, const Node* right) {
  nodes_.push_back({op, static_cast<std::uint32_t>(nodes_.size()), left, right, nullptr, this});
  return nodes_.back();
}

Formula FormulaStore::variable(std::string_view name) {
  auto& [key, node] = *variables_.try_emplace(std::string(name)).first;
  if (node == nullptr) {
    Node& added = add(Op::Variable, nullptr, nullptr);
    added.name = &key;
    node = &added;
  }
  return Formula(node);
}

Formula FormulaStore::make(Op op, Formula left, Formula right) {
  assert(arity(op) == (right.is_null() ? 1 : 2));
  assert(&left.store() == this && (right.is_null() || &right.store() == this));
  const std::uint64_t key = std::uint64_t{left.id()} << 32U | (right.is_null() ? 0 : right.id());
  const Node*& node = operators_[static_cast<std::size_t>(op)][key];
  if (node == nullptr) node = &add(op, left.node_, right.node_);
  return Formula(node);
}

Formula FormulaStore::conjunction(std::span<const Formula> operands) {
  if (operands.empty()) return constant(true);
  Formula result = operands.front();
  for (Formula f : operands.subspan(1)) result = result & f;
  return result;
}

Formula FormulaStore::disjunction(std::span<const Formula> operands) {
  if (operands.empty()) return constant(false);
  Formula result = operands.front();
  for (Formula f : operands.subspan(1)) result = result | f;
  return result;
}

std::vector<std::string> names_in(const Variables& variables) {
  std::vector<std::string> names;
  names.reserve(variables.size());
  for (Formula variable : variables) names.push_back(variable.name());
  return names;
}

}  // namespace ltlsplit::core
