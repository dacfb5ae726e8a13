// The explored part of the automaton that may still hold an accepting cycle.
//
// Idea (Couvreur): the open states lie on a stack in order of discovery, cut into components that
// are known to be strongly connected, each with an edge into the next. An edge back into the stack
// merges every component from its target upwards.
//
// Guarantee: the top component is accepting exactly when it has a cycle and no eventuality is
// postponed by all of its inner edges.
//
// Source: Couvreur, "On-the-fly verification of linear temporal logic" (1999). Tests:
// tests/automata/engines_test.cpp; the property "techniques-agree".
#pragma once

#include <boost/container_hash/hash.hpp>
#include <deque>
#include <optional>
#include <unordered_map>

#include "automata/fast/step_solver.hpp"

namespace ltlsplit::core {

class OpenGraph {
 public:
  /// A position on the stack.
  using Index = std::uint32_t;

  struct Edge {
    Index target;
    Letter letter;
    Obligations postponed;
  };
  struct State {
    const Obligations* obligations;
    std::vector<Edge> edges = {};
    /// For the search: the literal that switches on the clauses against its first `blocked` edges,
    /// and whether it has no others.
    Lit blocker = 0;
    std::uint32_t blocked = 0;
    bool exhausted = false;
  };

  explicit OpenGraph(const Obligations& initial);

  bool empty() const { return states_.empty(); }
  Index size() const { return static_cast<Index>(states_.size()); }
  State& operator[](Index i) { return states_[i]; }
  std::uint64_t discovered() const { return discovered_; }

  /// The top component is the states from this one up.
  Index root() const { return components_.back().root; }
  /// What the top component still has to meet: the eventualities that all of its inner edges
  /// postpone or, if it has none, those that the edge into it does.
  const Obligations& pending() const;
  bool accepting() const { return components_.back().unmet && components_.back().unmet->empty(); }

  /// `source` is in the top component. So is the target, which is returned, afterwards.
  Index add_edge(Index source, Step step);
  /// Drops the top component, and returns the state from which it was entered.
  Index drop_top();
  /// If `accepting()`.
  Lasso accepting_lasso() const;

 private:
  struct Component {
    Index root;
    Index entered_from;
    Obligations postponed_on_entry;
    std::optional<Obligations> unmet;
  };

  std::deque<State> states_;
  std::deque<Component> components_;
  std::unordered_map<Obligations, Index, boost::hash<Obligations>> index_;
  std::uint64_t discovered_ = 1;
};

}  // namespace ltlsplit::core
