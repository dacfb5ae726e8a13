// Files that hold many formulas.
#pragma once

#include <vector>

#include "ltl/io/text/encoding.hpp"

namespace ltlsplit::core {

/// One source for each line that holds more than blanks or a comment, with macros expanded.
std::vector<Source> lines_of(const Source& source, std::vector<std::string>& warnings);

/// One source for each row of a CSV file: its cell in this column, counted from 1. A negative
/// column skips the header. Throws InputError for a row that is too short.
std::vector<Source> column_of(const Source& source, int column);

}  // namespace ltlsplit::core
