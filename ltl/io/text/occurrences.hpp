// Where a formula mentions its variables, and the warning for `Grant` read as `G rant`.
#pragma once

#include <string>
#include <vector>

#include "ltl/io/text/lexer.hpp"

namespace ltlsplit::core {

/// Where a variable is first mentioned.
struct FirstOccurrence {
  Formula variable;
  std::size_t offset = 0;
  /// As in Token.
  std::string_view cut_from;
  /// Whether the variable occurs anywhere as a whole word.
  bool stands_alone = false;
};

/// Warns of each word that was cut into operators and a name that looks like no other variable.
void warn_of_cut_words(const Text& text, const std::vector<FirstOccurrence>& occurrences,
                       const ParseOptions& options, std::vector<std::string>& warnings);

}  // namespace ltlsplit::core
