// Walking formulas without recursion. Every bottom-up pass is a loop over Subformulas, so its
// cost is linear in the number of distinct nodes and no depth can overflow the stack.
#pragma once

#include <unordered_map>
#include <vector>

#include "ltl/formula.hpp"

namespace ltlsplit::core {

/// The distinct subformulas of a formula, operands first and from left to right.
class Subformulas {
 public:
  explicit Subformulas(Formula root);

  std::size_t size() const { return formulas_.size(); }
  Formula operator[](std::size_t i) const { return formulas_[i]; }
  std::size_t root() const { return size() - 1; }
  /// Positions of the operands of subformula i. A missing operand gives i itself.
  std::size_t left(std::size_t i) const { return operands_[i].first; }
  std::size_t right(std::size_t i) const { return operands_[i].second; }
  auto begin() const { return formulas_.begin(); }
  auto end() const { return formulas_.end(); }

 private:
  std::vector<Formula> formulas_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> operands_;
};

/// Computes `combine(g, value of g's left operand, value of g's right operand)` for every
/// subformula g, and returns the value of `f`. A missing operand's value is `T{}`.
template <class T, class Combine>
T fold(Formula f, Combine combine) {
  const Subformulas all(f);
  std::vector<T> values(all.size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    values[i] = combine(all[i], values[all.left(i)], values[all.right(i)]);
  }
  return values.back();
}

/// In order of first occurrence.
Variables variables_of(Formula f);

/// The distinct operands of a nest of `op` (And or Or), left to right; just `f` if it is no nest.
std::vector<Formula> operands_of(Op op, Formula f);
inline std::vector<Formula> conjuncts_of(Formula f) { return operands_of(Op::And, f); }

using Substitution = std::unordered_map<Formula, Formula>;

/// Replaces subformulas, all at once. Nothing is simplified.
Formula substitute(Formula f, const Substitution& substitution);

}  // namespace ltlsplit::core
