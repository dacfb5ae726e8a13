#include "automata/product.hpp"

#include <algorithm>
#include <map>

#include "automata/cubes.hpp"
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

std::optional<Run> find_run_on(const Automaton& automaton, const Lasso& lasso, Budget& budget,
                               const std::optional<Variables>& known) {
  Automaton both;
  both.mark_count = automaton.mark_count;
  std::map<Automaton::Edge, Automaton::Edge> origin;
  PairStates states(both, {Automaton::kInitial, 0});
  for (Automaton::State state = 0; state < both.size(); ++state) {
    const auto [here, position] = states.pair_of(state);
    const auto agrees = [&known, &letter = lasso.letters[position]](Formula literal) {
      const Formula variable = variable_of(literal);
      const bool is_open = known && std::count(known->begin(), known->end(), variable) == 0;
      return is_open || is_true(letter, variable) == (literal == variable);
    };
    for (const Automaton::Edge edge : automaton.edges_from(here)) {
      budget.spend();
      const auto& [label, marks] = automaton.graph[edge];
      if (!std::all_of(label.begin(), label.end(), agrees)) continue;
      const Automaton::State target =
          states.state_of({automaton.target(edge), lasso.shape().after(position)});
      origin.emplace(boost::add_edge(state, target, {{}, marks}, both.graph).first, edge);
    }
  }
  std::optional<Run> run = find_accepting_run(both);
  if (!run) return std::nullopt;
  for (Automaton::Edge& edge : run->prefix) edge = origin.at(edge);
  for (Automaton::Edge& edge : run->cycle) edge = origin.at(edge);
  return run;
}

bool accepts(const Automaton& automaton, const Lasso& lasso, Budget& budget) {
  return find_run_on(automaton, lasso, budget).has_value();
}

std::optional<Lasso> find_extension(const Automaton& automaton, const Lasso& lasso,
                                    const Variables& known, Budget& budget) {
  const std::optional<Run> run = find_run_on(automaton, lasso, budget, known);
  if (!run) return std::nullopt;
  return shortest(overlay(lasso_of(automaton, *run), restrict_to(lasso, known)));
}

}  // namespace ltlsplit::core
