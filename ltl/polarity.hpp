#pragma once

#include <vector>

#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

/// Whether a subformula occurs under an even number of negations, under an odd number, or both.
/// A premise counts as negated, and an operand of <-> or xor as both.
struct Polarity {
  bool positive = false;
  bool negative = false;
};

/// For each subformula.
std::vector<Polarity> polarities(const Subformulas& formulas);
/// The same, where the occurrences that count are `given`, and not just the root.
std::vector<Polarity> polarities(const Subformulas& formulas, std::vector<Polarity> given);

}  // namespace ltlsplit::core
