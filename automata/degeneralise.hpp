// From generalised acceptance on edges to the textbook's accepting states.
//
// Idea: wait for the marks in turn. A state is paired with a level, the number of marks that it
// has seen in this round, and accepts when the round is full. Only the component in which a run
// ends matters, so elsewhere the level stays 0.
//
// Guarantee: the language is the same, with at most marks + 1 copies of each state.
//
// Source: Baier and Katoen, Principles of Model Checking, chapter 4. Tests:
// tests/proptests/automaton_operations_test.cpp.
#pragma once

#include "automata/automaton.hpp"
#include "ltl/budget.hpp"

namespace ltlsplit::core {

/// The result has one mark, and is state-based. Throws LimitReached.
Automaton degeneralise(const Automaton& automaton, Budget& budget);

/// Of a result of `degeneralise`: an accepting state has the mark on all of its edges, and any
/// other state on none.
bool is_accepting_state(const Automaton& automaton, Automaton::State state);

/// How a writer shows acceptance. On states is for results of `degeneralise` only.
enum class Acceptance : std::uint8_t { OnEdges, OnStates };

}  // namespace ltlsplit::core
