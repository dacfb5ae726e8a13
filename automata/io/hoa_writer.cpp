#include "automata/io/hoa_writer.hpp"

#include <iomanip>
#include <sstream>

#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

void write_hoa_header(std::ostream& out, const Automaton& automaton, const std::string& name,
                      bool on_states) {
  out << "HOA: v1\nname: " << std::quoted(name) << "\ntool: \"ltlsplit\"\n";
  out << "States: " << automaton.size() << "\nStart: " << Automaton::kInitial << '\n';
  out << "AP: " << automaton.variables.size();
  for (Formula variable : automaton.variables) out << ' ' << std::quoted(variable.name());
  const std::size_t marks = automaton.mark_count;
  out << "\nacc-name: "
      << (marks == 0   ? "all"
          : marks == 1 ? "Buchi"
                       : "generalized-Buchi " + std::to_string(marks));
  out << "\nAcceptance: " << marks << (marks == 0 ? " t" : " ");
  for (std::size_t m = 0; m < marks; ++m) out << (m > 0 ? "&" : "") << "Inf(" << m << ')';
  out << "\nproperties: trans-labels explicit-labels "
      << (on_states ? "state-acc\n" : "trans-acc\n");
}

}  // namespace

std::string to_hoa(const Automaton& automaton, const std::string& name, Acceptance acceptance) {
  const bool on_states = acceptance == Acceptance::OnStates;
  std::unordered_map<Formula, std::string> spelling;
  for (std::size_t i = 0; i < automaton.variables.size(); ++i) {
    spelling[automaton.variables[i]] = std::to_string(i);
    spelling[!automaton.variables[i]] = "!" + std::to_string(i);
  }
  std::ostringstream out;
  write_hoa_header(out, automaton, name, on_states);
  out << "--BODY--\n";
  for (Automaton::State state = 0; state < automaton.size(); ++state) {
    out << "State: " << state
        << (on_states && is_accepting_state(automaton, state) ? " {0}\n" : "\n");
    for (const Automaton::Edge edge : automaton.edges_from(state)) {
      const std::vector<Formula>& label = automaton.graph[edge].label;
      const Marks marks = on_states ? Marks() : automaton.graph[edge].marks;
      out << '[' << (label.empty() ? "t" : "");
      for (Formula literal : label) out << (literal == label[0] ? "" : "&") << spelling.at(literal);
      out << "] " << automaton.target(edge);
      for (auto m = marks.find_first(); m != Marks::npos; m = marks.find_next(m)) {
        out << (m == marks.find_first() ? " {" : " ") << m;
      }
      out << (marks.any() ? "}\n" : "\n");
    }
  }
  out << "--END--\n";
  return out.str();
}

}  // namespace ltlsplit::core
