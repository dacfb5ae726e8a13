#include "present/text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {

std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const auto [code, length] = character_at(text, 0);
    const bool stray_byte = code == kUndecodable && length == 1;
    const bool steers =
        (is_control(code) && code != '\n' && code != '\t') || is_direction_mark(code);
    if (stray_byte || (steers && code < ' ')) {
      result += fmt::format("\\x{:02x}", static_cast<unsigned char>(text[0]));
    } else if (steers) {
      result += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(code));
    } else {
      result += text.substr(0, length);
    }
    text.remove_prefix(length);
  }
  return result;
}

std::size_t display_width(std::string_view text) {
  std::size_t columns = 0;
  while (!text.empty()) {
    const auto [code, length] = character_at(text, 0);
    columns += columns_of(code);
    text.remove_prefix(length);
  }
  return columns;
}

std::string padded_to(std::size_t columns, const std::string& text) {
  return text + std::string(columns - std::min(columns, display_width(text)), ' ');
}

std::vector<std::string> folded_lines(std::string_view text, std::size_t columns) {
  std::vector<std::string> lines(1);
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    if (!lines.back().empty() && display_width(lines.back()) + 1 + display_width(word) > columns) {
      lines.emplace_back();
    }
    lines.back().append(lines.back().empty() ? "" : " ").append(word);
    text.remove_prefix(std::min(word.size() + 1, text.size()));
  }
  return lines;
}

std::string as_shell_word(const std::string& text) {
  constexpr std::string_view kHarmless =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-=.,/";
  if (!text.empty() && text.find_first_not_of(kHarmless) == std::string::npos) return text;
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + '\'';
}

std::string counted(std::size_t count, const std::string& noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string set_text(const Variables& set) { return printable(in_braces(set)); }

std::string partition_text(const Partition& partition) { return joined(partition, " ", set_text); }

}  // namespace ltlsplit::core
