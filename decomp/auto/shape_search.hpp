// Looks for a dependence among the lassos of one shape.
//
// Idea: one SAT problem holds two models on shared inputs. The join for a cut reads each output
// from one of them, so it needs new gates only where the formula mixes the two sides.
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

class ShapeSearch {
 public:
  /// The two models may differ in `undecided` only, which is an independent set.
  ShapeSearch(const Specification& spec, const Variables& undecided, Shape shape, Budget& budget);

  /// Throws LimitReached.
  std::optional<Dependence> dependence(const Variables& V, Budget& budget);

 private:
  const Specification& spec_;
  Subformulas phi_;
  Circuit circuit_;
  Wires left_;
  Wires right_;
};

}  // namespace ltlsplit::core
