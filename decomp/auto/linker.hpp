// Independence from below: from a dependence of V to outputs that truly share V's block.
//
// Idea: this is NewParseTrace inside the shape of the three traces. Keep the inputs, the right
// model and the left model's values on V, so that the join stays what it is. Then bind the left
// model to the right one, class by class. A bind that leaves a model is kept, and one that leaves
// none is retracted. Most binds can be kept, so they are tried many at a time, by halves.
//
// Guarantee: if V lies inside one block, so does each class whose bind left no model. Otherwise
// the left model could take that class, with everything else outside V's block, from the right
// model: the result has the same shape, is a model, and obeys every bind (Lemma 6). At least one
// class is named, since with all of them bound the left model would be the join.
//
// Source: the paper's Algorithm 2. Tests: tests/decomp/algorithms_test.cpp; the property
// "linking-rule".
#pragma once

#include "decomp/partition.hpp"

namespace ltlsplit::core {

/// `classes` each lie inside one block, and hold all outputs on which the two models differ.
/// `found.set` is a union of them, from which one is chosen as V. Throws LimitReached.
Link link_from(const Specification& spec, Dependence found, Partition classes, Budget& budget);

}  // namespace ltlsplit::core
