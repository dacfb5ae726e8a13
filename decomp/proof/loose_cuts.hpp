// Proves independent the sets that only loose pieces cross (../local/loose_pieces.hpp).
//
// Idea: a `cut` costs as much as the whole formula, so k sets cannot have one each. Number them,
// and cut once for each bit, between the sets that have it and the rest. For these cuts φ is
// replaced by the conjunction of its pieces, and each piece that crosses is proved from its own
// few premises.
//
// Guarantee: afterwards each of the sets is a union of regions, and φ is what it was.
//
// Tests: tests/decomp/locality_test.cpp; the property "certified-partitions".
#pragma once

#include "automata/proof/refuter.hpp"
#include "decomp/local/pieces.hpp"
#include "decomp/projection.hpp"

namespace ltlsplit::core {

void write_loose_cuts(Refuter& refuter, const Projections& phi, const Pieces& pieces,
                      const std::vector<LoosePiece>& loose);

}  // namespace ltlsplit::core
