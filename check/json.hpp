// JSON strings. The source file also reads the specification.
#pragma once

#include <string>
#include <string_view>

namespace ltlsplit::check {

/// The value of a JSON string, which may have blanks around it.
std::string from_json(std::string_view json);

/// A JSON string of printable ASCII, which is safe to show in a terminal.
std::string to_json(std::string_view text);

}  // namespace ltlsplit::check
