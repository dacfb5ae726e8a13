#include "automata/small_automaton.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

#include "automata/emptiness.hpp"
#include "automata/pair_states.hpp"
#include "automata/rewriting.hpp"
#include "automata/tableau.hpp"

namespace ltlsplit::core {
namespace {

/// The class of each state.
using StateClasses = std::vector<std::size_t>;

/// An edge, with the class of its target. The label is sorted.
struct Move {
  std::size_t target;
  std::vector<Formula> label;
  Marks marks;

  bool subsumes(const Move& other) const {
    return other.marks.is_subset_of(marks) && std::ranges::includes(other.label, label);
  }
  bool operator<(const Move& other) const {
    const auto rank = [](const Move& m) {
      return std::tuple(m.target, m.label.size(), m.marks.size() - m.marks.count());
    };
    return rank(*this) != rank(other) ? rank(*this) < rank(other)
                                      : std::tie(label, marks) < std::tie(other.label, other.marks);
  }
};
using Moves = std::vector<Move>;

Moves moves_of(const Automaton& automaton, const std::vector<Automaton::Edge>& edges,
               const StateClasses& classes, Budget& budget) {
  Moves all;
  for (const Automaton::Edge edge : edges) {
    all.push_back({classes[automaton.target(edge)], automaton.graph[edge].label,
                   automaton.graph[edge].marks});
    std::sort(all.back().label.begin(), all.back().label.end());
  }
  // Only an earlier move can subsume a later one.
  std::sort(all.begin(), all.end());
  Moves kept;
  for (Move& move : all) {
    const auto alike = std::ranges::lower_bound(kept, move.target, {}, &Move::target);
    budget.spend(1 + static_cast<std::uint64_t>(kept.end() - alike) / 16);
    if (std::none_of(alike, kept.end(), [&](const Move& k) { return k.subsumes(move); }))
      kept.push_back(std::move(move));
  }
  return kept;
}

StateClasses bisimilar_states(const Automaton& automaton, const EdgesByState& edges,
                              Budget& budget) {
  StateClasses classes(automaton.size());
  for (std::size_t count = 1;;) {
    std::map<std::pair<std::size_t, Moves>, std::size_t> numbers;
    StateClasses finer;
    for (Automaton::State state = 0; state < automaton.size(); ++state) {
      Moves moves = moves_of(automaton, edges[state], classes, budget);
      finer.push_back(
          numbers.try_emplace({classes[state], std::move(moves)}, numbers.size()).first->second);
    }
    classes = std::move(finer);
    if (std::exchange(count, numbers.size()) == numbers.size()) return classes;
  }
}

/// In a component that cannot accept, marks only tell states apart needlessly.
void clear_idle_marks(Automaton& automaton) {
  const Components components = strongly_connected_components(automaton);
  for (Automaton::State state = 0; state < automaton.size(); ++state) {
    for (const Automaton::Edge edge : automaton.edges_from(state)) {
      if (!components.accepting[components.of_state[automaton.target(edge)]])
        automaton.graph[edge].marks.reset();
    }
  }
}

}  // namespace

Automaton small_automaton(Formula f, Budget& budget) {
  Automaton tableau = translate(rewritten_for_tableau(f, budget), budget, Letters::Sparing);
  clear_idle_marks(tableau);
  const EdgesByState edges = hopeful_edges(tableau);

  // States that differ only after many steps take as many rounds. Then none is merged.
  constexpr std::uint64_t kWorkToMerge = 2'000'000;
  StateClasses classes(tableau.size());
  std::iota(classes.begin(), classes.end(), 0);
  Budget allowance(budget, kWorkToMerge);
  within_allowance(budget, [&] { classes = bisimilar_states(tableau, edges, allowance); });
  std::map<std::size_t, Automaton::State> first_member;
  for (Automaton::State state = 0; state < tableau.size(); ++state)
    first_member.try_emplace(classes[state], state);

  Automaton result;
  result.variables = variables_of(f);
  result.mark_count = tableau.mark_count;
  result.eventualities = tableau.eventualities;
  PairStates states(result, {Automaton::kInitial, 0});
  for (Automaton::State state = 0; state < result.size(); ++state) {
    const Automaton::State member = states.pair_of(state).first;
    result.graph[state] = tableau.graph[member];
    for (Move& move : moves_of(tableau, edges[member], classes, budget)) {
      std::ranges::sort(move.label, {}, variable_of);
      const Automaton::State target = states.state_of({first_member.at(move.target), 0});
      boost::add_edge(state, target, {std::move(move.label), std::move(move.marks)}, result.graph);
    }
  }
  return result;
}

}  // namespace ltlsplit::core
