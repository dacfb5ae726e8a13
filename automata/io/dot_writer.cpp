#include "automata/io/dot_writer.hpp"

#include <sstream>

#include "ltl/io/text/join.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

std::string listed(const std::vector<Formula>& formulas, const char* separator) {
  if (formulas.empty()) return "true";
  return joined(formulas, separator, [](Formula f) { return to_string(f); });
}

}  // namespace

std::string dot_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    switch (c) {
      case '"': quoted += "\\\""; break;
      case '\\': quoted += "\\\\"; break;
      case '\n': quoted += "\\n"; break;
      case '&': quoted += "&amp;"; break;  // Graphviz reads entities in plain strings too
      default: quoted += c;
    }
  }
  return quoted + '"';
}

std::string to_dot(const Automaton& automaton, const std::string& name, Acceptance acceptance) {
  const bool on_states = acceptance == Acceptance::OnStates;
  std::string title = name;
  for (std::size_t m = 0; m < automaton.eventualities.size(); ++m) {
    title +=
        "\n{" + std::to_string(m) + "}: does not postpone " + to_string(automaton.eventualities[m]);
  }
  std::ostringstream out;
  out << "digraph {\n  rankdir=LR\n  labelloc=t\n  label=" << dot_string(title) << '\n';
  out << "  node [shape=box, style=rounded]\n  start [shape=point, style=invis]\n";
  out << "  start -> " << Automaton::kInitial << '\n';
  for (Automaton::State state = 0; state < automaton.size(); ++state) {
    const auto& obligations = automaton.graph[state].obligations;
    const std::string text =
        std::to_string(state) + (obligations.empty() ? "" : "\n" + listed(obligations, "\n"));
    out << "  " << state << " [label=" << dot_string(text)
        << (on_states && is_accepting_state(automaton, state) ? ", peripheries=2]\n" : "]\n");
    for (const Automaton::Edge edge : automaton.edges_from(state)) {
      const Marks marks = on_states ? Marks() : automaton.graph[edge].marks;
      std::string caption = listed(automaton.graph[edge].label, " & ");
      for (auto m = marks.find_first(); m != Marks::npos; m = marks.find_next(m)) {
        caption += (m == marks.find_first() ? "\n{" : ",") + std::to_string(m);
      }
      out << "  " << state << " -> " << automaton.target(edge)
          << " [label=" << dot_string(caption + (marks.any() ? "}" : "")) << "]\n";
    }
  }
  out << "}\n";
  return out.str();
}

}  // namespace ltlsplit::core
