#pragma once

#include <map>
#include <utility>
#include <vector>

#include "automata/automaton.hpp"

namespace ltlsplit::core {

/// For a construction whose states are pairs: adds each pair to the automaton when it is first
/// met. Going through the states by number is then a breadth-first search.
class PairStates {
 public:
  using Pair = std::pair<std::size_t, std::size_t>;

  PairStates(Automaton& automaton, Pair initial) : automaton_(automaton) { state_of(initial); }

  Automaton::State state_of(Pair pair) {
    const auto [entry, is_new] = states_.try_emplace(pair, pairs_.size());
    if (is_new) {
      pairs_.push_back(pair);
      boost::add_vertex(automaton_.graph);
    }
    return entry->second;
  }
  Pair pair_of(Automaton::State state) const { return pairs_[state]; }

 private:
  Automaton& automaton_;
  std::map<Pair, Automaton::State> states_;
  std::vector<Pair> pairs_;
};

}  // namespace ltlsplit::core
