#include "ltl/io/text/unicode.hpp"

#include <algorithm>
#include <boost/nowide/utf/utf.hpp>
#include <iterator>

// Debian has no utf8proc for the browser. There, wcwidth knows Unicode whatever the locale is.
#ifdef __EMSCRIPTEN__
#include <cwchar>
#else
#include <utf8proc.h>
#endif

namespace ltlsplit::core {
namespace {

namespace utf = boost::nowide::utf;

bool separates_lines(char32_t c) { return c == 0x2028 || c == 0x2029; }

}  // namespace

Character character_at(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return {};
  const char* const start = text.data() + offset;
  const char* end = start;
  const utf::code_point code = utf::utf_traits<char>::decode(end, text.data() + text.size());
  if (!utf::is_valid_codepoint(code)) return {kUndecodable, 1};
  return {code, static_cast<std::size_t>(end - start)};
}

std::size_t start_of_character(std::string_view text, std::size_t offset) {
  while (offset > 0 && (static_cast<unsigned char>(text[offset]) & 0xC0U) == 0x80) --offset;
  return offset;
}

void append_utf8(std::string& text, char32_t code) {
  utf::utf_traits<char>::encode(utf::is_valid_codepoint(code) ? code : kUndecodable,
                                std::back_inserter(text));
}

bool is_blank(char32_t c) {
  if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r');
  constexpr std::u32string_view kSpaces = U"\u00A0\u202F\u205F\u2060\u3000\uFEFF";
  return (c >= 0x2000 && c <= 0x200B) || separates_lines(c) ||
         kSpaces.find(c) != std::u32string_view::npos;
}

bool is_control(char32_t c) {
  const bool reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  return c < ' ' || (c >= 0x7F && c <= 0x9F) || reorders || separates_lines(c);
}

bool is_direction_mark(char32_t c) { return c == 0x061C || c == 0x200E || c == 0x200F; }

bool is_foreign_letter(char32_t c) {
  // Whole blocks, not Unicode's letters: those lack the vowel signs of many scripts, and include
  // the mathematical letters that are operators here. Spot reads a combining overline as a
  // negation.
  return (c >= 0xC0 && c < 0x2B0 && c != U'×' && c != U'÷') || (c >= 0x386 && c < 0x1680) ||
         (c >= 0x1E00 && c < 0x2000) || (c >= 0x3041 && c < 0xD7A4);
}

std::size_t columns_of(char32_t c) {
#ifdef __EMSCRIPTEN__
  return static_cast<std::size_t>(std::max(wcwidth(static_cast<wchar_t>(c)), 0));
#else
  return utf8proc_get_property(static_cast<utf8proc_int32_t>(c))->charwidth;
#endif
}

std::size_t skip_blanks(std::string_view text, std::size_t offset) {
  while (offset < text.size() && text[offset] == ' ') ++offset;
  if (offset < text.size() && text[offset] > ' ' && text[offset] <= '~') return offset;
  for (Character c; is_blank((c = character_at(text, offset)).code);) offset += c.length;
  return offset;
}

std::string_view trim_blanks(std::string_view text) {
  text.remove_prefix(skip_blanks(text, 0));
  std::size_t end = 0;
  for (std::size_t at = 0; at < text.size(); at = skip_blanks(text, end)) {
    end = at + character_at(text, at).length;
  }
  return text.substr(0, end);
}

}  // namespace ltlsplit::core
