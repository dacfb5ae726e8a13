// Independence from below: from a dependence of V to outputs that truly share V's block.
//
// Idea: this is NewParseTrace inside the shape of the three traces. Keep the inputs, the right
// model and the left model's values on V, so that the join stays what it is. Then bind the left
// model to the right one, class by class. A bind that leaves a model is kept, and one that leaves
// none is retracted.
//
// Guarantee: if V lies inside one block, so does each class whose bind left no model. Otherwise
// the left model could take that class, with everything else outside V's block, from the right
// model: the result has the same shape, is a model, and obeys every bind (Lemma 6). At least one
// class is named, since with all of them bound the left model would be the join.
//
// Source: the paper's Algorithm 2. Tests: tests/decomp/algorithms_test.cpp; the property
// "linking-rule".
#pragma once

#include "automata/fast/circuit.hpp"
#include "decomp/partition.hpp"

namespace ltlsplit::core {

class Linker {
 public:
  Linker(const Specification& spec, Shape shape, Budget& budget);

  /// `found` has this linker's shape. `others` are classes, each inside one block, that with
  /// `found.set` make up an independent set. Throws LimitReached.
  Link link(Dependence found, Partition others, Budget& budget);

 private:
  /// The assumptions that give `variables` their values in `lasso`.
  Lits values_of(const Variables& variables, const Lasso& lasso) const;

  const Specification& spec_;
  Circuit circuit_;
  Wires left_;
};

}  // namespace ltlsplit::core
