// The proof that we are right, where a tool under test disagrees and no trace can show it.
#pragma once

#include "api/method.hpp"
#include "proptests/crosscheck/trial.hpp"

namespace ltlsplit::core {

/// A checked certificate. Empty for any other finding, and after a limit.
std::string certificate_of_case(const Case& found, const Method& method,
                                const Allowance& allowance);

}  // namespace ltlsplit::core
