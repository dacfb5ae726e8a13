#pragma once

#include "apps/cli/command.hpp"

namespace ltlsplit::cli {

/// The default comes first.
Commands all_commands();

/// Picks the command and runs it. `arguments` does not include the program's name.
ExitCode run_program(std::vector<std::string> arguments);

}  // namespace ltlsplit::cli
