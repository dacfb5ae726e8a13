// Explores the tableau on the fly until a component is accepting or the first state is empty.
//
// Idea: walk from state to state, always inside the top component of the open graph, asking the
// solver for an edge that is not subsumed by one already taken. An edge is blocked by its target
// and by what it postpones, since two edges to one state may meet different eventualities. When
// the component has no further edge, it is closed: its states are empty, and are learnt as such.
//
// Guarantee: exact. Every step adds an edge or closes a component, so the search ends. A state of
// a closed component has no accepting run, because the edges taken subsume those of any run, and
// one eventuality is postponed by them all. If one state is proved empty in another way, its
// component is dropped, but only that state is learnt: the others follow by looking backward, which
// no certificate can. That state is never entered again, so the search still ends.
//
// Source: Couvreur, as in open_graph.hpp. Tests: tests/automata/engines_test.cpp; the property
// "techniques-agree".
#pragma once

#include <map>

#include "automata/fast/guidance.hpp"
#include "automata/fast/invariants.hpp"
#include "automata/fast/open_graph.hpp"
#include "automata/fast/techniques.hpp"

namespace ltlsplit::core {

/// Everything learnt under one set of invariants. It is true whatever the first state is.
struct Knowledge {
  StepSolver steps;
  std::map<Obligation, InvariantSearch> eventualities;
};

class SccSearch {
 public:
  SccSearch(Knowledge& knowledge, const Obligations& initial, const Techniques& techniques)
      : knowledge_(knowledge), steps_(knowledge.steps), techniques_(techniques), graph_(initial) {}

  /// A model, or nothing if there is none. After LimitReached, another call goes on from there.
  std::optional<Lasso> run(Budget& budget);
  std::uint64_t states() const { return states_of_earlier_starts_ + graph_.discovered(); }

 private:
  void advance(Budget& budget);
  Lits block_taken_edges();
  bool steer_towards(Obligation eventuality, Budget& budget);
  void follow(Step step);
  void leave_exhausted_state();
  void leave_empty_state();
  void drop_component();

  Knowledge& knowledge_;
  StepSolver& steps_;
  Techniques techniques_;
  OpenGraph graph_;
  std::uint64_t states_of_earlier_starts_ = 0;
  OpenGraph::Index current_ = 0;
  Guidance guidance_;
  /// The invariant search may spend this much at a time. If that is not enough, plain exploration
  /// gets its turn, and the allowance grows.
  std::uint64_t allowance_ = 4000;
  std::uint64_t steering_spent_ = 0;
  std::uint64_t exploration_owed_ = 0;
};

}  // namespace ltlsplit::core
