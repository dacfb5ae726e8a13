// The command line. Only the sources in this folder include CLI11, which is slow to compile: they
// fill the plain structs of commands/, and call the command.
#pragma once

#include "apps/cli/report.hpp"

namespace ltlsplit::cli {

/// Picks the command and runs it. `arguments` does not include the program's name.
ExitCode run_program(std::vector<std::string> arguments);

std::string man_page();
std::string bash_completion();

}  // namespace ltlsplit::cli
