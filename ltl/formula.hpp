// LTL formulas as shared, immutable nodes.
//
// A FormulaStore owns the nodes and makes each distinct formula once, so two formulas are equal
// exactly when their handles are. Building a formula never simplifies it. A store and its
// formulas belong to one thread at a time.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace ltlsplit::core {

/// In order of arity.
enum class Op : std::uint8_t {
  False,
  True,
  Variable,
  Not,
  Next,        // X
  Eventually,  // F
  Always,      // G
  And,
  Or,
  Implies,
  Iff,
  Xor,
  Until,          // U
  Release,        // R
  WeakUntil,      // W
  StrongRelease,  // M
};

constexpr int arity(Op op) { return op >= Op::And ? 2 : op >= Op::Not ? 1 : 0; }
constexpr bool is_temporal(Op op) {
  return (op >= Op::Next && op <= Op::Always) || op >= Op::Until;
}

class FormulaStore;

/// A handle, cheap to copy and valid as long as its store. Formulas are ordered by creation, so
/// operands come before the formulas that use them.
class Formula {
 public:
  /// No formula; only `is_null` and `==` may be used on it.
  Formula() = default;

  bool is_null() const { return node_ == nullptr; }
  Op op() const { return node_->op; }
  bool is(Op op) const { return node_->op == op; }
  Formula operand() const { return left(); }
  Formula left() const { return Formula(node_->left); }
  Formula right() const { return Formula(node_->right); }
  /// Of a variable.
  const std::string& name() const { return *node_->name; }
  std::uint32_t id() const { return node_->id; }
  FormulaStore& store() const { return *node_->store; }

  bool operator==(const Formula&) const = default;
  std::strong_ordering operator<=>(const Formula& other) const { return id() <=> other.id(); }

 private:
  friend class FormulaStore;
  friend class Subformulas;

  struct Node {
    Op op;
    std::uint32_t id;
    const Node* left;
    const Node* right;
    const std::string* name;
    FormulaStore* store;
    /// Where Subformulas last listed this node; saves it a hash table.
    mutable std::uint32_t position = 0;
  };

  explicit Formula(const Node* node) : node_(node) {}
  const Node* node_ = nullptr;
};

class FormulaStore {
 public:
  FormulaStore();
  FormulaStore(const FormulaStore&) = delete;
  FormulaStore& operator=(const FormulaStore&) = delete;

  Formula constant(bool value) const { return Formula(&nodes_[value ? 1 : 0]); }
  Formula variable(std::string_view name);
  /// `right` stays null for a unary operator.
  Formula make(Op op, Formula left, Formula right = {});
  /// Grouped to the left; true for no operands.
  Formula conjunction(std::span<const Formula> operands);
  /// Grouped to the left; false for no operands.
  Formula disjunction(std::span<const Formula> operands);
  std::size_t size() const { return nodes_.size(); }
  /// Lets a cache of formulas tell this store from a later one at the same address.
  const std::shared_ptr<const int>& identity() const { return identity_; }

 private:
  using Node = Formula::Node;
  Node& add(Op op, const Node* left, const Node* right);
  const Node*& slot_for(Op op, const Node* left, const Node* right);

  std::shared_ptr<const int> identity_ = std::make_shared<const int>();
  std::deque<Node> nodes_;
  std::unordered_map<std::string, const Node*> variables_;
  /// The nodes with operands, in a hash table with linear probing that is at most half full.
  std::vector<const Node*> operators_;
};

inline Formula make(Op op, Formula a, Formula b = {}) { return a.store().make(op, a, b); }
inline Formula operator!(Formula a) { return make(Op::Not, a); }
inline Formula operator&(Formula a, Formula b) { return make(Op::And, a, b); }
inline Formula operator|(Formula a, Formula b) { return make(Op::Or, a, b); }
inline Formula implies(Formula a, Formula b) { return make(Op::Implies, a, b); }
inline Formula iff(Formula a, Formula b) { return make(Op::Iff, a, b); }
inline Formula X(Formula a) { return make(Op::Next, a); }
inline Formula F(Formula a) { return make(Op::Eventually, a); }
inline Formula G(Formula a) { return make(Op::Always, a); }
inline Formula after_steps(std::size_t steps, Formula f) {
  for (std::size_t i = 0; i < steps; ++i) f = X(f);
  return f;
}

inline bool is_constant(Formula f) { return f.is(Op::False) || f.is(Op::True); }
inline bool is_literal(Formula f) {
  return f.is(Op::Variable) || (f.is(Op::Not) && f.operand().is(Op::Variable));
}
inline Formula variable_of(Formula literal) {
  return literal.is(Op::Not) ? literal.operand() : literal;
}

/// A list of variables.
using Variables = std::vector<Formula>;
std::vector<std::string> names_in(const Variables& variables);

}  // namespace ltlsplit::core

template <>
struct std::hash<ltlsplit::core::Formula> {
  std::size_t operator()(ltlsplit::core::Formula f) const noexcept { return f.id(); }
};
