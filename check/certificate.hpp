// Reads a certificate line by line, hands each step to its rule, and checks the claim.
//
// The formula and the variables come from the specification alone. The first check that fails ends
// the work, so every line builds on lines that are proved.
// Tested by all of tests/check/, and fuzzed by tests/fuzz/certificate.cpp.
#pragma once

#include "check/check.hpp"
#include "check/meter.hpp"

namespace ltlsplit::check {

/// `check`, with limits that may be lower than the usual ones.
Verdict check_within(const Limits& limits, const Specification& specification,
                     std::istream& certificate, const std::function<void()>& each_line = {});

}  // namespace ltlsplit::check
