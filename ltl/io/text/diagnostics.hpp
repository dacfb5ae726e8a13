// Messages about a place in a text. Places are byte offsets until a message needs the line.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ltlsplit::core {

/// What the user wrote, for a text that was made from it, as by expanding macros.
struct Origin {
  /// The made text from `offset` on is a copy of the content from `from` on, or stands for what
  /// is at `from`.
  struct Piece {
    std::size_t offset = 0;
    std::size_t from = 0;
    bool is_copy = true;
  };

  std::string_view content;
  /// In order, and the first has offset 0.
  std::vector<Piece> pieces;

  std::size_t offset_of(std::size_t made_offset) const;
};

/// A view of UTF-8 text that knows where it came from.
struct Text {
  std::string_view name;
  std::string_view content;
  std::size_t first_line = 1;
  /// If there is one, messages show its content.
  const Origin* origin = nullptr;

  std::size_t line_of(std::size_t offset) const;
  /// "file:line:column"; columns count characters.
  std::string place(std::size_t offset) const;
  /// "file:line:column: cause", on one line.
  std::string remark(std::size_t offset, std::string_view cause) const;
  /// The remark, then the line with a caret under the place.
  std::string message(std::size_t offset, std::string_view cause) const;
  /// Throws the message as an InputError.
  [[noreturn]] void fail(std::size_t offset, std::string_view cause) const;
  /// Fails because no token starts with the character at `offset`.
  [[noreturn]] void fail_at_character(std::size_t offset) const;
  /// "expected ..., found ...". An empty token is the end of the text.
  [[noreturn]] void fail_expecting(std::size_t offset, const std::string& what,
                                   std::string_view token) const;
  /// The offset after the nesting /* */ comment at `offset`. Fails, with the hint, if it has no
  /// end.
  std::size_t skip_block_comment(
      std::size_t offset, const char* hint = "; comments nest, so each /* needs its own */") const;
};

/// Safe for a terminal: control characters and stray bytes are replaced.
std::string on_one_line(std::string_view text);
/// Printable, shortened if it is long, and in single quotes.
std::string in_quotes(std::string_view text);
/// "; did you mean 'grant'?" for the nearest of `names`, or nothing if none is near.
std::string suggestion(std::string_view name, std::span<const std::string_view> names,
                       bool only_case_differs = false);

constexpr std::string_view kStrongNextWarning =
    "the strong next X[!] differs from X only on finite traces; ltlsplit works on infinite ones, "
    "and read it as X";

/// Why these are refused.
std::string past_refusal(std::string_view spelling);
std::string finite_refusal(std::string_view what);

}  // namespace ltlsplit::core
