// Rewrites a formula so that its tableau has fewer states.
//
// Idea: some formulas stay true when steps are put in front (as F a does), some when steps are cut
// off (G a), and some do both (G F a, F G a). Operators over those can be dropped or moved. And
// F a | F b is one eventuality, F(a | b), where the tableau would guess which of the two comes.
//
// Guarantee: the result is equivalent, and in negation normal form.
//
// Source: Etessami and Holzmann, "Optimizing Büchi automata" (2000); Somenzi and Bloem, "Efficient
// Büchi automata from LTL formulae" (2000). Tests: the property "small-automaton".
#pragma once

#include "ltl/budget.hpp"
#include "ltl/formula.hpp"

namespace ltlsplit::core {

/// Throws LimitReached.
Formula rewritten_for_tableau(Formula f, Budget& budget);

}  // namespace ltlsplit::core
