#pragma once

#include <string>

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/tlsf/syntax.hpp"

namespace ltlsplit::core::tlsf {

/// The result views `text`. Throws InputError.
Document parse_document(const Text& text, std::vector<std::string>& warnings);

}  // namespace ltlsplit::core::tlsf
