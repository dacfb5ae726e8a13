// Lassos that an automaton for a formula has to accept.
//
// Idea: few random lassos are models of an interesting formula, but most walks through its own
// automaton are. Some walks linger on an edge, which catches a tool that waits only so long.
//
// Guarantee: the evaluator has accepted each of them, and the same formula gives the same ones.
//
// Tests: tests/program/test_crosscheck.py.
#pragma once

#include "automata/automaton.hpp"
#include "ltl/budget.hpp"
#include "ltl/lasso.hpp"

namespace ltlsplit::core {

/// `automaton` is ours for `f`. Shortest first. Throws LimitReached.
std::vector<Lasso> sample_models(Formula f, const Automaton& automaton, Budget& budget);

}  // namespace ltlsplit::core
