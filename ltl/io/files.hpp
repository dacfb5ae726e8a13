// Loading what the readers read. Everything here throws InputError.
#pragma once

#include "ltl/io/reader.hpp"

namespace ltlsplit::core {

Source load_file(const std::string& path);
Source load_standard_input();

/// Adds NAME.part from beside a formula file, if the options name no variables.
ReadOptions with_neighbour(ReadOptions options, const Source& file);

}  // namespace ltlsplit::core
