#include "ltl/io/text/lexer.hpp"

#include <algorithm>

#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {

Lexer::Lexer(const Text& text, const ParseOptions& options)
    : text_(text),
      options_(options),
      dialect_(dialect_of(options.syntax)),
      like_spot_(is_default() || options.syntax == Syntax::Spot) {}

bool Lexer::is_declared(std::string_view word) const {
  return options_.is_declared && options_.is_declared(word);
}

bool Lexer::skip_comment() {
  const std::string_view here = rest();
  if (here.empty() || (here[0] != '/' && here[0] != '-' && here[0] != '#')) return false;
  if (here.starts_with("/*")) {
    at_ = text_.skip_block_comment(at_);
    return true;
  }
  const bool nusmv = options_.syntax == Syntax::NuSmv;
  if (here.starts_with("/--") && (nusmv || is_default())) {
    const std::size_t end = here.find("--/", 3);
    if (end == std::string_view::npos) text_.fail(at_, "this comment is never closed by --/");
    at_ += end + 3;
    return true;
  }
  // Directly after a word, "--" and '#' could be part of a NuSMV name.
  const bool apart =
      at_ == 0 ||
      is_blank(character_at(text_.content, start_of_character(text_.content, at_ - 1)).code);
  const bool dashes =
      here.starts_with("--") && !here.starts_with("-->") && (nusmv || (is_default() && apart));
  if (!here.starts_with("//") && !dashes && !(here[0] == '#' && apart)) return false;
  at_ += std::min(here.find('\n'), here.size());
  return true;
}

std::size_t Lexer::skip_space() {
  do {
    at_ = skip_blanks(text_.content, at_);
  } while (skip_comment());
  return at_;
}

bool Lexer::accept(std::string_view literal) {
  skip_space();
  if (!rest().starts_with(literal)) return false;
  at_ += literal.size();
  return true;
}

bool Lexer::accept_word(std::string_view word) {
  skip_space();
  const std::string_view next = word_here();
  if (!word.empty() && next != word) return false;
  at_ += next.size();
  return true;
}

std::optional<std::size_t> Lexer::accept_number() {
  constexpr std::size_t kHuge = 100'000'000;
  skip_space();
  std::optional<std::size_t> value;
  for (char32_t c = 0; is_ascii_digit(c = character_at(text_.content, at_).code); ++at_) {
    value = std::min(value.value_or(0) * 10 + (c - '0'), kHuge);
  }
  return value;
}

std::string_view Lexer::word_here() const {
  const std::string_view here = rest();
  std::size_t length = 0;
  for (;;) {
    const Character c = character_at(here, length);
    bool belongs =
        is_ascii_alphanumeric(c.code) || c.code == '_' || (like_spot_ && is_foreign_letter(c.code));
    if (!belongs && c.length == 1 && (length > 0 || c.code == '@')) {
      belongs = dialect_.name_marks.find(here[length]) != std::string_view::npos &&
                !here.substr(length).starts_with("->");
    }
    if (!belongs) return here.substr(0, length);
    length += c.length;
  }
}

bool Lexer::operand_follows() {
  skip_space();
  const std::string_view word = word_here();
  const Spelling* spelling = word.empty() ? spelling_at_start(rest()) : spelling_of_word(word);
  if (spelling != nullptr && (is_default() || spelling->belongs_to(options_.syntax))) {
    return arity(spelling->op) < 2;
  }
  return !word.empty() || rest().starts_with('(') || rest().starts_with('"') || at_braced_name();
}

Token Lexer::take(Token::Kind kind, std::size_t length) {
  const Token token{kind, Op::Variable, at_, rest().substr(0, length), {}};
  at_ += length;
  return token;
}

Token Lexer::take_operator(const Spelling& spelling) {
  if (spelling.kind == Spelling::Kind::Past) text_.fail(at_, past_refusal(spelling.text));
  if (spelling.kind == Spelling::Kind::FiniteTrace) {
    text_.fail(at_, finite_refusal("the weak next " + in_quotes(spelling.text)));
  }
  Token token = take(Token::Kind::Operator, spelling.text.size());
  token.op = spelling.op;
  return token;
}

Token Lexer::take_name(std::size_t length) {
  const std::string_view here = rest();
  const char32_t first = character_at(here, 0).code;
  const bool spin_refuses = options_.syntax == Syntax::Spin && (first < 'a' || first > 'z') &&
                            !is_declared(here.substr(0, length));
  if (is_ascii_digit(first) || spin_refuses) {
    text_.fail(at_, in_quotes(here.substr(0, length)) + " is neither a name nor a constant in " +
                        std::string(dialect_.title) + "'s syntax");
  }
  // An element of an array, such as req[0], is one variable.
  while (here.substr(length).starts_with('[')) {
    const std::size_t end = here.find_first_not_of("0123456789", length + 1);
    if (end == length + 1 || end == std::string_view::npos || here[end] != ']') break;
    length = end + 1;
  }
  const bool was_cut = at_ == glued_end_;
  Token token = take(Token::Kind::Name, length);
  if (was_cut) token.cut_from = glued_word_;
  return token;
}

Token Lexer::take_quoted(char closing) {
  const std::size_t start = at_++;
  unquoted_.clear();
  while (!rest().starts_with(closing)) {
    if (closing == '"' && (rest().starts_with("\\\"") || rest().starts_with("\\\\"))) ++at_;
    const Character c = character_at(text_.content, at_);
    if (c.length == 0 || c.code == '\n') {
      text_.fail(start, std::string("this name is never closed by ") + closing);
    }
    if (is_control(c.code) || c.code == kUndecodable) text_.fail_at_character(at_);
    append_utf8(unquoted_, c.code);
    at_ += c.length;
  }
  ++at_;
  if (unquoted_.empty()) text_.fail(start, "a name cannot be empty");
  return {Token::Kind::Name, Op::Variable, start, unquoted_, {}};
}

Token Lexer::take_symbol() {
  const std::string_view here = rest();
  if (here.empty()) return take(Token::Kind::End, 0);
  const Spelling* spelling = spelling_at_start(here);
  if (spelling != nullptr && spelling->belongs_to(options_.syntax)) return take_operator(*spelling);
  if (here[0] == '(') return take(Token::Kind::Open, 1);
  if (here[0] == ')') return take(Token::Kind::Close, 1);
  if (spelling != nullptr) {
    std::string cause = in_quotes(spelling->text) + " is not an operator in " +
                        std::string(dialect_.title) + "'s syntax";
    const std::string_view right = dialect_.spelling(spelling->op);
    text_.fail(at_, right.empty() ? cause : cause + "; write " + in_quotes(right));
  }
  const Character c = character_at(here, 0);
  if (c.code >= 0x7F || is_control(c.code)) text_.fail_at_character(at_);
  return take(Token::Kind::Other, 1);
}

/// For a keyword of some dialect that stands where an operand is expected.
bool Lexer::word_is_operator(const Spelling& spelling) {
  const bool own = spelling.belongs_to(options_.syntax);
  if (own && (arity(spelling.op) == 0 || !is_declared(spelling.text))) return true;
  if (arity(spelling.op) != 1 || !(own || is_default())) return false;
  const std::size_t start = at_;
  at_ += spelling.text.size();
  // After a name, brackets hold only an index.
  const bool applied =
      operand_follows() || (accept("[") && !(accept_number() && accept("]") && !operand_follows()));
  at_ = start;
  return applied;
}

/// How many letters at the start of `word` are the operators F, G and X, as in `GFa`.
std::size_t Lexer::count_glued_operators(std::string_view word) {
  const char* const letters = like_spot_ ? "FGX" : options_.syntax == Syntax::Spin ? "X" : "";
  std::size_t count = std::min(word.find_first_not_of(letters), word.size());
  if (count == 0) return 0;
  if (count == word.size()) {
    const std::size_t start = at_;
    at_ += count;
    const bool applied = operand_follows();
    at_ = start;
    if (applied) return count;
  }
  if (options_.whole_words || is_declared(word)) return 0;
  // Spot leaves the last letter to a name such as X1, or to the constant False.
  const char32_t next = character_at(word, count).code;
  const bool starts_name = is_ascii_letter(next) || next == '_' || is_foreign_letter(next);
  if ((next != 0 && !starts_name) || constant_in_any_case(word.substr(count - 1))) --count;
  constexpr std::size_t kMostTried = 16;
  for (std::size_t i = count > kMostTried ? count - kMostTried : 1; i < count; ++i) {
    if (is_declared(word.substr(i))) return i;
  }
  return count;
}

Token Lexer::next_operand() {
  if (at_ < glued_end_) return take_operator(*spelling_of_word(rest().substr(0, 1)));
  skip_space();
  const std::string_view word = word_here();
  if (word.empty()) {
    if (rest().starts_with('"')) return take_quoted('"');
    if (at_braced_name()) return take_quoted('}');
    return take_symbol();
  }
  if (const Spelling* spelling = spelling_of_word(word)) {
    return word_is_operator(*spelling) ? take_operator(*spelling) : take_name(word.size());
  }
  if (const std::optional<bool> value = constant_in_any_case(word); value && like_spot_) {
    return take_operator({word, *value ? Op::True : Op::False});
  }
  if (const std::size_t count = count_glued_operators(word); count > 0) {
    glued_word_ = word;
    glued_end_ = at_ + count;
    return take_operator(*spelling_of_word(word.substr(0, 1)));
  }
  return take_name(word.size());
}

Token Lexer::next_operator() {
  skip_space();
  const std::string_view word = word_here();
  if (word.empty()) return take_symbol();
  const Spelling* spelling = spelling_of_word(word);
  if (spelling != nullptr && (is_default() || spelling->belongs_to(options_.syntax))) {
    return take_operator(*spelling);
  }
  // Spot and Spin read `a Ub` as `a U b`.
  const char* const letters = like_spot_ ? "URVWM" : options_.syntax == Syntax::Spin ? "UV" : "";
  if (word.substr(0, 1).find_first_of(letters) == 0 && !options_.whole_words &&
      !is_declared(word)) {
    glued_word_ = word;
    glued_end_ = at_ + 1;
    return take_operator(*spelling_of_word(word.substr(0, 1)));
  }
  return take(Token::Kind::Name, word.size());
}

}  // namespace ltlsplit::core
