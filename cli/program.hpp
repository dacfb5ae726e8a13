#pragma once

#include <vector>

#include "cli/report.hpp"

namespace ltlsplit::cli {

/// Picks the command and runs it. `arguments` does not include the program's name.
ExitCode run_program(std::vector<std::string> arguments);

}  // namespace ltlsplit::cli
