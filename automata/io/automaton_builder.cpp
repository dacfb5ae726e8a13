#include "automata/io/automaton_builder.hpp"

#include <map>

namespace ltlsplit::core {

void AutomatonBuilder::add_edge(std::size_t from, Formula label, const Marks& marks,
                                std::size_t to) {
  constexpr std::size_t kEdgeOverhead = 16;
  auto known = cubes_.find(label);
  if (known == cubes_.end()) known = cubes_.emplace(label, cubes_of(label, budget_)).first;
  for (const Cube& cube : known->second) {
    budget_.spend(cube.size() + marks.num_blocks() + kEdgeOverhead);
    edges_.push_back({from, to, {cube, marks}});
  }
}

Automaton AutomatonBuilder::build(Variables variables) {
  std::map<std::size_t, Automaton::State> numbers;
  for (const LooseEdge& edge : edges_) numbers.insert({{edge.from, 0}, {edge.to, 0}});

  Automaton automaton;
  automaton.variables = std::move(variables);
  automaton.mark_count = mark_count_;
  boost::add_vertex(automaton.graph);
  const bool keeps_initial = initial_.size() == 1;
  for (auto& [old_number, number] : numbers) {
    const bool is_initial = keeps_initial && initial_.contains(old_number);
    number = is_initial ? Automaton::kInitial : boost::add_vertex(automaton.graph);
  }
  for (const LooseEdge& edge : edges_) {
    boost::add_edge(numbers[edge.from], numbers[edge.to], edge.data, automaton.graph);
    if (!keeps_initial && initial_.contains(edge.from)) {
      boost::add_edge(Automaton::kInitial, numbers[edge.to], edge.data, automaton.graph);
    }
  }
  return automaton;
}

}  // namespace ltlsplit::core
