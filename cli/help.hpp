#pragma once

#include "cli/command.hpp"

namespace ltlsplit::cli {

using Commands = std::vector<std::unique_ptr<Command>>;

std::string program_help(const Commands& commands);
std::string command_help(const Command::About& about, const Options& options);

}  // namespace ltlsplit::cli
