#pragma once

#include "apps/cli/command.hpp"

namespace ltlsplit::cli {

constexpr const char* kDescription =
    "Finds the finest partition of an LTL specification's outputs into independent sets. Without "
    "a command it runs decompose. 'ltlsplit COMMAND --help' lists a command's options, and "
    "'ltlsplit --version' gives the version.";
constexpr const char* kExitCodes =
    "0 answered, or yes; 1 no; 2 bad usage or input; 3 stopped early, and what was printed is "
    "still true; 4 a bug in ltlsplit.";

std::string program_help(const Commands& commands);
std::string command_help(const Command::About& about, const Options& options);

}  // namespace ltlsplit::cli
