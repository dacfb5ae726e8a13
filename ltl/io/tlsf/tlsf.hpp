// TLSF, the format of the synthesis competition.
//
// Source: Jacobs, Klein and Schirmer, "A high-level LTL synthesis format: TLSF v1.1" (2016). Tests:
// tests/ltl/tlsf_test.cpp.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/specification.hpp"

namespace ltlsplit::core {

/// Whether the text starts as a TLSF file does.
bool is_tlsf(const Text& text);

/// The formula that the file stands for, over its declared signals. Each of `params` is "n=3".
/// Throws InputError.
Specification read_tlsf(FormulaStore& store, const Text& text, std::span<const std::string> params,
                        std::vector<std::string>& warnings, bool keeps_places = false);

}  // namespace ltlsplit::core
