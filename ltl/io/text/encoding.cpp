#include "ltl/io/text/encoding.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "ltl/errors.hpp"
#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/limits.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

struct WideEncoding {
  std::size_t width;
  bool big_endian;

  char32_t unit(std::string_view bytes, std::size_t offset) const {
    char32_t value = 0;
    for (std::size_t i = 0; i < width; ++i) {
      const std::size_t next = offset + (big_endian ? i : width - 1 - i);
      value = value << 8U | static_cast<unsigned char>(bytes[next]);
    }
    return value;
  }
};

/// By its mark, or else because most of the first units are ASCII.
std::optional<WideEncoding> wide_encoding_of(std::string_view bytes) {
  constexpr std::array<WideEncoding, 4> kWide{{{4, false}, {4, true}, {2, false}, {2, true}}};
  constexpr std::size_t kSampledUnits = 256;
  for (const WideEncoding& encoding : kWide) {
    const std::size_t units = std::min(bytes.size() / encoding.width, kSampledUnits);
    std::size_t ascii = 0;
    for (std::size_t i = 0; i < units; ++i) {
      const char32_t unit = encoding.unit(bytes, i * encoding.width);
      if (i == 0 && unit == 0xFEFF) return encoding;
      if (unit > 0 && unit < 0x80) ++ascii;
    }
    if (2 * ascii > units) return encoding;
  }
  return std::nullopt;
}

[[noreturn]] void fail_for_source(const Source& source, const std::string& cause) {
  throw InputError(on_one_line(source.name) + ": " + cause);
}

std::string from_wide(const Source& source, WideEncoding encoding) {
  const std::string_view bytes = source.bytes;
  if (bytes.size() % encoding.width != 0) {
    fail_for_source(source, "this UTF-" + std::to_string(8 * encoding.width) +
                                " text ends in the middle of a character; save it again as UTF-8");
  }
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += encoding.width) {
    char32_t code = encoding.unit(bytes, at);
    if (encoding.width == 2 && code >> 10U == 0xD800 >> 10U && at + 2 < bytes.size() &&
        encoding.unit(bytes, at + 2) >> 10U == 0xDC00 >> 10U) {
      at += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U | (encoding.unit(bytes, at) & 0x3FFU));
    }
    append_utf8(text, code);
  }
  return text;
}

std::string normalised(std::string_view bytes) {
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  // DOS editors end a file with Ctrl-Z.
  if (bytes.ends_with('\x1A')) bytes.remove_suffix(1);
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const auto plain = static_cast<std::size_t>(
        std::find_if(bytes.begin(), bytes.end(),
                     [](char c) { return c == '\r' || static_cast<unsigned char>(c) >= 0x80; }) -
        bytes.begin());
    text.append(bytes.substr(0, plain));
    bytes.remove_prefix(plain);
    if (bytes.empty()) break;
    const Character c = character_at(bytes, 0);
    const auto byte = static_cast<unsigned char>(bytes[0]);
    if (c.code == '\r') {
      if (!bytes.starts_with("\r\n") && !bytes.starts_with("\r\r\n")) text += '\n';
    } else if (byte == 0xA0 || byte == 0xAC) {
      // The non-breaking space and ¬ are the same in all of the Latin and Windows code pages.
      append_utf8(text, byte);
    } else {
      text.append(bytes.substr(0, c.length));
    }
    bytes.remove_prefix(c.length);
  }
  return text;
}

void refuse_known_signatures(const Source& source) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kSignatures{{
      {"\x1F\x8B", "compressed with gzip; unpack it first"},
      {"\xFD\x37zXZ", "compressed with xz; unpack it first"},
      {"PK\x03\x04", "a zip archive or an office document; save the specification as plain text"},
      {"%PDF-", "a PDF document; save the specification as plain text"},
      {"{\\rtf", "rich text (RTF); save the specification as plain text"},
      {"HOA:", "an automaton in HOA, not a formula or TLSF"},
  }};
  for (const auto& [signature, what] : kSignatures) {
    if (source.bytes.starts_with(signature))
      fail_for_source(source, "this is " + std::string(what));
  }
}

}  // namespace

std::string decode(const Source& source) {
  if (source.bytes.size() > kMaxFileBytes) {
    fail_for_source(source, "this is larger than the limit of " +
                                std::to_string(kMaxFileBytes >> 20U) + " MiB");
  }
  refuse_known_signatures(source);
  const std::optional<WideEncoding> wide = wide_encoding_of(source.bytes);
  std::string text = wide ? normalised(from_wide(source, *wide)) : normalised(source.bytes);
  if (const std::size_t nul = text.find('\0'); nul != std::string::npos) {
    throw InputError(Text{source.name, text, source.first_line}.remark(
        nul, "there is a NUL byte here, so this is binary data, not text"));
  }
  return text;
}

}  // namespace ltlsplit::core
