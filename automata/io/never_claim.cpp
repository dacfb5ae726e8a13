#include "automata/io/never_claim.hpp"

#include <set>
#include <sstream>

#include "automata/degeneralise.hpp"
#include "ltl/io/text/join.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

/// Spin takes a state as accepting if its label starts with "accept".
std::vector<std::string> claim_labels(const Automaton& automaton) {
  std::set<std::string> variables;
  for (Formula variable : automaton.variables) variables.insert(variable.name());
  std::vector<std::string> labels;
  for (Automaton::State state = 0; state < automaton.size(); ++state) {
    std::string label = is_accepting_state(automaton, state) ? "accept_" : "T0_";
    label += state == Automaton::kInitial ? "init" : "S" + std::to_string(state);
    while (variables.contains(label)) label += '_';
    labels.push_back(label);
  }
  return labels;
}

std::string claim_guard(const std::vector<Formula>& label) {
  if (label.empty()) return "true";
  return joined(label, " && ",
                [](Formula literal) { return to_string(literal, {Syntax::Promela}); });
}

std::string as_comment(std::string text) {
  for (auto end = text.find("*/"); end != std::string::npos; end = text.find("*/", end)) {
    text.insert(end + 1, " ");
  }
  return "/* " + text + " */";
}

}  // namespace

std::string to_never_claim(const Automaton& automaton, const std::string& name) {
  const std::vector<std::string> labels = claim_labels(automaton);
  std::ostringstream out;
  out << "never { " << as_comment(name) << '\n';
  for (Automaton::State state = 0; state < automaton.size(); ++state) {
    out << labels[state] << ":\n";
    if (automaton.edges_from(state).empty()) {
      out << "  false;\n";
      continue;
    }
    out << "  if\n";
    for (const Automaton::Edge edge : automaton.edges_from(state)) {
      out << "  :: (" << claim_guard(automaton.graph[edge].label) << ") -> goto "
          << labels[automaton.target(edge)] << '\n';
    }
    out << "  fi;\n";
  }
  out << "}\n";
  return out.str();
}

}  // namespace ltlsplit::core
