// The product of two automata, and whether an automaton accepts a lasso.
//
// Idea: run both side by side. A state is a pair of states, and an edge is a pair of edges whose
// labels agree, with the marks of both. A lasso is an automaton with a single run.
//
// Guarantee: the product accepts exactly the traces that both accept. Only reachable pairs are
// built. Everything here throws LimitReached.
#pragma once

#include "automata/automaton.hpp"
#include "ltl/budget.hpp"
#include "ltl/lasso.hpp"

namespace ltlsplit::core {

Automaton product(const Automaton& a, const Automaton& b, Budget& budget);

bool accepts(const Automaton& automaton, const Lasso& lasso, Budget& budget);

}  // namespace ltlsplit::core
