// Sets of names as ltlsplit prints them: `{t, v}`.
#pragma once

#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::core {

/// Reads the set at `at`, which may be `∅`, and moves `at` past it. Each member is a view of the
/// text, with its double quotes if it has any. A comma between brackets is part of a name. Throws
/// InputError.
std::vector<std::string_view> read_printed_set(const Text& text, std::size_t& at);

}  // namespace ltlsplit::core
