#pragma once

#include <string>
#include <string_view>

#include "automata/degeneralise.hpp"

namespace ltlsplit::core {

/// For Graphviz: states with their obligations, edges with their labels and marks.
std::string to_dot(const Automaton& automaton, const std::string& name,
                   Acceptance acceptance = Acceptance::OnEdges);

/// A DOT string that Graphviz shows as exactly `text`.
std::string dot_string(std::string_view text);

}  // namespace ltlsplit::core
