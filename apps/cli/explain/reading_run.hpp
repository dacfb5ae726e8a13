// Which way does a lasso take through an automaton?
//
// Idea: pair each state with a position of the lasso, and keep the edges that the letter there
// allows. An accepting run of this product is an accepting run that reads the lasso.
#pragma once

#include "apps/cli/report.hpp"
#include "automata/emptiness.hpp"

namespace ltlsplit::cli {

/// Nothing if the automaton does not accept the lasso.
std::optional<Run> run_reading(const Automaton& automaton, const Lasso& lasso);

}  // namespace ltlsplit::cli
