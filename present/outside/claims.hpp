// Reading what solvers and decomposers print. Each is the `read` of a Protocol.
//
// "Unsatisfiable" cannot be checked, so it is read only from the exact words. Everything here
// throws InputError for anything else. Variables that a solver leaves open are false.
#pragma once

#include "proptests/crosscheck/tool.hpp"

namespace ltlsplit::core {

using ClaimReader = Claim(const std::string& output, const Specification& question, Budget& budget);

ClaimReader read_spot_output;
ClaimReader read_nusmv_output;
ClaimReader read_black_output;
ClaimReader read_aalta_output;
/// "sat", "unsat" or "unknown" on the first line, in either case.
ClaimReader read_plain_output;
/// A line as `decompose --json` prints it.
ClaimReader read_decomposition;

}  // namespace ltlsplit::core
