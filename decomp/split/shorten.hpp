// Shorter words for what is said about two things at once.
//
// Idea: going up from the variables, keep the truth table of each Boolean subformula over at most
// two operands that are taken as given. Each of the 16 tables has a shortest formula. That is used
// if it saves operators, as `a xor b` does for `!((a & !b) <-> (b & !a))`. The author's own words
// stay unless it saves two.
//
// Guarantee: the result is equivalent at every step of every trace.
//
// Tests: tests/decomp/split_test.cpp; the property "shortening".
#pragma once

#include "ltl/formula.hpp"

namespace ltlsplit::core {

/// Several at once, since parts share their assumptions.
std::vector<Formula> shortened(std::vector<Formula> formulas);

}  // namespace ltlsplit::core
