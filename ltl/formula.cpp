#include "ltl/formula.hpp"

#include <bit>
#include <cassert>

namespace ltlsplit::core {

FormulaStore::FormulaStore() : operators_(64) {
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

/// Where that node is, or belongs.
const Formula::Node*& FormulaStore::slot_for(Op op, const Node* left, const Node* right) {
  constexpr std::uint64_t kOdd = 0x9E3779B97F4A7C15;
  const std::uint64_t operands =
      std::uint64_t{left->id} << 32U | (right == nullptr ? 0 : right->id);
  std::uint64_t hash = operands * kOdd + static_cast<std::uint64_t>(op);
  hash = (hash ^ hash >> 32U) * kOdd >> 32U;
  for (auto at = static_cast<std::size_t>(hash);; ++at) {
    const Node*& slot = operators_[at & (operators_.size() - 1)];
    if (slot == nullptr || (slot->left == left && slot->right == right && slot->op == op))
      return slot;
  }
}

Formula FormulaStore::make(Op op, Formula left, Formula right) {
  assert(arity(op) == (right.is_null() ? 1 : 2));
  assert(&left.store() == this && (right.is_null() || &right.store() == this));
  if (operators_.size() < 2 * nodes_.size()) {
    operators_ = std::vector<const Node*>(std::bit_ceil(2 * nodes_.size() + 1));
    for (const Node& old : nodes_) {
      if (old.left != nullptr) slot_for(old.op, old.left, old.right) = &old;
    }
  }
  const Node*& node = slot_for(op, left.node_, right.node_);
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
