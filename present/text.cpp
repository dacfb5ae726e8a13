#include "present/text.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>

namespace ltlsplit::core {
namespace {

constexpr utf8proc_int32_t kStrayByte = -1;

/// Takes the first character off `text`, or the first byte if that starts no character.
utf8proc_int32_t take_character(std::string_view& text) {
  utf8proc_int32_t code = kStrayByte;
  const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                       static_cast<utf8proc_ssize_t>(text.size()), &code);
  text.remove_prefix(length > 0 ? static_cast<std::size_t>(length) : 1);
  return length > 0 ? code : kStrayByte;
}

bool steers_a_terminal(utf8proc_int32_t code) {
  const utf8proc_property_t& property = *utf8proc_get_property(code);
  switch (property.category) {
    case UTF8PROC_CATEGORY_CC: return code != '\n' && code != '\t';
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP: return true;
    // An invisible character that takes part in ordering the text. Joiners do not.
    case UTF8PROC_CATEGORY_CF:
      return code <= 0xFFFF && property.bidi_class != UTF8PROC_BIDI_CLASS_BN;
    default: return false;
  }
}

}  // namespace

std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::string_view rest = text;
    const utf8proc_int32_t code = take_character(text);
    if (code != kStrayByte && !steers_a_terminal(code)) {
      result += rest.substr(0, rest.size() - text.size());
    } else if (code < ' ') {
      result += fmt::format("\\x{:02x}", static_cast<unsigned char>(rest[0]));
    } else {
      result += fmt::format("\\u{:04x}", code);
    }
  }
  return result;
}

std::size_t display_width(std::string_view text) {
  std::size_t columns = 0;
  while (!text.empty()) {
    const utf8proc_int32_t code = take_character(text);
    columns += code == kStrayByte ? 1 : static_cast<std::size_t>(utf8proc_charwidth(code));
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

std::string counted(std::size_t count, const std::string& noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string set_text(const Variables& set) { return printable(in_braces(set)); }

std::string partition_text(const Partition& partition) { return joined(partition, " ", set_text); }

}  // namespace ltlsplit::core
