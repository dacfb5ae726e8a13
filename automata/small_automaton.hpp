// A smaller automaton for a formula than its plain tableau.
//
// Idea: rewrite the formula first (rewriting.hpp), and owe sparingly (expansion.hpp). Then drop the
// states from which nothing is accepted, and merge those that are bisimilar: start with all in one
// class, and tell two apart if their edges differ, up to the classes of the targets. An edge does
// not count beside one to the same class that reads more letters and has more marks.
//
// Guarantee: the language is the same. A merged state shows the obligations of its first member.
//
// Source: Etessami and Holzmann, "Optimizing Büchi automata" (2000). Tests:
// tests/automata/engines_test.cpp; the property "small-automaton".
#pragma once

#include "automata/automaton.hpp"
#include "ltl/budget.hpp"

namespace ltlsplit::core {

/// Throws LimitReached.
Automaton small_automaton(Formula f, Budget& budget);

}  // namespace ltlsplit::core
