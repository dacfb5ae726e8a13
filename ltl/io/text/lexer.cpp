#include "ltl/io/text/lexer.hpp"

#include <algorithm>
#include <utility>

#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {

namespace {

/// The length of such as `[i + 1]` at the start of `text`, or 0.
std::size_t index_length(std::string_view text) {
  constexpr std::string_view kMarks = "_ +-*/%,.()[]";
  constexpr std::size_t kLongest = 200;
  std::size_t depth = 0;
  for (std::size_t at = 0; text.starts_with('[') && at < std::min(text.size(), kLongest); ++at) {
    const char32_t c = character_at(text, at).code;
    if (!is_ascii_alphanumeric(c) && kMarks.find(text[at]) == std::string_view::npos) return 0;
    if (c == '[') ++depth;
    if (c == ']' && --depth == 0) return at > 1 ? at + 1 : 0;
  }
  return 0;
}

}  // namespace

bool is_path_quantifier(std::string_view name) {
  return name.find_first_of("AE") == 0 &&
         (name.size() == 1 || (name.size() == 2 && name.find_first_of("FGX") == 1));
}

Lexer::Lexer(const Text& text, const ParseOptions& options, const Notations& notations)
    : text_(text),
      options_(options),
      dialect_(dialect_of(options.syntax)),
      notations_(notations),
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
  const char32_t before =
      at_ == 0 ? ' ' : character_at(text_.content, start_of_character(text_.content, at_ - 1)).code;
  const bool apart =
      is_blank(before) || before == ';' || before == '}' || (before == ')' && here[0] == '#');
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

std::string_view Lexer::word_at(std::size_t offset) const {
  const std::string_view here = text_.content.substr(offset);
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

/// 0 if no quoted name starts here.
char Lexer::closing_quote_here() const {
  if (rest().starts_with('"') || (is_default() && rest().starts_with('\''))) return rest()[0];
  return options_.syntax == Syntax::Black && rest().starts_with('{') ? '}' : '\0';
}

const Spelling* Lexer::keyword(std::string_view word) {
  if (const Spelling* spelling = spelling_of_word(word)) return spelling;
  const Spelling* spelling = is_default() ? operator_word(word) : nullptr;
  return spelling != nullptr && notations_.words.meet() ? spelling : nullptr;
}

const TermOperator* Lexer::term_operator_here() const {
  const TermOperator* found = term_operator_at_start(rest());
  return found != nullptr && word_here().size() <= found->text.size() ? found : nullptr;
}

bool Lexer::operand_follows() {
  skip_space();
  const std::string_view word = word_here();
  if (word.empty() && rest().starts_with("!=")) return false;
  const Spelling* spelling = word.empty() ? spelling_at_start(rest()) : keyword(word);
  if (spelling != nullptr && (is_default() || spelling->belongs_to(options_.syntax))) {
    return arity(spelling->op) < 2;
  }
  return !word.empty() || rest().starts_with('(') || closing_quote_here() != 0;
}

bool Lexer::operand_follows_word(std::string_view word) {
  const std::size_t start = std::exchange(at_, at_ + word.size());
  const bool follows = operand_follows();
  at_ = start;
  return follows;
}

/// Whether the word that starts here is called, compared or calculated with.
bool Lexer::term_follows_word(std::string_view word) {
  const std::size_t end = at_ + name_here(word).first;
  const std::size_t start = std::exchange(at_, end);
  bool follows = rest().starts_with('(');
  skip_space();
  // The minus in `G -x < 3` is a sign.
  const bool sign = word.find_first_not_of("FGX") == std::string_view::npos && at_ > end &&
                    rest().starts_with('-') && !is_blank(character_at(rest(), 1).code);
  follows = follows || (term_operator_here() != nullptr && !sign);
  at_ = start;
  return follows;
}

Token Lexer::take(Token::Kind kind, std::size_t length) {
  const Token token{kind, Op::Variable, at_, rest().substr(0, length), {}};
  at_ += length;
  return token;
}

Token Lexer::take_operator(const Spelling& spelling, std::string_view written) {
  if (spelling.kind == Spelling::Kind::Past) text_.fail(at_, past_refusal(written));
  if (spelling.kind == Spelling::Kind::FiniteTrace) {
    text_.fail(at_, finite_refusal("the weak next " + in_quotes(written)));
  }
  Token token = take(Token::Kind::Operator, written.size());
  token.op = spelling.op;
  return token;
}

Token Lexer::take_glued_operator() {
  const std::string_view letter = rest().substr(0, 1);
  return take_operator(*spelling_of_word(letter), letter);
}

/// The length of the name that starts here with `word`, with its indices and fields: `req[0]`,
/// `cell[0].hot`, and Promela's `P[i]@label`, `P:x` and `q?[red]`.
std::pair<std::size_t, Token::Form> Lexer::name_here(std::string_view word) const {
  Token::Form form = Token::Form::Word;
  for (std::size_t length = word.size();;) {
    const std::string_view after = rest().substr(length);
    const std::size_t polls = after.starts_with("??") ? 2 : after.starts_with('?') ? 1 : 0;
    std::size_t part = 0;
    bool plain = false;
    if (const std::size_t index = index_length(after.substr(polls)); index > 0) {
      plain = polls == 0 && after.find_first_not_of("0123456789", 1) == index - 1;
      if (plain || !is_path_quantifier(word) || after.substr(0, index).find(" U ") > index) {
        part = polls + index;
      }
    } else if (after.substr(0, 1).find_first_of(".@:") == 0) {
      const std::string_view field = word_at(at_ + length + 1);
      plain = after[0] == '.';
      if (!field.empty() && !is_ascii_digit(character_at(field, 0).code)) part = 1 + field.size();
    }
    if (part == 0) return {length, form};
    length += part;
    if (!plain) form = Token::Form::Atom;
  }
}

Token Lexer::take_name(std::string_view word) {
  const char32_t first = character_at(word, 0).code;
  const bool spin_refuses = options_.syntax == Syntax::Spin && (first < 'a' || first > 'z') &&
                            !is_declared(word) && !notations_.terms.allowed;
  if (is_ascii_digit(first) || spin_refuses) {
    if ((word != "0" && word != "1" && !spin_refuses) || term_follows_word(word)) {
      notations_.terms.meet();
    }
    text_.fail(at_, in_quotes(word) + " is neither a name nor a constant in " +
                        std::string(dialect_.title) + "'s syntax");
  }
  const bool was_cut = at_ == glued_end_;
  const auto [length, form] = name_here(word);
  Token token = take(Token::Kind::Name, length);
  if (was_cut) token.cut_from = glued_word_;
  if (in_block_ && word.find('@') != std::string_view::npos) token.form = Token::Form::Atom;
  if (form == Token::Form::Atom) token.form = form;
  return token;
}

Token Lexer::take_quoted(char closing) {
  const std::size_t start = at_++;
  name_.clear();
  while (!rest().starts_with(closing)) {
    if (closing == '"' && (rest().starts_with("\\\"") || rest().starts_with("\\\\"))) ++at_;
    if (closing == '}' && rest().starts_with("\\}")) ++at_;
    const Character c = character_at(text_.content, at_);
    if (c.length == 0 || c.code == '\n') {
      text_.fail(start, std::string("this name is never closed by ") + closing);
    }
    if (is_control(c.code) || c.code == kUndecodable) text_.fail_at_character(at_);
    append_utf8(name_, c.code);
    at_ += c.length;
  }
  ++at_;
  if (name_.empty()) text_.fail(start, "a name cannot be empty");
  return {Token::Kind::Name, Op::Variable, start, name_, {}, Token::Form::Quoted};
}

Token Lexer::take_symbol() {
  const std::string_view here = rest();
  if (here.empty()) return take(Token::Kind::End, 0);
  const Spelling* spelling = spelling_at_start(here);
  const bool own = spelling != nullptr && spelling->belongs_to(options_.syntax);
  if (const TermOperator* term = term_operator_here()) {
    const bool boolean = own && spelling->text == term->text;
    if (boolean ? notations_.terms.allowed : notations_.terms.meet()) {
      return take(Token::Kind::TermOperator, term->text.size());
    }
  }
  if (own) return take_operator(*spelling, spelling->text);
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

/// For a keyword that stands where an operand is expected.
bool Lexer::word_is_operator(std::string_view word, const Spelling& spelling, bool in_term) {
  const bool own = spelling.belongs_to(options_.syntax);
  if (own && arity(spelling.op) == 0) return true;
  if (own && !is_declared(word) && !in_term) {
    if (arity(spelling.op) == 2 && term_follows_word(word)) notations_.terms.meet();
    if (!in_block_ || spelling.belongs_to(Syntax::Promela) || !notations_.words.meet()) return true;
  }
  const bool nusmv_next = options_.syntax == Syntax::NuSmv && word == "next";
  if (arity(spelling.op) != 1 || !(own || is_default() || nusmv_next)) return false;
  const std::size_t start = std::exchange(at_, at_ + word.size());
  // After a name, brackets hold only an index.
  const bool applied =
      operand_follows() || (accept("[") && !(accept_number() && accept("]") && !operand_follows()));
  at_ = start;
  return applied;
}

/// How many letters at the start of `word` are the operators F, G and X, as in `GFa`.
std::size_t Lexer::count_glued_operators(std::string_view word, bool in_term) {
  const char* const letters = like_spot_ ? "FGX" : options_.syntax == Syntax::Spin ? "X" : "";
  std::size_t count = std::min(word.find_first_not_of(letters), word.size());
  if (count == 0) return 0;
  if (count == word.size() && operand_follows_word(word)) return count;
  if (options_.whole_words || in_term || is_declared(word)) return 0;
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

Token Lexer::next_operand(bool after_term_operator) {
  if (at_ < glued_end_) return take_glued_operator();
  skip_space();
  const std::string_view word = word_here();
  if (word.empty()) {
    const char closing = closing_quote_here();
    return closing != 0 ? take_quoted(closing) : take_symbol();
  }
  const bool terms = notations_.terms.allowed;
  if (terms && is_ascii_digit(character_at(word, 0).code)) {
    return take(
        Token::Kind::Number,
        std::max(word.size(), std::min(rest().find_first_not_of("0123456789."), rest().size())));
  }
  const bool in_term = terms && (after_term_operator || term_follows_word(word));
  const Spelling* spelling = keyword(word);
  if (spelling != nullptr && word_is_operator(word, *spelling, in_term)) {
    return take_operator(*spelling, word);
  }
  if (spelling != nullptr) return take_name(word);
  if (const std::optional<bool> value = constant_in_any_case(word); value && like_spot_) {
    return take_operator({word, *value ? Op::True : Op::False}, word);
  }
  const std::size_t count = count_glued_operators(word, in_term);
  if (count == 0) return take_name(word);
  glued_word_ = word;
  glued_end_ = at_ + count;
  return take_glued_operator();
}

Token Lexer::next_operator() {
  skip_space();
  const std::string_view word = word_here();
  if (word.empty()) return take_symbol();
  if (term_operator_here() != nullptr && notations_.terms.meet()) {
    return take(Token::Kind::TermOperator, word.size());
  }
  const Spelling* spelling = keyword(word);
  if (spelling != nullptr && (is_default() || spelling->belongs_to(options_.syntax))) {
    return take_operator(*spelling, word);
  }
  // Spot and Spin read `a Ub` as `a U b`.
  const char* const letters = like_spot_ ? "URVWM" : options_.syntax == Syntax::Spin ? "UV" : "";
  if (word.substr(0, 1).find_first_of(letters) == 0 && !options_.whole_words &&
      !is_declared(word)) {
    glued_word_ = word;
    glued_end_ = at_ + 1;
    return take_glued_operator();
  }
  return take(Token::Kind::Name, word.size());
}

}  // namespace ltlsplit::core
