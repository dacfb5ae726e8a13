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
  /// False where nobody would see the warning that an atom needs.
  bool reads_terms = true;
  bool logs_conjuncts = false;
};

/// Notations that would take a name or a symbol from Spot's syntax. A text is first read without
/// them, and with one only if that fails after meeting it.
struct Notations {
  struct Notation {
    bool allowed = false;
    bool met = false;

    bool meet() {
      met = true;
      return allowed;
    }
  };

  /// Operators as words, such as `not`; Lily's `assume`; and in an `ltl` block, `R` as a name.
  Notation words;
  /// Comparisons, arithmetic and calls. With them, `+`, `*` and `^` are not Boolean.
  Notation terms;

  /// Allows one more that was met. False if there is none.
  bool widen() {
    if (words.met && !words.allowed) return words.allowed = true;
    if (terms.met && !terms.allowed) return words.allowed = terms.allowed = true;
    return false;
  }
};

struct Token {
  enum class Kind : std::uint8_t { Name, Number, Operator, TermOperator, Open, Close, End, Other };
  /// Of a Name. An atom is such as `P[0]@label`, `q?[red]` or `a[i]`.
  enum class Form : std::uint8_t { Word, Quoted, Atom };

  Kind kind = Kind::End;
  /// Of an Operator, which may be a constant.
  Op op = Op::Variable;
  std::size_t offset = 0;
  /// As written, but a name is without its quotes. Valid until the next token.
  std::string_view text;
  /// For a name that was cut off a longer word, such as `rant` off `Grant`: that word.
  std::string_view cut_from;
  Form form = Form::Word;
};

class Lexer {
 public:
  Lexer(const Text& text, const ParseOptions& options, const Notations& notations = {});

  /// The next token, where a name, a constant, a unary operator or '(' is expected.
  Token next_operand(bool after_term_operator = false);
  /// The next token, where a binary operator, ')' or the end is expected.
  Token next_operator();

  /// Skips blanks and comments, and returns the offset after them.
  std::size_t skip_space();
  bool at_end() { return skip_space() == text_.content.size(); }
  /// Skips the comment that starts here, if one does.
  bool skip_comment();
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

  Notations& notations() { return notations_; }
  /// Whether this is one of Spin's `ltl` blocks.
  void set_in_block(bool in_block) { in_block_ = in_block; }

 private:
  std::string_view rest() const { return text_.content.substr(at_); }
  bool is_default() const { return options_.syntax == Syntax::Default; }
  bool is_declared(std::string_view word) const;
  std::string_view word_at(std::size_t offset) const;
  std::string_view word_here() const { return word_at(at_); }
  char closing_quote_here() const;
  const Spelling* keyword(std::string_view word);
  const TermOperator* term_operator_here() const;
  bool operand_follows_word(std::string_view word);
  bool term_follows_word(std::string_view word);
  bool word_is_operator(std::string_view word, const Spelling& spelling, bool in_term);
  std::size_t count_glued_operators(std::string_view word, bool in_term);
  std::pair<std::size_t, Token::Form> name_here(std::string_view word) const;

  Token take(Token::Kind kind, std::size_t length);
  Token take_operator(const Spelling& spelling, std::string_view written);
  Token take_glued_operator();
  Token take_name(std::string_view word);
  Token take_quoted(char closing);
  Token take_symbol();

  Text text_;
  const ParseOptions& options_;
  const Dialect& dialect_;
  Notations notations_;
  bool like_spot_;
  bool in_block_ = false;
  std::size_t at_ = 0;
  /// The word whose leading operators are being handed out, and where they end.
  std::string_view glued_word_;
  std::size_t glued_end_ = 0;
  /// The last quoted name, without its quotes.
  std::string name_;
};

/// Such as `AG` or `E`.
bool is_path_quantifier(std::string_view name);

}  // namespace ltlsplit::core
