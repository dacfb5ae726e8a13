// Removing foreign outputs by polarity.
//
// Idea: every operator but !, ->, <-> and xor is monotone. So a formula can only become truer if
// each occurrence of a foreign output takes whichever value helps it, and only falser otherwise.
//
// Guarantee: strong implies the formula, which implies weak, at every step of every trace.
//
// Tests: tests/decomp/split_test.cpp; the property "parts".
#pragma once

#include "decomp/groups.hpp"

namespace ltlsplit::core {

struct Approximation {
  Formula weak;
  Formula strong;
};

/// Over the inputs and V. Subformulas without a foreign output stay as they are.
Approximation approximate(Formula f, const Groups& groups, Group V);

}  // namespace ltlsplit::core
