#include "automata/emptiness.hpp"

#include <algorithm>
#include <boost/graph/strong_components.hpp>
#include <functional>
#include <queue>

namespace ltlsplit::core {
namespace {

using Path = std::vector<Automaton::Edge>;
using EdgeTest = std::function<bool(Automaton::Edge)>;

/// A shortest path of allowed edges whose last edge is a goal; empty if there is none.
Path shortest_path(const Automaton& automaton, Automaton::State from, const EdgeTest& allowed,
                   const EdgeTest& goal) {
  std::vector<std::optional<Automaton::Edge>> reached_by(automaton.size());
  std::queue<Automaton::State> queue;
  for (queue.push(from); !queue.empty(); queue.pop()) {
    for (const Automaton::Edge edge : automaton.edges_from(queue.front())) {
      if (!allowed(edge)) continue;
      if (goal(edge)) {
        Path path{edge};
        while (const auto before = reached_by[automaton.source(path.back())])
          path.push_back(*before);
        return {path.rbegin(), path.rend()};
      }
      const Automaton::State target = automaton.target(edge);
      if (target != from && !reached_by[target]) {
        reached_by[target] = edge;
        queue.push(target);
      }
    }
  }
  return {};
}

Path accepting_cycle(const Automaton& automaton, const Components& components,
                     Automaton::State start) {
  const auto inside = [&](Automaton::Edge edge) {
    return components.of_state[automaton.target(edge)] == components.of_state[start];
  };
  Path cycle;
  Automaton::State here = start;
  Marks missing = Marks(automaton.mark_count).set();
  const auto walk_to = [&](const EdgeTest& goal) {
    for (const Automaton::Edge edge : shortest_path(automaton, here, inside, goal)) {
      cycle.push_back(edge);
      missing -= automaton.graph[edge].marks;
    }
    here = automaton.target(cycle.back());
  };
  while (missing.any()) {
    walk_to([&](Automaton::Edge edge) { return automaton.graph[edge].marks.intersects(missing); });
  }
  if (cycle.empty() || here != start) {
    walk_to([&](Automaton::Edge edge) { return automaton.target(edge) == start; });
  }
  return cycle;
}

}  // namespace

Components strongly_connected_components(const Automaton& automaton) {
  Components components{std::vector<std::size_t>(automaton.size()), {}};
  const std::size_t count = boost::strong_components(automaton.graph, components.of_state.data());
  components.accepting.resize(count);
  std::vector<Marks> marks(count, Marks(automaton.mark_count));
  for (Automaton::State state = 0; state < automaton.size(); ++state) {
    const std::size_t component = components.of_state[state];
    for (const Automaton::Edge edge : automaton.edges_from(state)) {
      if (components.of_state[automaton.target(edge)] != component) continue;
      marks[component] |= automaton.graph[edge].marks;
      components.accepting[component] = marks[component].all();
    }
  }
  return components;
}

EdgesByState hopeful_edges(const Automaton& automaton) {
  const Components components = strongly_connected_components(automaton);
  EdgesByState into(automaton.size());
  std::vector<Automaton::State> pending;
  std::vector<bool> hopeful(automaton.size());
  for (Automaton::State state = 0; state < automaton.size(); ++state) {
    for (const auto edge : automaton.edges_from(state))
      into[automaton.target(edge)].push_back(edge);
    if (components.accepting[components.of_state[state]]) pending.push_back(state);
  }
  EdgesByState from(automaton.size());
  while (!pending.empty()) {
    const Automaton::State state = pending.back();
    pending.pop_back();
    if (hopeful[state]) continue;
    hopeful[state] = true;
    for (const auto edge : into[state]) {
      from[automaton.source(edge)].push_back(edge);
      pending.push_back(automaton.source(edge));
    }
  }
  return from;
}

std::optional<Run> find_accepting_run(const Automaton& automaton) {
  const Components components = strongly_connected_components(automaton);
  const auto accepting = [&](Automaton::State state) {
    return components.accepting[components.of_state[state]];
  };
  Run run;
  Automaton::State start = Automaton::kInitial;
  if (!accepting(start)) {
    run.prefix = shortest_path(
        automaton, start, [](Automaton::Edge) { return true; },
        [&](Automaton::Edge edge) { return accepting(automaton.target(edge)); });
    if (run.prefix.empty()) return std::nullopt;
    start = automaton.target(run.prefix.back());
  }
  run.cycle = accepting_cycle(automaton, components, start);
  return run;
}

Lasso lasso_of(const Automaton& automaton, const Run& run) {
  Lasso lasso{{}, run.prefix.size()};
  for (const Path* path : {&run.prefix, &run.cycle}) {
    for (const Automaton::Edge edge : *path) {
      Letter& letter = lasso.letters.emplace_back();
      for (Formula literal : automaton.graph[edge].label) {
        if (literal.is(Op::Variable)) assign(letter, literal, true);
      }
    }
  }
  return lasso;
}

}  // namespace ltlsplit::core
