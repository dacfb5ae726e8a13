#include "apps/cli/explain/reading_run.hpp"

#include <algorithm>
#include <map>

namespace ltlsplit::cli {

std::optional<Run> run_reading(const Automaton& automaton, const Lasso& lasso) {
  using Pair = std::pair<Automaton::State, std::size_t>;
  Automaton product;
  product.mark_count = automaton.mark_count;
  std::vector<Pair> pairs;
  std::map<Pair, Automaton::State> numbers;
  const auto number_of = [&](Pair pair) {
    const auto [entry, is_new] = numbers.try_emplace(pair, pairs.size());
    if (is_new) {
      pairs.push_back(pair);
      boost::add_vertex(product.graph);
    }
    return entry->second;
  };

  std::map<Automaton::Edge, Automaton::Edge> origin;
  number_of({Automaton::kInitial, 0});
  for (Automaton::State from = 0; from < pairs.size(); ++from) {
    const std::size_t position = pairs[from].second;
    const auto holds = [&](Formula literal) {
      const bool negated = literal.is(Op::Not);
      return is_true(lasso.letters[position], negated ? literal.operand() : literal) != negated;
    };
    for (const Automaton::Edge edge : automaton.edges_from(pairs[from].first)) {
      const auto& [label, marks] = automaton.graph[edge];
      if (!std::all_of(label.begin(), label.end(), holds)) continue;
      const auto to = number_of({automaton.target(edge), lasso.shape().after(position)});
      origin.emplace(boost::add_edge(from, to, {{}, marks}, product.graph).first, edge);
    }
  }

  std::optional<Run> run = find_accepting_run(product);
  if (!run) return run;
  for (auto* path : {&run->prefix, &run->cycle}) {
    for (Automaton::Edge& edge : *path) edge = origin.at(edge);
  }
  return run;
}

}  // namespace ltlsplit::cli
