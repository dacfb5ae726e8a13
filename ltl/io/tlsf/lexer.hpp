// The tokens of a TLSF file, one at a time.
#pragma once

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/tlsf/syntax.hpp"

namespace ltlsplit::core::tlsf {

/// What a token means where it is used as an operator. A word may be a name elsewhere.
struct Meaning {
  enum class Use : std::uint8_t { None, Constant, Prefix, Infix, BigOnly };

  Use use = Use::None;
  Kind kind = Kind::Logic;
  Op op = Op::Variable;
  bool is_past = false;
};

struct Lexeme {
  enum class Type : std::uint8_t { End, Word, Number, String, Mark };

  Type type = Type::End;
  Meaning meaning;
  std::uint32_t offset = 0;
  std::string_view text;

  bool is_word() const { return type == Type::Word; }
  std::size_t end() const { return offset + text.size(); }
};

/// Cheap to copy, which is how the parser looks ahead.
class Scanner {
 public:
  explicit Scanner(const Text& text) : text_(&text) { advance(); }

  const Lexeme& peek() const { return current_; }
  bool at(std::string_view text) const { return current_.text == text; }
  Lexeme take();
  bool accept(std::string_view text);
  void expect(std::string_view text);
  /// Takes a run of 0, 1 and *, which ordinary tokens would cut up.
  Lexeme take_bit_pattern();

  /// "expected ..., but found ..." at the current token.
  [[noreturn]] void fail_expecting(std::string_view what, std::string_view hint = "") const;

 private:
  void advance();
  void scan_word(std::string_view rest);
  void scan_mark(std::string_view rest);

  const Text* text_;
  Lexeme current_;
  std::size_t previous_end_ = 0;  ///< Of the last token that was taken.
};

/// The offset of the first character from `offset` on that is neither blank nor in a comment.
std::size_t skip_comments(const Text& text, std::size_t offset);

}  // namespace ltlsplit::core::tlsf
