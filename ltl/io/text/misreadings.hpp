// Warnings about names that another tool would read as something else, such as `tt` or `aUb`.
#pragma once

#include "ltl/io/text/parser.hpp"

namespace ltlsplit::core {

/// One for each kind of name; a name in quotes gets none.
void warn_of_misreadings(std::span<const ParsedText> texts, const ParseOptions& options,
                         std::vector<std::string>& warnings);

}  // namespace ltlsplit::core
