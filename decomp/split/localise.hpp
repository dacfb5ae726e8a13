// Proposes a formula for each group of outputs.
//
// Idea: a piece that mentions one group is kept. For a piece that crosses groups, the first of
// these that works is used:
//   1. distribute it, if it is a conjunction in disguise;
//   2. restate it for one group, by the author's definitions of the other outputs;
//   3. replace the outputs that the inputs define, and distribute what is left;
//   4. find rules, each about one group, that together imply it (consequences.hpp);
//   5. weaken it by polarity.
// Assumptions lose their foreign outputs by definitions too, and else are strengthened. At the end,
// what a part's other conjuncts imply is dropped.
//
// Guarantee: each formula mentions only the inputs and its own group. That their conjunction is
// equivalent to φ is only a hope, for the model checker to confirm.
//
// Tests: tests/decomp/split_test.cpp; the property "parts".
#pragma once

#include "decomp/dc.hpp"
#include "decomp/groups.hpp"

namespace ltlsplit::core {

/// Throws LimitReached for the environment's budget; its own allowance only makes it try less.
std::vector<Formula> localise(Formula phi, const Groups& groups, const Environment& environment);

}  // namespace ltlsplit::core
