// Rewrites the pieces that cross blocks, each from its neighbourhood alone.
//
// Idea: a crossing piece and a few pieces near it that do not cross are a small specification.
// Find parts for that (localise.hpp), and put what they add to the neighbours in the piece's place.
// Neighbourhoods that differ only in their names are worked out once.
//
// Guarantee: the result is equivalent to φ. The neighbours stay, and beside them the model checker
// has proved the piece equivalent to what replaces it. A piece for which that fails stays too.
//
// Tests: tests/decomp/locality_test.cpp; the property "untied-pieces".
#pragma once

#include "decomp/dc.hpp"

namespace ltlsplit::core {

/// With fewer than `fewest` crossing pieces, φ itself. Throws LimitReached and GaveUp.
Formula untie_locally(const Specification& spec, const Partition& blocks,
                      const Environment& environment, std::size_t fewest = 24);

}  // namespace ltlsplit::core
