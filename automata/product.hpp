// The product of an automaton with another, and with a lasso.
//
// Idea: run both side by side. A state is a pair of states, and an edge is a pair of edges whose
// labels agree, with the marks of both. A lasso is an automaton with a single run.
//
// Guarantee: the product accepts exactly the traces that both accept. Only reachable pairs are
// built. Everything here throws LimitReached.
//
// Source: Baier and Katoen, Principles of Model Checking, chapter 4. Tests:
// tests/proptests/automaton_operations_test.cpp; the property "tableau-language".
#pragma once

#include <optional>

#include "automata/automaton.hpp"
#include "automata/emptiness.hpp"
#include "ltl/budget.hpp"
#include "ltl/lasso.hpp"

namespace ltlsplit::core {

Automaton product(const Automaton& a, const Automaton& b, Budget& budget);

/// An accepting run of `automaton` that reads the lasso. If `known` is given, only those variables
/// need agree with the lasso.
std::optional<Run> find_run_on(const Automaton& automaton, const Lasso& lasso, Budget& budget,
                               const std::optional<Variables>& known = {});

bool accepts(const Automaton& automaton, const Lasso& lasso, Budget& budget);

/// An accepted trace that agrees with `lasso` on the `known` variables; it may be longer than the
/// lasso. There is one exactly when the lasso is in the projection of the language.
std::optional<Lasso> find_extension(const Automaton& automaton, const Lasso& lasso,
                                    const Variables& known, Budget& budget);

}  // namespace ltlsplit::core
