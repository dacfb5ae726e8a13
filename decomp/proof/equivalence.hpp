// Proves that the parts of a split are together equivalent to φ.
//
// Idea: as in split/proof.hpp, both sides are taken apart into pieces under assumptions, and a
// piece that the other side has too needs no proof. The engine refutes the negation of each other
// piece, if possible from a few pieces near it. What remains is propositional.
//
// Guarantee: it knows nothing of how the parts were found, so it serves for every rule of `split`.
//
// Tests: the property "certified-parts".
#pragma once

#include "automata/proof/refuter.hpp"

namespace ltlsplit::core {

/// That φ implies each part, and then that the parts imply φ.
Clauses prove_equivalence(Refuter& refuter, Formula phi, const std::vector<Formula>& parts);

}  // namespace ltlsplit::core
