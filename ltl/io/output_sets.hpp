// Sets of outputs that a user names. Everything here throws InputError, whose message starts with
// `option`, such as "--set".
#pragma once

#include "ltl/specification.hpp"

namespace ltlsplit::core {

/// From a comma-separated list of names and /regular expressions/, or a printed set, `{a, b}`.
/// Each output comes once, in the list's order.
Variables find_outputs(const Specification& specification, std::string_view list,
                       std::string_view option);

/// From lists with ';' between them, or printed sets: `a,b;c` or `{a, b} {c}`.
std::vector<Variables> find_output_sets(const Specification& specification, std::string_view text,
                                        std::string_view option);

}  // namespace ltlsplit::core
