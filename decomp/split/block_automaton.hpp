// The exact part of a block, as an automaton.
//
// Idea: translate the formula, and erase the other outputs from every label. A run can then choose
// their values freely, which is to quantify them away. This always gives an automaton, even where
// no LTL formula says the same.
//
// Guarantee: it accepts a trace over the inputs and the block exactly when some values of the other
// outputs make that trace a model.
//
// Tests: tests/program/test_split.py.
#pragma once

#include <optional>

#include "automata/automaton.hpp"
#include "ltl/budget.hpp"
#include "ltl/specification.hpp"

namespace ltlsplit::core {

/// Nothing if it is too large. Throws LimitReached for the budget's own limits.
std::optional<Automaton> block_automaton(const Specification& spec, const Variables& block,
                                         Budget& budget);

}  // namespace ltlsplit::core
