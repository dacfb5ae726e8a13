// Finds the hints of the rule `rup`.
//
// Idea: make the goal's literals false, and propagate units, watching two literals of each clause.
// At a conflict, walk back through the clauses that led to it. Those, in order, are the hints.
//
// Guarantee: the clause that is derived is a subset of the goal.
//
// Source: Moskewicz et al., "Chaff" (2001), for the watches; Cruz-Filipe et al., "Efficient
// certified RAT verification" (2017), for the hints. Tests: tests/proptests/certificate_test.cpp.
#pragma once

#include <optional>

#include "automata/proof/derivation.hpp"

namespace ltlsplit::core {

class Propagator {
 public:
  explicit Propagator(Derivation& derivation) : derivation_(derivation) {}

  void add(Clause clause);
  /// Nothing if propagation finds no conflict.
  std::optional<Clause> derive(const Literals& goal);
  /// After `derive` has failed: a node that it left without a value, or 0.
  Literal open_node() const;

  /// The nodes that it has met are numbered from 0.
  std::size_t number_of(Literal l);
  Literal node(std::size_t number) const { return nodes_[number]; }

 private:
  /// Twice the number of a node, and one more for its negation.
  using Code = std::uint32_t;
  using Index = std::uint32_t;
  static constexpr Index kAssumed = std::numeric_limits<Index>::max();

  struct Stored {
    Clause clause;
    /// A range of `codes_`. The first two are watched.
    Index begin;
    Index end;
  };
  struct Watch {
    Index stored;
    /// Another literal of the clause. While it is true, the clause need not be looked at.
    Code blocker;
  };

  Code code_of(Literal l) { return static_cast<Code>(2 * number_of(l) + (l < 0 ? 1 : 0)); }
  void assign(Code code, Index reason);
  std::optional<Index> propagate();
  std::optional<Index> visit_watches(Code falsified);
  Clause explain(Index conflict);

  Derivation& derivation_;
  std::unordered_map<Literal, std::size_t> numbers_;
  Literals nodes_;
  std::vector<Stored> stored_;
  std::vector<Code> codes_;
  std::vector<Index> units_;
  /// By code.
  std::vector<std::vector<Watch>> watches_;
  std::vector<std::uint8_t> is_true_;
  /// By node.
  std::vector<Index> reasons_;
  std::vector<bool> needed_;
  std::vector<Code> assigned_;
};

/// The goal, or a subset of it, by propagation over these clauses. Throws SelfCheckFailed.
Clause by_propagation(Derivation& derivation, const Literals& goal, const Clauses& clauses);

}  // namespace ltlsplit::core
