#include "check/formula.hpp"

#include <algorithm>

namespace ltlsplit::check {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
bool is_word_character(char c) { return is_letter(c) || is_digit(c) || c == '.'; }

bool is_unary(std::string_view op) { return op == "!" || op == "X" || op == "F" || op == "G"; }
bool may_chain(std::string_view op) { return op == "&" || op == "|" || op == "xor"; }
bool is_binary(std::string_view op) {
  return may_chain(op) || op == "->" || op == "<->" || op == "U" || op == "R" || op == "W" ||
         op == "M";
}

/// Whether a word can only be a name. Elsewhere, Grant is G rant, and TRUE is a constant.
bool is_bare_name(std::string_view word) {
  const auto in_any_case = [&](std::string_view constant) {
    return std::ranges::equal(word, constant, [](char c, char lower) { return (c | 32) == lower; });
  };
  if (word.empty() || !is_letter(word[0]) || is_binary(word)) return false;
  if (is_unary(word.substr(0, 1))) return word.size() > 1 && is_digit(word[1]);
  return !in_any_case("true") && !in_any_case("false");
}

class FormulaParser {
 public:
  FormulaParser(std::string_view text, Nodes& nodes, Meter& meter)
      : rest_(text), nodes_(nodes), meter_(meter) {}

  std::size_t bytes_left() const { return rest_.size(); }

  Literal parse() {
    open("");
    Literal value = operand();
    while (true) {
      // `value` is complete, so the operators that wait for it can be applied.
      for (; is_unary(pending_.back().op); pending_.pop_back()) {
        value = unary(pending_.back().op, value);
      }
      Pending& group = pending_.back();
      if (!group.op.empty()) value = binary(group.op, group.left, value);

      const std::string_view op = token();
      if (op.empty()) break;
      if (op == ")") {
        require(pending_.size() > 1, "this parenthesis closes nothing");
        pending_.pop_back();
        continue;
      }
      require(is_binary(op), "expected a binary operator", op);
      require(group.op.empty() || (group.op == op && may_chain(op)),
              "this operator needs parentheses", op);
      group = {op, value};
      value = operand();
    }
    require(pending_.size() == 1, "a parenthesis is not closed");
    return value;
  }

 private:
  /// A unary operator, or a group in parentheses with its last binary operator, if it has one yet.
  struct Pending {
    std::string_view op;
    Literal left = kTrue;
  };

  void open(std::string_view op) {
    if (pending_.size() == deepest_) {
      meter_.hold(sizeof(Pending));
      ++deepest_;
    }
    pending_.push_back({op});
  }

  /// A word, an arrow or one character. Empty at the end.
  std::string_view token() {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    std::size_t length = 0;
    while (length < rest_.size() && is_word_character(rest_[length])) ++length;
    if (length == 0) length = rest_.starts_with("<->") ? 3 : rest_.starts_with("->") ? 2 : 1;
    const std::string_view result = rest_.substr(0, length);
    rest_.remove_prefix(result.size());
    return result;
  }

  /// Reads on to the next constant or variable.
  Literal operand() {
    std::string_view word = token();
    for (; word == "(" || is_unary(word); word = token()) open(word == "(" ? "" : word);
    if (word == "true") return kTrue;
    if (word == "false") return !kTrue;
    if (word == "\"") return Literal::of(nodes_.variable(quoted_name()));
    require(is_bare_name(word), "expected an operand", word);
    return Literal::of(nodes_.variable(name_.assign(word)));
  }

  const std::string& quoted_name() {
    name_.clear();
    for (char c = quoted_character(); c != '"'; c = quoted_character()) {
      if (c == '\\') {
        c = quoted_character();
        require(c == '"' || c == '\\', "only a quote or a backslash may follow a backslash");
      }
      name_ += c;
    }
    return name_;
  }

  char quoted_character() {
    require(!rest_.empty(), "a quote is not closed");
    const char c = rest_.front();
    rest_.remove_prefix(1);
    return c;
  }

  Literal unary(std::string_view op, Literal a) {
    if (op == "!") return !a;
    if (op == "X") return nodes_.next(a);
    if (op == "F") return nodes_.until(kTrue, a);
    return nodes_.always(a);
  }

  Literal binary(std::string_view op, Literal a, Literal b) {
    if (op == "&") return nodes_.both(a, b);
    if (op == "|") return !nodes_.both(!a, !b);
    if (op == "->") return !nodes_.both(a, !b);
    if (op == "<->") return nodes_.iff(a, b);
    if (op == "xor") return !nodes_.iff(a, b);
    if (op == "U") return nodes_.until(a, b);
    if (op == "R") return !nodes_.until(!a, !b);
    if (op == "M") return nodes_.until(b, nodes_.both(a, b));
    return !nodes_.until(!b, nodes_.both(!a, !b));  // a W b is !(!a M !b)
  }

  std::string_view rest_;
  Nodes& nodes_;
  Meter& meter_;
  std::vector<Pending> pending_;
  std::size_t deepest_ = 0;
  std::string name_;
};

}  // namespace

Literal parse_formula(std::string_view text, Nodes& nodes, Meter& meter) {
  FormulaParser parser(text, nodes, meter);
  try {
    return parser.parse();
  } catch (const Fault& fault) {
    const std::string place = std::to_string(text.size() - parser.bytes_left());
    throw Fault(("at byte " + place + " of the formula: " + fault.what()).c_str(), {});
  }
}

}  // namespace ltlsplit::check
