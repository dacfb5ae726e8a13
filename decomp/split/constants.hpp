// Takes the outputs that never change out of φ, and states their values beside it.
//
// Idea: such an output is a block of its own. Take those that do not change in one model, and ask
// for a model in which one of them has the other value somewhere. Each answer rules some out.
//
// Guarantee: the result is equivalent to φ. Only what the model checker has proved constant goes.
//
// Tests: tests/decomp/split_test.cpp; the property "constant-outputs".
#pragma once

#include "decomp/dc.hpp"

namespace ltlsplit::core {

/// Throws LimitReached and GaveUp.
Formula with_constants_apart(Formula phi, const Partition& blocks, const Environment& environment);

}  // namespace ltlsplit::core
