// Reading what solvers print. In it, p0 stands for variables[0], and so on.
//
// "Unsatisfiable" cannot be checked, so it is read only from the exact words. Everything here
// throws InputError for anything else.
#pragma once

#include "apps/cli/outside/solvers.hpp"

namespace ltlsplit::cli {

Claim read_spot_output(const std::string& output, const Variables& variables, Budget& budget);
Claim read_nusmv_output(const std::string& output, const Variables& variables, Budget& budget);
Claim read_black_output(const std::string& output, const Variables& variables, Budget& budget);
Claim read_aalta_output(const std::string& output, const Variables& variables, Budget& budget);
/// "sat", "unsat" or "unknown" on the first line, in either case.
Claim read_plain_output(const std::string& output);

/// The variable that the neutral name stands for.
Formula neutral_variable(std::string_view name, const Variables& variables);

}  // namespace ltlsplit::cli
