// Removes from φ what ties outputs together in the text but means nothing.
//
// Idea: an implication may have an assumption that is always or never met, an output may never
// matter, and a temporal subformula may have the same value on every model. Each such removal is
// tried in turn.
//
// Guarantee: a removal is kept only if the model checker proves that φ's meaning stays as it is.
//
// Tests: tests/decomp/split_test.cpp; the property "parts".
#pragma once

#include "decomp/dc.hpp"

namespace ltlsplit::core {

/// Throws LimitReached and GaveUp.
Formula without_redundancy(Formula phi, const Partition& blocks, const Environment& environment);

}  // namespace ltlsplit::core
