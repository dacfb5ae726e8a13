#include "ltl/io/text/unicode.hpp"

#include <utf8proc.h>

#include <array>

namespace ltlsplit::core {
namespace {

const utf8proc_property_t& unicode_property(char32_t c) {
  return *utf8proc_get_property(static_cast<utf8proc_int32_t>(c));
}

bool separates_lines(char32_t c) {
  const auto category = unicode_property(c).category;
  return category == UTF8PROC_CATEGORY_ZL || category == UTF8PROC_CATEGORY_ZP;
}

}  // namespace

Character character_at(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return {};
  const auto* bytes = reinterpret_cast<const utf8proc_uint8_t*>(text.data() + offset);
  if (bytes[0] < 0x80) return {bytes[0], 1};
  utf8proc_int32_t code = 0;
  const auto length = utf8proc_iterate(bytes, std::ssize(text.substr(offset)), &code);
  if (length < 0) return {kUndecodable, 1};
  return {static_cast<char32_t>(code), static_cast<std::size_t>(length)};
}

std::size_t start_of_character(std::string_view text, std::size_t offset) {
  while (offset > 0 && (static_cast<unsigned char>(text[offset]) & 0xC0U) == 0x80) --offset;
  return offset;
}

void append_utf8(std::string& text, char32_t code) {
  if (!utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(code))) code = kUndecodable;
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  text.append(bytes.begin(), bytes.begin() + length);
}

bool is_blank(char32_t c) {
  if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r');
  constexpr std::u32string_view kZeroWidthSpaces = U"\u200B\u2060\uFEFF";
  constexpr char32_t kOghamSpace = 0x1680;  // which is drawn as a line
  return (unicode_property(c).category == UTF8PROC_CATEGORY_ZS && c != kOghamSpace) ||
         separates_lines(c) || kZeroWidthSpaces.find(c) != std::u32string_view::npos;
}

bool is_control(char32_t c) {
  switch (unicode_property(c).bidi_class) {
    case UTF8PROC_BIDI_CLASS_LRE:
    case UTF8PROC_BIDI_CLASS_RLE:
    case UTF8PROC_BIDI_CLASS_LRO:
    case UTF8PROC_BIDI_CLASS_RLO:
    case UTF8PROC_BIDI_CLASS_PDF:
    case UTF8PROC_BIDI_CLASS_LRI:
    case UTF8PROC_BIDI_CLASS_RLI:
    case UTF8PROC_BIDI_CLASS_FSI:
    case UTF8PROC_BIDI_CLASS_PDI: return true;
    default: return unicode_property(c).category == UTF8PROC_CATEGORY_CC || separates_lines(c);
  }
}

bool is_direction_mark(char32_t c) { return c == 0x061C || c == 0x200E || c == 0x200F; }

bool is_foreign_letter(char32_t c) {
  // Whole blocks, not Unicode's letters: those lack the vowel signs of many scripts, and include
  // the mathematical letters that are operators here. Spot reads a combining overline as a
  // negation.
  return (c >= 0xC0 && c < 0x2B0 && c != U'×' && c != U'÷') || (c >= 0x386 && c < 0x1680) ||
         (c >= 0x1E00 && c < 0x2000) || (c >= 0x3041 && c < 0xD7A4);
}

std::size_t columns_of(char32_t c) { return unicode_property(c).charwidth; }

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
