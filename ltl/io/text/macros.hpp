// The `#define` lines of a Spin property, expanded as text, as the C preprocessor does for Spin.
//
// Idea: a stack of texts that are being scanned, with the body of the innermost macro on top.
//
// Guarantee: every line keeps its number, and the expansion ends. Other directives stay comments,
// with a warning.
//
// Tests: tests/ltl/formats_test.cpp.
#pragma once

#include "ltl/io/text/lexer.hpp"

namespace ltlsplit::core {

/// A text that was made from what the user wrote.
struct MadeText {
  std::string content;
  Origin origin;
  /// The macros that are defined at the end.
  std::vector<std::string> macros = {};

  Text view(const Text& written) const {
    return {written.name, content, written.first_line, &origin};
  }
};

/// Nothing if the text has no directive. Throws InputError.
std::optional<MadeText> expand_macros(const Text& text, const ParseOptions& options,
                                      std::vector<std::string>& warnings);

}  // namespace ltlsplit::core
