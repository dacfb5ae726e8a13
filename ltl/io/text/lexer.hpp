// The tokens of a formula.
//
// The parser always knows whether an operand or an operator comes next, and says so. That settles
// what a word is: in `next until next` only the middle one can be an operator. So the default
// syntax can take the keywords of every tool without taking a single name away from Spot's.
#pragma once

#include <functional>
#include <string>

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/dialect.hpp"

namespace ltlsplit::core {

/// How to read a formula.
struct ParseOptions {
  Syntax syntax = Syntax::Default;
  /// Read `GFa` as a name. Every syntax but Spot's and the default does that anyway.
  bool whole_words = false;
  /// Whether the user has declared this word as a variable. May be empty.
  std::function<bool(std::string_view)> is_declared;
};

struct Token {
  enum class Kind : std::uint8_t { Name, Operator, Open, Close, End, Other };

  Kind kind = Kind::End;
  /// Of an Operator, which may be a constant.
  Op op = Op::Variable;
  std::size_t offset = 0;
  /// As written, but a name is without its quotes. Valid until the next token.
  std::string_view text;
  /// For a name that was cut off a longer word, such as `rant` off `Grant`: that word.
  std::string_view cut_from;
};

class Lexer {
 public:
  Lexer(const Text& text, const ParseOptions& options);

  /// The next token, where a name, a constant, a unary operator or '(' is expected.
  Token next_operand();
  /// The next token, where a binary operator, ')' or the end is expected.
  Token next_operator();

  /// Skips blanks and comments, and returns the offset after them.
  std::size_t skip_space();
  /// Consumes `literal` if it comes next.
  bool accept(std::string_view literal);
  /// Consumes the next word if it is `word`, or whatever it is if `word` is empty.
  bool accept_word(std::string_view word = {});
  /// Consumes the digits that come next. The value saturates.
  std::optional<std::size_t> accept_number();
  /// Whether what comes next can only be the start of an operand.
  bool operand_follows();
  std::size_t offset() const { return at_; }
  void rewind(std::size_t offset) { at_ = offset; }

 private:
  std::string_view rest() const { return text_.content.substr(at_); }
  bool is_default() const { return options_.syntax == Syntax::Default; }
  bool at_braced_name() const {
    return options_.syntax == Syntax::Black && rest().starts_with('{');
  }
  bool is_declared(std::string_view word) const;
  bool skip_comment();
  std::string_view word_here() const;
  bool word_is_operator(const Spelling& spelling);
  std::size_t count_glued_operators(std::string_view word);

  Token take(Token::Kind kind, std::size_t length);
  Token take_operator(const Spelling& spelling);
  Token take_name(std::size_t length);
  Token take_quoted(char closing);
  Token take_symbol();

  Text text_;
  const ParseOptions& options_;
  const Dialect& dialect_;
  bool like_spot_;
  std::size_t at_ = 0;
  /// The word whose leading operators are being handed out, and where they end.
  std::string_view glued_word_;
  std::size_t glued_end_ = 0;
  std::string unquoted_;
};

}  // namespace ltlsplit::core
