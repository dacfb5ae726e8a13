#pragma once

#include <string>

#include "automata/automaton.hpp"

namespace ltlsplit::core {

/// In the Hanoi Omega-Automata format, version 1.
std::string to_hoa(const Automaton& automaton, const std::string& name);

}  // namespace ltlsplit::core
