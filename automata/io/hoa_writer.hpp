#pragma once

#include <string>

#include "automata/degeneralise.hpp"

namespace ltlsplit::core {

/// In the Hanoi Omega-Automata format, version 1.
std::string to_hoa(const Automaton& automaton, const std::string& name,
                   Acceptance acceptance = Acceptance::OnEdges);

}  // namespace ltlsplit::core
