#include "automata/io/hoa_lexer.hpp"

#include <algorithm>

#include "ltl/io/text/limits.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::string_view kHoaDigits = "0123456789";
constexpr std::string_view kHoaWordCharacters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.";

/// An expression that waits for its closing parenthesis, as `any | (all & next operand)`.
struct OpenExpression {
  Formula any;
  Formula all;
  bool negates_next = false;

  void add_operand(Formula operand) {
    if (negates_next) operand = !operand;
    all = all.is_null() ? operand : all & operand;
    negates_next = false;
  }
  Formula value() const { return any.is_null() ? all : any | all; }
};

}  // namespace

HoaToken::Kind HoaLexer::scan() {
  using Kind = HoaToken::Kind;
  const std::string_view content = text_.content;
  const std::size_t start = at_;
  const auto skip = [&](std::string_view characters) {
    at_ = std::min(content.find_first_not_of(characters, at_), content.size());
    return at_ > start;
  };
  if (start == content.size()) return Kind::End;
  for (const std::string_view symbol :
       {"!", "&", "|", "(", ")", "[", "]", "{", "}", "--BODY--", "--END--"}) {
    if (!content.substr(start).starts_with(symbol)) continue;
    at_ += symbol.size();
    return Kind::Symbol;
  }
  if (content.substr(start).starts_with("--ABORT--")) {
    text_.fail(start, "the tool that wrote this automaton abandoned it");
  }
  if (skip(kHoaDigits)) return Kind::Number;
  if (content[start] == '"') {
    at_ += quoted_length(content.substr(start));
    if (at_ == start) text_.fail(start, "this string is never closed");
    return Kind::String;
  }
  if (content[start] == '@') ++at_;
  if (content[start] == '-' || !skip(kHoaWordCharacters)) text_.fail_at_character(start);
  if (content[start] == '@') return Kind::Alias;
  if (content.substr(at_, 1) != ":") return Kind::Word;
  ++at_;
  return Kind::Header;
}

void HoaLexer::advance() {
  for (;; at_ = text_.skip_block_comment(at_, "")) {
    at_ = std::min(text_.content.find_first_not_of(" \t\r\n", at_), text_.content.size());
    if (!text_.content.substr(at_).starts_with("/*")) break;
  }
  const std::size_t start = at_;
  const HoaToken::Kind kind = scan();
  next_ = {kind, text_.content.substr(start, at_ - start), start};
}

HoaToken HoaLexer::take() {
  const HoaToken token = next_;
  advance();
  return token;
}

bool HoaLexer::accept(std::string_view spelling) {
  if (next_.text != spelling) return false;
  advance();
  return true;
}

void HoaLexer::expect(std::string_view spelling) {
  if (!accept(spelling)) fail_expecting(in_quotes(spelling));
}

std::size_t HoaLexer::take_number(const char* what) {
  if (!at(HoaToken::Kind::Number)) fail_expecting(what);
  const std::optional<std::uint32_t> value = natural_in<std::uint32_t>(next_.text);
  if (!value) text_.fail(next_.offset, "this number is too large");
  advance();
  return *value;
}

std::string HoaLexer::take_string(const char* what) {
  if (!at(HoaToken::Kind::String)) fail_expecting(what);
  const std::string_view quoted = take().text;
  std::string value;
  for (std::size_t i = 1; i + 1 < quoted.size(); ++i) value += quoted[quoted[i] == '\\' ? ++i : i];
  return value;
}

Formula HoaLexer::take_expression(const std::function<Formula()>& take_operand) {
  std::vector<OpenExpression> open(1);
  while (true) {
    if (accept("!")) {
      open.back().negates_next = !open.back().negates_next;
      continue;
    }
    if (accept("(")) {
      if (open.size() > kMaxNesting) text_.fail(next_.offset, nested_too_deeply());
      open.emplace_back();
      continue;
    }
    open.back().add_operand(take_operand());
    while (open.size() > 1 && accept(")")) {
      const Formula inner = open.back().value();
      open.pop_back();
      open.back().add_operand(inner);
    }
    if (accept("|")) {
      open.back() = {open.back().value(), {}};
    } else if (!accept("&")) {
      if (open.size() > 1) fail_expecting("')'");
      return open.back().value();
    }
  }
}

void HoaLexer::fail_expecting(const std::string& what) const {
  text_.fail_expecting(next_.offset, what, next_.text);
}

}  // namespace ltlsplit::core
