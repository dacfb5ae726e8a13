// From any acceptance condition to generalised Büchi acceptance.
//
// Idea: in disjunctive normal form, a run is accepted if for one alternative it meets some sets
// infinitely often and others finitely often. Each alternative gets a copy of the automaton without
// the edges of the latter. A run starts in a copy that never accepts, and guesses when to leave it.
//
// Guarantee: the language is the same, with one copy more than there are alternatives.
//
// Tests: tests/automata/hoa_reader_test.cpp.
#pragma once

#include "automata/automaton.hpp"
#include "ltl/budget.hpp"

namespace ltlsplit::core {

/// Marks that a run must meet infinitely often, and marks that it must not.
struct Alternative {
  std::vector<std::size_t> infinitely = {};
  std::vector<std::size_t> finitely = {};
};

/// Throws LimitReached.
Automaton as_generalised_buchi(const Automaton& automaton,
                               const std::vector<Alternative>& alternatives, Budget& budget);

}  // namespace ltlsplit::core
