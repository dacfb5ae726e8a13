// Looks for a dependence among the lassos of one shape.
//
// Idea: one SAT problem holds two models on shared inputs, and their join. The solver chooses for
// each class which model the join takes it from, so one call asks about every union of classes.
//
// Guarantee: a dependence that is found is real. Finding none says nothing about other shapes.
//
// Source: the paper's Definition 8. Tests: tests/decomp/algorithms_test.cpp; the property
// "auto-agrees".
#pragma once

#include <optional>

#include "automata/fast/circuit.hpp"
#include "decomp/partition.hpp"

namespace ltlsplit::core {

/// Everything here throws LimitReached.
class ShapeSearch {
 public:
  /// The right model has the values of `frozen`, and the left one may differ in these classes only.
  ShapeSearch(const Specification& spec, const Partition& classes, Shape shape, Budget& budget,
              Wires frozen = {});

  /// From now on the solver tries first to let the two models differ in as much as possible.
  void prefer_differences();
  /// From now on these outputs come from the same model.
  void keep_together(const Link& link);
  /// Its set is a union of classes.
  std::optional<Dependence> dependence(Budget& budget);

 private:
  const Specification& spec_;
  Circuit circuit_;
  Wires left_;
  Wires right_;
  Variables undecided_;
  std::unordered_map<Formula, Lit> from_left_;
};

}  // namespace ltlsplit::core
