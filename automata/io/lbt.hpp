// The two formats of the translator lbt. In both, p0 stands for variables[0], and so on.
#pragma once

#include "automata/automaton.hpp"
#include "ltl/budget.hpp"
#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::core {

/// In prefix notation, such as "G i p0 F p1". Throws InputError if that is too long.
std::string to_lbt(Formula f, const Variables& variables);

/// The numbers of states and of acceptance sets. Then, for each state: its number, 1 if it is
/// initial, its sets, -1, a target and a guard for each edge, and -1. Throws InputError.
Automaton read_lbt_automaton(FormulaStore& store, const Text& text, const Variables& variables,
                             Budget& budget);

}  // namespace ltlsplit::core
