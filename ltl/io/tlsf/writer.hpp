#pragma once

#include <string>
#include <string_view>

#include "ltl/specification.hpp"

namespace ltlsplit::core {

/// Basic TLSF, with the specification's Mealy or Moore semantics, that reads back as an equivalent
/// formula over the same variables. Throws InputError for a name that TLSF cannot spell; see
/// `with_spellable_names`.
std::string to_tlsf(const Specification& specification, std::string_view title,
                    std::string_view description = "Written by ltlsplit");

}  // namespace ltlsplit::core
