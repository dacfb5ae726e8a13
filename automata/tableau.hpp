// The tableau: from a formula to a generalised Büchi automaton.
//
// Idea: a state is a set of obligations, and its edges are the branches that meet them
// (expansion.hpp). There is one mark for each eventuality, and an edge carries it unless that
// edge postpones the eventuality.
//
// Guarantee: every accepting run reads a model. With Letters::All every model has an accepting
// run; with Letters::Some there is an accepting run if there is a model.
//
// Source: Gerth, Peled, Vardi and Wolper, "Simple on-the-fly automatic verification of linear
// temporal logic" (1995), with the marks on edges as in Couvreur, "On-the-fly verification of
// linear temporal logic" (1999). Tests: tests/automata/exhaustive_test.cpp; the property
// "tableau-language".
#pragma once

#include <map>

#include "automata/automaton.hpp"
#include "automata/expansion.hpp"

namespace ltlsplit::core {

/// Builds the automaton breadth first, a state at a time.
class Tableau {
 public:
  Tableau(Formula f, Letters letters, Budget& budget);

  /// Adds edges until `states` states have theirs, or all do.
  void grow(std::size_t states);
  bool complete() const { return expanded_ == automaton_.size(); }
  const Automaton& automaton() const& { return automaton_; }
  Automaton automaton() && { return std::move(automaton_); }

 private:
  Automaton::State find_or_add(const Expansion::State& state);

  Expansion expansion_;
  Automaton automaton_;
  std::map<Expansion::State, Automaton::State> numbers_;
  std::vector<const Expansion::State*> states_;
  std::size_t expanded_ = 0;
};

/// The automaton whose language is the models of `f`. Throws LimitReached.
Automaton translate(Formula f, Budget& budget, Letters letters = Letters::All);

}  // namespace ltlsplit::core
