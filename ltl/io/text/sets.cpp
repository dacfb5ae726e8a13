#include "ltl/io/text/sets.hpp"

#include "ltl/io/text/names.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

/// `name` is a view of the text that ends before `end`.
std::string_view checked(const Text& text, std::string_view name, std::size_t end) {
  if (name.empty() || name == "\"\"") text.fail(end, "expected a variable");
  const auto start = static_cast<std::size_t>(name.data() - text.content.data());
  for (std::size_t at = 0; at < name.size(); at += character_at(name, at).length) {
    const char32_t code = character_at(name, at).code;
    if (is_control(code) || code == kUndecodable) text.fail_at_character(start + at);
  }
  return name;
}

}  // namespace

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
      if (!name.empty() || c == ',' || !members.empty()) members.push_back(checked(text, name, at));
      member = ++at;
      if (c == '}') return members;
    } else {
      at += std::max<std::size_t>(quoted_length(all.substr(at)), 1);
    }
  }
  text.fail(start, "this '{' is never closed");
}

}  // namespace ltlsplit::core
