#include "automata/degeneralise.hpp"

#include "automata/emptiness.hpp"
#include "automata/pair_states.hpp"

namespace ltlsplit::core {

Automaton degeneralise(const Automaton& automaton, Budget& budget) {
  const Components components = strongly_connected_components(automaton);
  const auto may_accept = [&](Automaton::State state) -> bool {
    return components.accepting[components.of_state[state]];
  };
  const std::size_t full = automaton.mark_count;

  Automaton result;
  result.variables = automaton.variables;
  result.mark_count = 1;
  // A run enters a component finitely often, so it may start there with a full round.
  const auto on_entry = [&](Automaton::State state) { return may_accept(state) ? full : 0; };
  PairStates states(result, {Automaton::kInitial, on_entry(Automaton::kInitial)});
  for (Automaton::State state = 0; state < result.size(); ++state) {
    const auto [original, level] = states.pair_of(state);
    result.graph[state] = automaton.graph[original];
    const Marks accepting(1, may_accept(original) && level == full ? 1 : 0);
    for (const Automaton::Edge edge : automaton.edges_from(original)) {
      budget.spend();
      const auto& [label, marks] = automaton.graph[edge];
      const Automaton::State target = automaton.target(edge);
      std::size_t next = on_entry(target);
      if (may_accept(target) && components.of_state[target] == components.of_state[original]) {
        next = level == full ? 0 : level;
        while (next < full && marks[next]) ++next;
      }
      boost::add_edge(state, states.state_of({target, next}), {label, accepting}, result.graph);
    }
  }
  return result;
}

bool is_accepting_state(const Automaton& automaton, Automaton::State state) {
  const auto edges = automaton.edges_from(state);
  return !edges.empty() && automaton.graph[edges.front()].marks.any();
}

}  // namespace ltlsplit::core
