// Is a lasso in the projection of a language?
//
// Idea: run the automaton beside the lasso, comparing only the known variables. An accepting run
// of this product supplies values for the others.
//
// Guarantee: exact on all traces. The extension may be longer than the lasso.
#pragma once

#include <optional>

#include "automata/automaton.hpp"
#include "ltl/budget.hpp"
#include "ltl/lasso.hpp"

namespace ltlsplit::core {

/// An accepted trace that agrees with `lasso` on the `known` variables. Throws LimitReached.
std::optional<Lasso> find_extension(const Automaton& automaton, const Lasso& lasso,
                                    const Variables& known, Budget& budget);

}  // namespace ltlsplit::core
