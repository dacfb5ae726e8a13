#include "automata/io/acceptance.hpp"

#include <algorithm>

#include "automata/pair_states.hpp"

namespace ltlsplit::core {

Automaton as_generalised_buchi(const Automaton& automaton,
                               const std::vector<Alternative>& alternatives, Budget& budget) {
  Automaton result;
  result.variables = automaton.variables;
  result.mark_count = 1;
  for (const Alternative& one : alternatives)
    result.mark_count = std::max(result.mark_count, one.infinitely.size());

  const std::size_t undecided = alternatives.size();
  PairStates states(result, {Automaton::kInitial, undecided});
  for (Automaton::State state = 0; state < result.size(); ++state) {
    const auto [original, copy] = states.pair_of(state);
    for (const Automaton::Edge edge : automaton.edges_from(original)) {
      const Automaton::EdgeData& data = automaton.graph[edge];
      const auto add = [&](std::size_t into, const Marks& marks) {
        constexpr std::size_t kEdgeOverhead = 16;
        budget.spend(data.label.size() + marks.size() + kEdgeOverhead);
        boost::add_edge(state, states.state_of({automaton.target(edge), into}), {data.label, marks},
                        result.graph);
      };
      Marks marks(result.mark_count);
      if (copy == undecided) {
        for (std::size_t into = 0; into <= undecided; ++into) add(into, marks);
        continue;
      }
      const auto& [infinitely, finitely] = alternatives[copy];
      if (std::ranges::any_of(finitely, [&](std::size_t mark) { return data.marks[mark]; }))
        continue;
      for (std::size_t m = 0; m < marks.size(); ++m)
        marks[m] = m >= infinitely.size() || data.marks[infinitely[m]];
      add(copy, marks);
    }
  }
  return result;
}

}  // namespace ltlsplit::core
