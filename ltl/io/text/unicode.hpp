// The little that the readers need to know about UTF-8.
#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace ltlsplit::core {

/// Stands for bytes that are not UTF-8.
constexpr char32_t kUndecodable = 0xFFFD;

struct Character {
  char32_t code = 0;
  std::size_t length = 0;
};

/// The character that starts at `offset`: of length 0 at the end, and kUndecodable of length 1
/// for a stray byte.
Character character_at(std::string_view text, std::size_t offset);
/// Where the character that covers the byte at `offset` starts.
std::size_t start_of_character(std::string_view text, std::size_t offset);
/// Appends kUndecodable for a number that is no character.
void append_utf8(std::string& text, char32_t code);

constexpr bool is_ascii_digit(char32_t c) { return c >= '0' && c <= '9'; }
constexpr bool is_ascii_letter(char32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool is_ascii_alphanumeric(char32_t c) { return is_ascii_letter(c) || is_ascii_digit(c); }
/// Includes the non-breaking and zero-width spaces that come with pasted text.
bool is_blank(char32_t c);
/// Would move the cursor, reorder text or start an escape sequence in a terminal.
bool is_control(char32_t c);
/// Invisible, and may reorder its neighbours. A name may hold one, but a terminal is not sent it.
bool is_direction_mark(char32_t c);
/// A letter of some alphabet, outside ASCII.
bool is_foreign_letter(char32_t c);
/// How wide a terminal draws it.
std::size_t columns_of(char32_t c);

/// The offset of the first character from `offset` on that is not blank.
std::size_t skip_blanks(std::string_view text, std::size_t offset);
std::string_view trim_blanks(std::string_view text);

/// The natural number that is all of `text`, if it fits the type.
template <class Number>
std::optional<Number> natural_in(std::string_view text) {
  Number value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || std::cmp_less(value, 0))
    return {};
  return value;
}

}  // namespace ltlsplit::core
