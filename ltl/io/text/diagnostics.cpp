#include "ltl/io/text/diagnostics.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cstdio>
#include <vector>

#include "ltl/errors.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

/// Bytes of a long line, or of a long name, that a message shows on each side.
constexpr std::size_t kShownBytes = 60;

std::size_t count_characters(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t at = 0; at < text.size(); at += character_at(text, at).length) ++count;
  return count;
}

std::string_view line_before(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return before.substr(before.rfind('\n') + 1);
}

std::string shortened_at_end(std::string_view text) {
  if (text.size() <= kShownBytes) return on_one_line(text);
  return on_one_line(text.substr(0, start_of_character(text, kShownBytes))) + "...";
}

std::string shortened_at_start(std::string_view text) {
  if (text.size() <= kShownBytes) return on_one_line(text);
  return "..." + on_one_line(text.substr(start_of_character(text, text.size() - kShownBytes)));
}

/// What the user wrote, and the offset in that.
std::pair<std::string_view, std::size_t> as_written(const Text& text, std::size_t offset) {
  if (text.origin == nullptr) return {text.content, offset};
  return {text.origin->content, text.origin->offset_of(offset)};
}

/// Insertions, deletions, replacements and swaps of neighbours; case is free.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  const auto same = [&](std::size_t i, std::size_t j) {
    return std::tolower(static_cast<unsigned char>(a[i - 1])) ==
           std::tolower(static_cast<unsigned char>(b[j - 1]));
  };
  const std::size_t width = b.size() + 1;
  std::vector<std::size_t> table((a.size() + 1) * width);
  const auto d = [&](std::size_t i, std::size_t j) -> std::size_t& { return table[i * width + j]; };
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      d(i, j) = i + j;
      if (i == 0 || j == 0) continue;
      d(i, j) =
          std::min({d(i - 1, j) + 1, d(i, j - 1) + 1, d(i - 1, j - 1) + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j)) {
        d(i, j) = std::min(d(i, j), d(i - 2, j - 2) + 1);
      }
    }
  }
  return table.back();
}

}  // namespace

std::size_t Origin::offset_of(std::size_t made_offset) const {
  const Piece& piece = *--std::ranges::upper_bound(pieces, made_offset, {}, &Piece::offset);
  return piece.from + (piece.is_copy ? made_offset - piece.offset : 0);
}

std::size_t Text::line_of(std::size_t offset) const {
  const auto [written, at] = as_written(*this, offset);
  return first_line + static_cast<std::size_t>(std::ranges::count(written.substr(0, at), '\n'));
}

std::string Text::place(std::size_t offset) const {
  const auto [written, at] = as_written(*this, offset);
  return on_one_line(name) + ':' + std::to_string(line_of(offset)) + ':' +
         std::to_string(count_characters(line_before(written, at)) + 1);
}

std::string Text::remark(std::size_t offset, std::string_view cause) const {
  return place(offset).append(": ").append(cause);
}

std::string Text::message(std::size_t offset, std::string_view cause) const {
  const auto [written, at] = as_written(*this, offset);
  const std::string before = shortened_at_start(line_before(written, at));
  const std::string_view rest = written.substr(std::min(at, written.size()));
  return remark(offset, cause) + "\n  " + before +
         shortened_at_end(rest.substr(0, rest.find('\n'))) + "\n  " +
         std::string(count_characters(before), ' ') + '^';
}

void Text::fail(std::size_t offset, std::string_view cause) const {
  throw InputError(message(offset, cause));
}

void Text::fail_at_character(std::size_t offset) const {
  const Character c = character_at(content, offset);
  if (c.code == kUndecodable) {
    fail(offset, "this character is not valid UTF-8; save the file as UTF-8");
  }
  if (c.code >= U'‘' && c.code <= U'„') {
    fail(offset, "this is a typographic quote; write a plain \" or '");
  }
  std::array<char, 16> number{};
  std::snprintf(number.data(), number.size(), "U+%04X", static_cast<unsigned>(c.code));
  if (is_control(c.code))
    fail(offset, std::string("unexpected control character ") + number.data());
  std::string cause = "unexpected character " + in_quotes(content.substr(offset, c.length));
  if (c.length > 1) cause.append(" (").append(number.data()).append(")");
  fail(offset, cause);
}

void Text::fail_expecting(std::size_t offset, const std::string& what,
                          std::string_view token) const {
  fail(offset, "expected " + what + ", found " + (token.empty() ? "the end" : in_quotes(token)));
}

std::size_t Text::skip_block_comment(std::size_t offset, const char* hint) const {
  std::size_t depth = 0;
  for (std::size_t at = offset; at + 1 < content.size();) {
    const std::string_view pair = content.substr(at, 2);
    if (pair == "*/" && --depth == 0) return at + 2;
    if (pair == "/*") ++depth;
    at += pair == "/*" || pair == "*/" ? 2 : 1;
  }
  fail(offset, std::string("this comment is never closed") + hint);
}

std::string on_one_line(std::string_view text) {
  std::string result;
  for (std::size_t at = 0; at < text.size();) {
    const Character c = character_at(text, at);
    const bool unsafe = is_control(c.code) || is_direction_mark(c.code);
    append_utf8(result, is_blank(c.code) ? U' ' : unsafe ? kUndecodable : c.code);
    at += c.length;
  }
  return result;
}

std::string in_quotes(std::string_view text) { return '\'' + shortened_at_end(text) + '\''; }

std::string suggestion(std::string_view name, std::span<const std::string_view> names,
                       bool only_case_differs) {
  constexpr std::size_t kLongestCompared = 200;
  std::size_t cells_left = 50'000'000;
  std::size_t least = only_case_differs ? 1 : 2 + name.size() / 3;
  std::string result;
  for (const std::string_view candidate : names) {
    const std::size_t longer = std::max(name.size(), candidate.size());
    const std::size_t shorter = std::min(name.size(), candidate.size());
    if (longer > kLongestCompared || longer - shorter >= least || candidate == name) continue;
    if (longer * shorter > cells_left) break;
    cells_left -= longer * shorter;
    const std::size_t distance = edit_distance(name, candidate);
    if (distance < least && distance < longer) {
      least = distance;
      result = "; did you mean " + in_quotes(candidate) + '?';
    }
  }
  return result;
}

std::string past_refusal(std::string_view spelling) {
  return in_quotes(spelling) + " is a past operator; ltlsplit reads only future-time LTL";
}

std::string finite_refusal(std::string_view what) {
  return std::string(what) +
         " belongs to finite-trace semantics (LTLf); ltlsplit works only on infinite traces";
}

}  // namespace ltlsplit::core
