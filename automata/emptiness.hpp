// Does an automaton accept anything?
//
// Idea: a run ends up inside one strongly connected component, and can use all of its inner
// edges infinitely often. So the language is non-empty exactly when a reachable component has a
// cycle and its inner edges carry every mark.
//
// Guarantee: the run found is accepting. It takes a shortest way to such a component, then
// shortest ways from mark to mark; that is short, though not always the shortest.
//
// Source: Baier and Katoen, Principles of Model Checking, chapter 4; the components are Tarjan's,
// from Boost. Tests: tests/automata/engines_test.cpp; the property "satisfiability".
#pragma once

#include <optional>

#include "automata/automaton.hpp"
#include "ltl/lasso.hpp"

namespace ltlsplit::core {

struct Components {
  std::vector<std::size_t> of_state;
  std::vector<bool> accepting;
};

Components strongly_connected_components(const Automaton& automaton);

using EdgesByState = std::vector<std::vector<Automaton::Edge>>;

/// The edges after which a run can still be accepted.
EdgesByState hopeful_edges(const Automaton& automaton);

struct Run {
  std::vector<Automaton::Edge> prefix;
  std::vector<Automaton::Edge> cycle;
};

std::optional<Run> find_accepting_run(const Automaton& automaton);

/// The lasso that the run reads, edge for letter. Variables that a label leaves open are false.
Lasso lasso_of(const Automaton& automaton, const Run& run);

}  // namespace ltlsplit::core
