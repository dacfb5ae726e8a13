// Large specifications in miniature: rules about one output, and rules that seem to tie two.
#pragma once

#include "proptests/generators/generators.hpp"

namespace ltlsplit::core {

/// The rules stand under up to two assumptions, which may be nested. Sometimes it is a
/// specification of another kind.
Generated local_rules(FormulaStore& store, Random& random);

}  // namespace ltlsplit::core
