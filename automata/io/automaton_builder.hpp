// Turns the loose automata of other tools into ours: their states have any numbers, any of them
// may be initial, and their labels are any Boolean formulas.
#pragma once

#include <set>
#include <unordered_map>

#include "automata/automaton.hpp"
#include "automata/cubes.hpp"

namespace ltlsplit::core {

class AutomatonBuilder {
 public:
  /// Spends work in proportion to the memory that it takes.
  AutomatonBuilder(std::size_t mark_count, Budget& budget)
      : mark_count_(mark_count), budget_(budget) {}

  void add_initial(std::size_t state) { initial_.insert(state); }
  void add_edge(std::size_t from, Formula label, const Marks& marks, std::size_t to);

  /// The states keep their order, except that the initial one comes first. Unless there is
  /// exactly one, a new state has the edges of them all.
  Automaton build(Variables variables);

 private:
  struct LooseEdge {
    std::size_t from;
    std::size_t to;
    Automaton::EdgeData data;
  };

  std::size_t mark_count_;
  Budget& budget_;
  std::set<std::size_t> initial_;
  std::vector<LooseEdge> edges_;
  std::unordered_map<Formula, std::vector<Cube>> cubes_;
};

}  // namespace ltlsplit::core
