#include "ltl/io/tlsf/lexer.hpp"

#include <algorithm>

#include "ltl/io/text/names.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core::tlsf {
namespace {

using Use = Meaning::Use;

struct Keyword {
  std::string_view text;
  Meaning meaning;
};

constexpr Meaning infix(Kind kind, Op op = Op::Variable) { return {Use::Infix, kind, op}; }

// The temporal and Boolean operators are in ltl/io/text/dialect.cpp.
// clang-format off
constexpr auto kWords = std::to_array<Keyword>({
    {"PLUS", infix(Kind::Add)}, {"MINUS", infix(Kind::Subtract)}, {"MUL", infix(Kind::Multiply)},
    {"DIV", infix(Kind::Divide)}, {"MOD", infix(Kind::Modulo)},
    {"SIZEOF", {Use::Prefix, Kind::Width}}, {"SIZE", {Use::Prefix, Kind::Count}},
    {"MIN", {Use::Prefix, Kind::Min}}, {"MAX", {Use::Prefix, Kind::Max}},
    {"CUP", infix(Kind::Union)}, {"CAP", infix(Kind::Intersection)},
    {"SETMINUS", infix(Kind::Difference)},
    {"EQ", infix(Kind::Equal)}, {"NEQ", infix(Kind::NotEqual)},
    {"LE", infix(Kind::Less)}, {"LEQ", infix(Kind::LessEqual)},
    {"GE", infix(Kind::Greater)}, {"GEQ", infix(Kind::GreaterEqual)},
    {"IN", infix(Kind::Member)}, {"ELEM", infix(Kind::Member)},
    {"FORALL", {Use::BigOnly, Kind::Logic, Op::And}}, {"EXISTS", {Use::BigOnly, Kind::Logic, Op::Or}},
    {"SUM", {Use::BigOnly, Kind::Add}}, {"PROD", {Use::BigOnly, Kind::Multiply}},
});

/// Each comes before its prefixes.
constexpr auto kMarks = std::to_array<Keyword>({
    {"(+)", infix(Kind::Union)}, {"(*)", infix(Kind::Intersection)},
    {"(-)", infix(Kind::Difference)}, {"(\\)", infix(Kind::Difference)},
    {"(", {}}, {")", {}}, {";", {}}, {"[", {}}, {"]", {}}, {"{", {}}, {"}", {}}, {",", {}},
    {":", {}}, {"..", {}},
    {"==", infix(Kind::Equal)}, {"=", {}},
    {"!=", infix(Kind::NotEqual)}, {"/=", infix(Kind::NotEqual)},
    {"<=", infix(Kind::LessEqual)}, {"<-", infix(Kind::Member)}, {"<", infix(Kind::Less)},
    {">=", infix(Kind::GreaterEqual)}, {">", infix(Kind::Greater)},
    {"+", infix(Kind::Add)}, {"-", infix(Kind::Subtract)}, {"*", infix(Kind::Multiply)},
    {"/", infix(Kind::Divide)}, {"%", infix(Kind::Modulo)}, {"~", infix(Kind::Match)},
    {"&", infix(Kind::Logic, Op::And)}, {"|", infix(Kind::Logic, Op::Or)},
});
// clang-format on

Meaning meaning_of(const Spelling& spelling) {
  constexpr std::array<Use, 3> kByArity{Use::Constant, Use::Prefix, Use::Infix};
  return {kByArity[static_cast<std::size_t>(arity(spelling.op))], Kind::Logic, spelling.op,
          spelling.kind == Spelling::Kind::Past};
}

bool is_digit_byte(char c) { return c >= '0' && c <= '9'; }

bool is_name_byte(char c) {
  return is_ascii_alphanumeric(static_cast<unsigned char>(c)) || c == '_' || c == '@' || c == '\'';
}

std::string_view longest_run(std::string_view text, bool (*belongs)(char)) {
  std::size_t length = 0;
  while (length < text.size() && belongs(text[length])) ++length;
  return text.substr(0, length);
}

}  // namespace

std::size_t skip_comments(const Text& text, std::size_t offset) {
  for (;;) {
    offset = skip_blanks(text.content, offset);
    const std::string_view rest = text.content.substr(offset);
    if (rest.starts_with("/*")) {
      offset = text.skip_block_comment(offset);
    } else if (rest.starts_with("//")) {
      offset += std::min(rest.find('\n'), rest.size());
    } else {
      return offset;
    }
  }
}

void Scanner::advance() {
  previous_end_ = current_.end();
  const std::size_t offset = skip_comments(*text_, previous_end_);
  const std::string_view rest = text_->content.substr(offset);
  current_ = {Lexeme::Type::End, {}, static_cast<std::uint32_t>(offset), {}};
  if (rest.empty()) return;
  if (is_digit_byte(rest[0])) {
    current_.type = Lexeme::Type::Number;
    current_.text = longest_run(rest, is_digit_byte);
  } else if (is_name_byte(rest[0]) && rest[0] != '\'') {
    scan_word(rest);
  } else if (rest[0] == '"') {
    current_.type = Lexeme::Type::String;
    current_.text = rest.substr(0, quoted_length(rest));
    if (current_.text.empty()) text_->fail(offset, "this string is never closed");
  } else {
    scan_mark(rest);
  }
}

void Scanner::scan_word(std::string_view rest) {
  current_.type = Lexeme::Type::Word;
  current_.text = longest_run(rest, is_name_byte);
  const Spelling* spelling = spelling_of_word(current_.text);
  if (spelling != nullptr && spelling->belongs_to(Syntax::Tlsf)) {
    current_.meaning = meaning_of(*spelling);
  } else if (rest[0] >= 'A' && rest[0] <= 'Z') {
    for (const Keyword& keyword : kWords) {
      if (keyword.text == current_.text) current_.meaning = keyword.meaning;
    }
  }
}

void Scanner::scan_mark(std::string_view rest) {
  current_.type = Lexeme::Type::Mark;
  const auto* const mark = std::find_if(kMarks.begin(), kMarks.end(), [&](const Keyword& keyword) {
    return keyword.text[0] == rest[0] && rest.starts_with(keyword.text);
  });
  if (mark != kMarks.end()) {
    current_.text = mark->text;
    current_.meaning = mark->meaning;
  }
  const Spelling* spelling = spelling_at_start(rest);
  if (spelling != nullptr && spelling->belongs_to(Syntax::Tlsf) &&
      spelling->text.size() > current_.text.size()) {
    current_.text = spelling->text;
    current_.meaning = meaning_of(*spelling);
  }
  if (current_.text.empty()) text_->fail_at_character(current_.offset);
}

Lexeme Scanner::take() {
  const Lexeme taken = current_;
  advance();
  return taken;
}

bool Scanner::accept(std::string_view text) {
  if (!at(text)) return false;
  advance();
  return true;
}

void Scanner::expect(std::string_view text) {
  if (!accept(text)) fail_expecting(in_quotes(text));
}

Lexeme Scanner::take_bit_pattern() {
  const std::string_view bits = longest_run(text_->content.substr(current_.offset), [](char c) {
    return c == '0' || c == '1' || c == '*';
  });
  if (bits.size() < current_.text.size() || bits.empty()) fail_expecting("a pattern of 0, 1 and *");
  current_.text = bits;
  return take();
}

void Scanner::fail_expecting(std::string_view what, std::string_view hint) const {
  const std::string cause = "expected " + std::string(what);
  if (current_.type == Lexeme::Type::End) text_->fail(previous_end_, cause + ", but the file ends");
  text_->fail(current_.offset, (cause + ", but found " + in_quotes(current_.text)).append(hint));
}

}  // namespace ltlsplit::core::tlsf
