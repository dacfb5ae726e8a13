#include "automata/product.hpp"

#include <algorithm>

#include "automata/cubes.hpp"
#include "automata/emptiness.hpp"
#include "automata/pair_states.hpp"

namespace ltlsplit::core {

Automaton product(const Automaton& a, const Automaton& b, Budget& budget) {
  Automaton both;
  both.mark_count = a.mark_count + b.mark_count;
  both.variables = a.variables;
  for (Formula variable : b.variables) {
    if (std::find(a.variables.begin(), a.variables.end(), variable) == a.variables.end()) {
      both.variables.push_back(variable);
    }
  }
  PairStates states(both, {Automaton::kInitial, Automaton::kInitial});
  for (Automaton::State state = 0; state < both.size(); ++state) {
    const auto [in_a, in_b] = states.pair_of(state);
    for (const Automaton::Edge first : a.edges_from(in_a)) {
      for (const Automaton::Edge second : b.edges_from(in_b)) {
        budget.spend();
        auto label = conjoin(a.graph[first].label, b.graph[second].label);
        if (!label) continue;
        Marks marks = a.graph[first].marks;
        for (std::size_t m = 0; m < b.mark_count; ++m) marks.push_back(b.graph[second].marks[m]);
        const Automaton::State target = states.state_of({a.target(first), b.target(second)});
        boost::add_edge(state, target, {std::move(*label), std::move(marks)}, both.graph);
      }
    }
  }
  return both;
}

bool accepts(const Automaton& automaton, const Lasso& lasso, Budget& budget) {
  Automaton runs;
  runs.mark_count = automaton.mark_count;
  PairStates states(runs, {Automaton::kInitial, 0});
  for (Automaton::State state = 0; state < runs.size(); ++state) {
    const auto [here, position] = states.pair_of(state);
    const auto holds = [&letter = lasso.letters[position]](Formula literal) {
      return literal.is(Op::Not) ? !is_true(letter, literal.operand()) : is_true(letter, literal);
    };
    for (const Automaton::Edge edge : automaton.edges_from(here)) {
      budget.spend();
      const auto& [label, marks] = automaton.graph[edge];
      if (!std::all_of(label.begin(), label.end(), holds)) continue;
      const Automaton::State target =
          states.state_of({automaton.target(edge), lasso.shape().after(position)});
      boost::add_edge(state, target, {{}, marks}, runs.graph);
    }
  }
  return find_accepting_run(runs).has_value();
}

}  // namespace ltlsplit::core
