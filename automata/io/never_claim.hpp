#pragma once

#include <string>

#include "automata/automaton.hpp"

namespace ltlsplit::core {

/// A result of `degeneralise`, as a never claim for Spin. `name` goes into a comment.
/// Throws InputError for a variable that Promela cannot spell.
std::string to_never_claim(const Automaton& automaton, const std::string& name);

}  // namespace ltlsplit::core
