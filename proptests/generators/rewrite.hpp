// Random rewriting by the laws of LTL. Every result is equivalent to what it was made from.
//
// Tests: the properties "evaluator" and "planted-sets".
#pragma once

#include "proptests/generators/random.hpp"

namespace ltlsplit::core {

/// Applies a law at a random subformula, `steps` times.
Formula rewrite(Random& random, Formula f, std::size_t steps);

/// The conjunction of one or more parts, written so that a conjunct mentions several of them.
Formula hidden_conjunction(Random& random, std::vector<Formula> parts);

}  // namespace ltlsplit::core
