// Chains of & or of | as single gates with many operands, which spares the solver most variables.
#pragma once

#include <vector>

#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

class Flattening {
 public:
  explicit Flattening(const Subformulas& formulas);

  /// Whether exactly one operator uses this subformula.
  bool used_once(std::size_t i) const { return uses_[i] == 1; }
  /// Whether it disappears into the chain around it. What is shared never does, so the chains
  /// together are no larger than the formula.
  bool absorbed(std::size_t i) const { return used_once(i) && under_same_[i]; }
  /// The operands of the chain whose top is subformula i.
  std::vector<std::size_t> operands(std::size_t i) const;

 private:
  const Subformulas& formulas_;
  std::vector<std::uint32_t> uses_;
  std::vector<bool> under_same_;
};

}  // namespace ltlsplit::core
