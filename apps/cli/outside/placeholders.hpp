// A user's command with the placeholders of Spot's ltlcross.
//
//   %f %s   the formula in Spot's or Spin's syntax, quoted for the shell
//   %F %S   a file that holds it
//   %O      the file for the answer, in place of standard output; %H and %N are the same
//   %[MW^]f first rewrites M, W or xor away
//   %%      a percent sign
#pragma once

#include "apps/cli/outside/process.hpp"
#include "ltl/formula.hpp"

namespace ltlsplit::cli {

/// Throws InputError for an unknown placeholder.
void check_placeholders(const std::string& command);

/// As `run_process`, with what the command wrote to %O as its output. The files are removed
/// afterwards. Throws InputError if the formula cannot be given in that way.
ProcessResult run_with_placeholders(const std::string& command, Formula f, std::string_view input,
                                    Budget& budget);

}  // namespace ltlsplit::cli
