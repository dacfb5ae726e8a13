// The tokens of HOA, and its Boolean expressions. Everything here throws InputError.
#pragma once

#include <functional>
#include <string>

#include "ltl/formula.hpp"
#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::core {

struct HoaToken {
  enum class Kind : std::uint8_t {
    End,
    Number,
    String,
    Word,    ///< Such as Inf or t.
    Header,  ///< A word with its colon.
    Alias,   ///< With its @.
    Symbol,  ///< Such as & or --BODY--.
  };

  Kind kind = Kind::End;
  std::string_view text;
  std::size_t offset = 0;
};

class HoaLexer {
 public:
  explicit HoaLexer(const Text& text) : text_(text) { advance(); }

  const HoaToken& peek() const { return next_; }
  bool at(HoaToken::Kind kind) const { return next_.kind == kind; }
  HoaToken take();
  /// Takes the next token if it is spelt so.
  bool accept(std::string_view spelling);
  void expect(std::string_view spelling);
  /// `what` is for the message, such as "a state".
  std::size_t take_number(const char* what);
  /// Without its quotes and backslashes.
  std::string take_string(const char* what);
  /// Operands joined by !, &, | and parentheses, nested to any depth.
  Formula take_expression(const std::function<Formula()>& take_operand);

  [[noreturn]] void fail_expecting(const std::string& what) const;

 private:
  void advance();
  HoaToken::Kind scan();

  Text text_;
  std::size_t at_ = 0;
  HoaToken next_;
};

}  // namespace ltlsplit::core
