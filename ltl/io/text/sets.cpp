#include "ltl/io/text/sets.hpp"

#include "ltl/io/text/names.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {

std::vector<std::string_view> read_printed_set(const Text& text, std::size_t& at) {
  constexpr std::string_view kEmptySet = "∅";
  const std::string_view all = text.content;
  const std::size_t start = at = skip_blanks(all, at);
  std::vector<std::string_view> members;
  if (all.substr(at).starts_with(kEmptySet)) {
    at += kEmptySet.size();
    return members;
  }
  if (!all.substr(at).starts_with('{')) text.fail(at, "expected a set of variables, as in {p, a}");
  std::size_t depth = 0;
  for (std::size_t member = ++at; at < all.size();) {
    const char c = all[at];
    if (c == '(' || c == '[') ++depth;
    if ((c == ')' || c == ']') && depth > 0) --depth;
    if (c == '{') break;
    if (c == '}' || (c == ',' && depth == 0)) {
      const std::string_view name = trim_blanks(all.substr(member, at - member));
      if (name.empty() && (c == ',' || !members.empty())) text.fail(at, "expected a variable");
      if (!name.empty()) members.push_back(name);
      member = ++at;
      if (c == '}') return members;
    } else {
      at += std::max<std::size_t>(quoted_length(all.substr(at)), 1);
    }
  }
  text.fail(start, "this '{' is never closed");
}

}  // namespace ltlsplit::core
