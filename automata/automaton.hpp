// Generalised Büchi automata with acceptance on edges. A run is accepting when it meets every
// mark infinitely often.
#pragma once

#include <boost/dynamic_bitset.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <vector>

#include "ltl/formula.hpp"

namespace ltlsplit::core {

using Marks = boost::dynamic_bitset<>;

struct Automaton {
  struct StateData {
    /// What a trace must satisfy from here on. Only a tableau fills this in.
    std::vector<Formula> obligations;
  };
  struct EdgeData {
    /// A conjunction of literals.
    std::vector<Formula> label;
    /// Of size `mark_count`.
    Marks marks;
  };
  using Graph =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, StateData, EdgeData>;
  using State = Graph::vertex_descriptor;
  using Edge = Graph::edge_descriptor;
  static constexpr State kInitial = 0;

  Automaton() = default;
  Automaton(Automaton&& other) noexcept { *this = std::move(other); }
  Automaton& operator=(Automaton&& other) noexcept {
    // Boost's graph would copy itself edge by edge. A directed one keeps everything in this member.
    graph.m_vertices = std::move(other.graph.m_vertices);
    variables = std::move(other.variables);
    mark_count = other.mark_count;
    eventualities = std::move(other.eventualities);
    return *this;
  }

  Graph graph;
  Variables variables;
  std::size_t mark_count = 0;
  /// The eventuality behind each mark. Only a tableau fills this in.
  std::vector<Formula> eventualities;

  std::size_t size() const { return boost::num_vertices(graph); }
  auto edges_from(State state) const {
    return boost::make_iterator_range(boost::out_edges(state, graph));
  }
  State source(Edge edge) const { return boost::source(edge, graph); }
  State target(Edge edge) const { return boost::target(edge, graph); }
};

}  // namespace ltlsplit::core
