// Reads the never claims that Spin, Spot, LTL2BA and ltlsplit write.
//
// A state is some labels and then `if` or `do` with its options, `skip`, or `false`. An option is
// `guard -> goto label`, a guard alone, or `atomic { guard -> assert(...) }`, which accepts
// whatever follows. So does running past the last state.
//
// Tests: tests/automata/never_claim_test.cpp.
#pragma once

#include "automata/automaton.hpp"
#include "ltl/budget.hpp"
#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::core {

bool is_never_claim(const Text& text);

/// Throws InputError with line and column, and LimitReached.
Automaton read_never_claim(FormulaStore& store, const Text& text, Budget& budget);

}  // namespace ltlsplit::core
