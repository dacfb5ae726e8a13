// Telling what a text is that could not be read as formulas.
#pragma once

#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::core {

/// If the text is in a format that ltlsplit knows and does not read, throws an InputError that says
/// which, and what to do.
void refuse_other_formats(const Text& text);

}  // namespace ltlsplit::core
