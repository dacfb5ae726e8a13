#pragma once

#include <string_view>

#include "ltl/formula.hpp"

namespace ltlsplit::core {

/// Reads one formula in Spot's syntax. Throws InputError.
Formula parse_formula(FormulaStore& store, std::string_view text);

}  // namespace ltlsplit::core
