// Reads a formula as `ltlsplit convert` prints it.
//
// That text never relies on precedence: unary operators bind tightest, and only chains of one of
// &, | and xor go without parentheses. Text that two readers could take differently is refused.
// Tested by tests/check/reading_test.cpp, and against the product in agreement_test.cpp.
#pragma once

#include <string_view>

#include "check/nodes.hpp"

namespace ltlsplit::check {

Literal parse_formula(std::string_view text, Nodes& nodes, Meter& meter);

}  // namespace ltlsplit::check
