// Leaves out of each part what it can do without.
//
// Idea: the model checker is asked, with bounded work, about
//   1. each implication: can its assumption be met at all?
//   2. each conjunct, those that the author did not write first: do the rest imply it?
//   3. each assumption: does what it guards hold even without it?
// In a small specification the other parts count as given. What stays keeps its order and words.
//
// Guarantee: the conjunction of the parts keeps its meaning, and no part gains a variable.
//
// Tests: tests/decomp/split_test.cpp; the properties "parts" and "tidy-parts".
#pragma once

#include "decomp/dc.hpp"

namespace ltlsplit::core {

/// `phi` is what the author wrote. Throws LimitReached and GaveUp.
std::vector<Formula> tidied(std::vector<Formula> parts, Formula phi,
                            const Environment& environment);

}  // namespace ltlsplit::core
