// Finite sets of ultimately periodic traces of any shapes, with the paper's projection and join.
//
// Idea: a trace is kept in its shortest spelling, so equal traces are equal lassos. Two traces
// join if they agree wherever both speak; the result lives on their common shape.
//
// Guarantee: exact. No automaton and no formula is involved.
//
// Source: the paper's Definitions 5 to 7. Tests: tests/proptests/traces_test.cpp; the property
// "join-of-shapes".
#pragma once

#include <set>

#include "decomp/partition.hpp"

namespace ltlsplit::core {

/// A set of traces over the inputs and some of the outputs.
class TraceSet {
 public:
  TraceSet(Variables inputs, const Variables& outputs);

  /// Forgets the variables that the set is not over.
  void insert(const Lasso& trace);
  bool has(const Lasso& trace) const { return traces_.contains(spelling(trace)); }
  const std::set<Lasso>& traces() const { return traces_; }
  bool empty() const { return traces_.empty(); }
  bool operator==(const TraceSet&) const = default;

  /// Σ↾V, which always keeps the inputs.
  friend TraceSet project(const TraceSet& sigma, const Variables& V);
  /// Σ₁ ⋈ Σ₂, for sets with the same inputs.
  friend TraceSet join(const TraceSet& first, const TraceSet& second);
  friend bool is_subset(const TraceSet& small, const TraceSet& large);

 private:
  Lasso spelling(const Lasso& trace) const { return shortest(restrict_to(trace, variables_)); }

  Variables inputs_;
  /// The inputs and the outputs, sorted.
  Variables variables_;
  std::set<Lasso> traces_;
};

}  // namespace ltlsplit::core
