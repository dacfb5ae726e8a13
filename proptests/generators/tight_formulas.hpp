// Formulas with few models or none. A wrong "unsatisfiable" has no lasso to expose it, and shows
// only on these.
#pragma once

#include "proptests/generators/generators.hpp"

namespace ltlsplit::core {

/// Transition rules and fairness demands. About nine are what it takes to exclude every trace.
Formula tight_system(Random& random, const Variables& variables, std::size_t most_rules);

/// Such a system, an independence query, or the claim that two nearly equal formulas differ.
Generated nearly_unsatisfiable(FormulaStore& store, Random& random);

}  // namespace ltlsplit::core
