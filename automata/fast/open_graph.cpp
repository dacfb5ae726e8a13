#include "automata/fast/open_graph.hpp"

#include <algorithm>
#include <map>

#include "automata/emptiness.hpp"

namespace ltlsplit::core {
namespace {

void intersect(Obligations& set, const Obligations& other) {
  std::erase_if(set,
                [&](Obligation e) { return !std::binary_search(other.begin(), other.end(), e); });
}

}  // namespace

OpenGraph::OpenGraph(const Obligations& initial) {
  states_.push_back({&index_.emplace(initial, 0).first->first});
  components_.push_back({0, 0, {}, {}});
}

const Obligations& OpenGraph::pending() const {
  const Component& top = components_.back();
  return top.unmet ? *top.unmet : top.postponed_on_entry;
}

OpenGraph::Index OpenGraph::add_edge(Index source, Step step) {
  const auto [entry, is_new] = index_.try_emplace(std::move(step.target), size());
  const Index target = entry->second;
  states_[source].edges.push_back({target, std::move(step.letter), step.postponed});
  if (is_new) {
    ++discovered_;
    states_.push_back({&entry->first});
    components_.push_back({target, source, std::move(step.postponed), {}});
    return target;
  }
  Obligations unmet = std::move(step.postponed);
  while (true) {
    Component& top = components_.back();
    if (top.unmet) intersect(unmet, *top.unmet);
    if (top.root <= target) break;
    intersect(unmet, top.postponed_on_entry);
    components_.pop_back();
  }
  components_.back().unmet = std::move(unmet);
  return target;
}

OpenGraph::Index OpenGraph::drop_top() {
  const Component top = std::move(components_.back());
  components_.pop_back();
  for (; size() > top.root; states_.pop_back())
    index_.erase(index_.find(*states_.back().obligations));
  // The edge into it is the newest of its source.
  if (!empty()) states_[top.entered_from].edges.pop_back();
  return top.entered_from;
}

Lasso OpenGraph::accepting_lasso() const {
  std::map<Obligation, std::size_t> mark_of;
  for (const State& state : states_) {
    for (const Edge& edge : state.edges) {
      for (const Obligation eventuality : edge.postponed)
        mark_of.emplace(eventuality, mark_of.size());
    }
  }
  Automaton automaton;
  automaton.mark_count = mark_of.size();
  for (Index i = 0; i < size(); ++i) boost::add_vertex(automaton.graph);
  for (Index i = 0; i < size(); ++i) {
    for (const Edge& edge : states_[i].edges) {
      Marks marks = Marks(mark_of.size()).set();
      for (const Obligation eventuality : edge.postponed) marks.reset(mark_of.at(eventuality));
      boost::add_edge(i, edge.target, {edge.letter, std::move(marks)}, automaton.graph);
    }
  }
  return lasso_of(automaton, find_accepting_run(automaton).value());
}

}  // namespace ltlsplit::core
