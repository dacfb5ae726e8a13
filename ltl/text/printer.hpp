#pragma once

#include <ostream>
#include <string>

#include "ltl/formula.hpp"

namespace ltlsplit::core {

/// In Spot's syntax. `parse_formula` reads it back to the same formula.
std::string to_string(Formula f);
std::ostream& operator<<(std::ostream& out, Formula f);

}  // namespace ltlsplit::core
