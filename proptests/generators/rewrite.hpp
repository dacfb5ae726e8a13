// Random rewriting by the laws of LTL. Every result is equivalent to what it was made from, and
// brings in only `allowed` operators.
//
// Tests: the properties "evaluator" and "planted-sets".
#pragma once

#include "proptests/generators/operators.hpp"

namespace ltlsplit::core {

/// Applies a law at a random subformula, `steps` times.
Formula rewrite(Random& random, Formula f, std::size_t steps, const Operators& allowed = {});

/// Whether a conjunction can be written: with &, or with ! and one of | and ->.
bool can_conjoin(const Operators& allowed);
/// The conjunction of one or more parts. This and the next need `can_conjoin`.
Formula plain_conjunction(const std::vector<Formula>& parts, const Operators& allowed);

/// The conjunction of one or more parts, written so that a conjunct mentions several of them.
Formula hidden_conjunction(Random& random, std::vector<Formula> parts,
                           const Operators& allowed = {});

}  // namespace ltlsplit::core
