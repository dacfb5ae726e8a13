#pragma once

#include <functional>
#include <string_view>

namespace ltlsplit::core {

/// Whether a name contains a match.
using NamePattern = std::function<bool(std::string_view)>;

/// From an ECMAScript regular expression. Throws std::invalid_argument with the cause.
NamePattern compile_pattern(std::string_view expression);

}  // namespace ltlsplit::core
