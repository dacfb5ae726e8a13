// Proofs of the steps of automata/fast/reduction.hpp.
//
// Idea: a step keeps only satisfiability, but a refutation needs only that the formula before it
// implies the one after it, and that is valid. It starts at the leaves that were replaced. A
// variable of one polarity implies true, or is implied by false; any other replacement follows from
// a conjunct. The template carries this up, in the direction of each subformula's polarity.
//
// Tests: tests/proptests/certificate_test.cpp; the property "certified-sat".
#pragma once

#include "automata/fast/reduction.hpp"
#include "automata/proof/derivation.hpp"

namespace ltlsplit::core {

/// !before | after
Clause prove_reduction(Derivation& derivation, const ReductionStep& step);

}  // namespace ltlsplit::core
