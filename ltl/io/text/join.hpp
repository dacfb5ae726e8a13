// Lists and sets as text.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "ltl/formula.hpp"

namespace ltlsplit::core {

/// The text of each item, with the separator between them: `joined(set, ", ", &Formula::name)`.
template <class Items, class TextOf = std::identity>
std::string joined(const Items& items, std::string_view separator, TextOf text_of = {}) {
  std::string text;
  std::string_view before;
  for (const auto& item : items) {
    text.append(before).append(std::invoke(text_of, item));
    before = separator;
  }
  return text;
}

/// "{a, b}"
template <class Items, class TextOf = std::identity>
std::string in_braces(const Items& items, TextOf text_of = {}) {
  return '{' + joined(items, ", ", text_of) + '}';
}

/// The names as they are, neither quoted nor made safe for a terminal.
inline std::string in_braces(const Variables& set) { return in_braces(set, &Formula::name); }

}  // namespace ltlsplit::core
