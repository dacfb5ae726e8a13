#include "ltl/io/tlsf/expression_parser.hpp"

#include "ltl/io/text/dialect.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core::tlsf {
namespace {

/// How tightly TLSF's operators bind, as syfco implements it. Higher is tighter.
Precedence infix_precedence(const Meaning& meaning) {
  switch (meaning.kind) {
    case Kind::Match: return {0, false};
    case Kind::Logic: return dialect_of(Syntax::Tlsf).precedence(meaning.op);  // 1 to 6
    case Kind::Member: return {8, false};
    case Kind::Union: return {10, false};
    case Kind::Intersection: return {11, false};
    case Kind::Difference: return {12, true};
    case Kind::Add:
    case Kind::Subtract: return {14, false};
    case Kind::Divide:
    case Kind::Modulo: return {15, true};
    case Kind::Multiply: return {16, false};
    default: return {9, false};  // comparisons
  }
}

/// Of a unary operator, and of a big operator that joins with `kind`.
std::uint8_t prefix_level(Kind kind) {
  return kind == Kind::Logic ? 7 : kind == Kind::Union || kind == Kind::Intersection ? 13 : 17;
}

/// Whether grouping `x first y second z` to the left, or not, is unlike Spot or arithmetic.
bool grouping_surprises(const Meaning& first, const Meaning& second, bool left) {
  if (first.kind == Kind::Logic && second.kind == Kind::Logic) {
    const Dialect& spot = dialect_of(Syntax::Spot);
    return left != groups_left(spot.precedence(first.op).level, spot.precedence(second.op));
  }
  return (first.kind == Kind::Divide || first.kind == Kind::Modulo) && !left;
}

bool can_be_big(const Meaning& meaning) {
  return meaning.op == Op::And || meaning.op == Op::Or || meaning.kind == Kind::Add ||
         meaning.kind == Kind::Multiply || meaning.kind == Kind::Union ||
         meaning.kind == Kind::Intersection;
}

Node node_for(const Lexeme& lexeme, Kind kind, std::int64_t value = 0) {
  return {.kind = kind, .op = lexeme.meaning.op, .offset = lexeme.offset, .value = value};
}

}  // namespace

NodeId ExpressionParser::parse(bool before_guard) {
  before_guard_ = before_guard;
  operands_.clear();
  for (bool complete = false;;) {
    if (!complete) {
      complete = read_operand_part();
    } else if (infix_follows()) {
      read_infix();
      complete = false;
    } else {
      while (has_waiting()) reduce();
      if (brackets_.empty()) return operands_.back();
      complete = read_in_bracket();
    }
  }
}

bool ExpressionParser::read_operand_part() {
  using Use = Meaning::Use;
  const Lexeme& next = scanner_.peek();
  if (next.type == Lexeme::Type::Number) {
    const std::optional<std::int64_t> value = natural_in<std::int64_t>(next.text);
    if (!value) builder_.text.fail(next.offset, "this number does not fit in 63 bits");
    gather(node_for(scanner_.take(), Kind::Number, *value), operands_.size());
    return true;
  }
  if (next.meaning.use == Use::Constant) {
    gather(node_for(scanner_.take(), Kind::Logic), operands_.size());
    return true;
  }
  if (scanner_.at("(") || scanner_.at("|") || scanner_.at("{")) {
    using enum Bracket::Form;
    const Bracket::Form form = scanner_.at("(") ? Group : scanner_.at("|") ? Bars : Set;
    open(form, scanner_.take());
    return form == Set && scanner_.at("}") && close("}");
  }
  const bool may_be_big = can_be_big(next.meaning) && bracket_after(next);
  if (!next.is_word() && next.meaning.use != Use::Prefix && !may_be_big) {
    scanner_.fail_expecting("an expression");
  }
  const Lexeme lexeme = scanner_.take();
  if (lexeme.is_word() && is_name(lexeme)) return read_name(lexeme);
  return read_prefix(lexeme);
}

bool ExpressionParser::is_name(const Lexeme& word) const {
  if (word.meaning.use == Meaning::Use::None || builder_.declared_keywords.contains(word.text)) {
    return true;
  }
  if (word.meaning.use != Meaning::Use::Prefix)
    return !can_be_big(word.meaning) || !scanner_.at("[");
  const bool is_future = word.meaning.kind == Kind::Logic && !word.meaning.is_past;
  return !is_future && !operand_follows();
}

bool ExpressionParser::operand_follows() const {
  const Lexeme& next = scanner_.peek();
  if (next.meaning.use != Meaning::Use::None) return next.meaning.use != Meaning::Use::Infix;
  return next.is_word() || scanner_.at("(") || scanner_.at("{") || scanner_.at("[");
}

bool ExpressionParser::read_name(const Lexeme& name) {
  // In `n == 0 : a  (n > 0) : b` the parenthesis opens a guard, unless `a` takes arguments.
  if (scanner_.at("(") && (!guard_may_follow() || scanner_.peek().offset == name.end() ||
                           builder_.functions.contains(name.text))) {
    scanner_.take();
    open(Bracket::Form::Call, name);
    return scanner_.at(")") && close(")");
  }
  const bool indexed = scanner_.accept("[");
  if (indexed) open(Bracket::Form::Index, name);
  const Kind kind = name.text == "otherwise" ? Kind::Otherwise : Kind::Name;
  gather(node_for(name, kind, builder_.symbol(name.text)), operands_.size());
  return !indexed;
}

bool ExpressionParser::read_prefix(const Lexeme& lexeme) {
  if (lexeme.meaning.is_past) builder_.text.fail(lexeme.offset, past_refusal(lexeme.text));
  if (can_be_big(lexeme.meaning)) {
    scanner_.expect("[");
    open(Bracket::Form::Binders, lexeme);
    return false;
  }
  if (is_temporal(lexeme.meaning.op) && scanner_.accept("[")) {
    const bool strong = scanner_.at("!");
    accept_strong_mark();
    if (!strong || lexeme.meaning.op != Op::Next || !scanner_.accept("]")) {
      open(Bracket::Form::Bounds, lexeme);
      return false;
    }
  }
  wait(Waiting::Form::Prefix, lexeme, operands_.size());
  return false;
}

void ExpressionParser::accept_strong_mark() {
  if (!scanner_.at("!")) return;
  builder_.warn_once(warned_of_strong_next_, scanner_.take().offset, kStrongNextWarning);
}

bool ExpressionParser::infix_follows() const {
  const Lexeme& next = scanner_.peek();
  if (next.meaning.use != Meaning::Use::Infix) return false;
  if (scanner_.at("|")) {
    return brackets_.empty() ? !before_guard_ : brackets_.back().form != Bracket::Form::Bars;
  }
  return !guard_may_follow() || !bracket_after(next);
}

bool ExpressionParser::bracket_after(const Lexeme& lexeme) const {
  return builder_.text.content.substr(skip_comments(builder_.text, lexeme.end())).starts_with('[');
}

void ExpressionParser::read_infix() {
  const Lexeme next = scanner_.take();
  if (next.meaning.is_past) builder_.text.fail(next.offset, past_refusal(next.text));
  const Precedence arriving = infix_precedence(next.meaning);
  while (has_waiting()) {
    const Lexeme& top = waiting_.back().lexeme;
    const bool is_infix = waiting_.back().form == Waiting::Form::Infix;
    const bool left = groups_left(
        is_infix ? infix_precedence(top.meaning).level : prefix_level(top.meaning.kind), arriving);
    if (is_infix && !warned_of_grouping_ && grouping_surprises(top.meaning, next.meaning, left)) {
      builder_.warn_once(warned_of_grouping_, next.offset,
                         grouping_warning(top.text, next.text, left, Syntax::Tlsf));
    }
    if (!left) break;
    reduce();
  }
  wait(Waiting::Form::Infix, next, operands_.size() - 1);
}

/// After an operand, takes a separator or the closing mark of the innermost bracket.
bool ExpressionParser::read_in_bracket() {
  Bracket& bracket = brackets_.back();
  const std::size_t items = operands_.size() - bracket.first_operand;
  switch (bracket.form) {
    case Bracket::Form::Group: return close(")");
    case Bracket::Form::Bars: return close("|");
    case Bracket::Form::Index: return close("]");
    case Bracket::Form::Range: return close("}");
    case Bracket::Form::Call: return !scanner_.accept(",") && close(")");
    case Bracket::Form::Binders: return !scanner_.accept(",") && close("]");
    case Bracket::Form::Set:
      if (items > 2 || !scanner_.accept("..")) return !scanner_.accept(",") && close("}");
      bracket.form = Bracket::Form::Range;
      return false;
    case Bracket::Form::Bounds:
      if (items == 1 && bracket.lexeme.meaning.op != Op::Next) {
        if (!scanner_.accept(":")) scanner_.fail_expecting("':' and a last step, as in F[1:3]");
        return false;
      }
      accept_strong_mark();
      return close("]");
  }
  return false;
}

void ExpressionParser::open(Bracket::Form form, const Lexeme& lexeme) {
  check_nesting(lexeme);
  brackets_.push_back({form, lexeme, operands_.size(), waiting_.size()});
}

void ExpressionParser::wait(Waiting::Form form, const Lexeme& lexeme, std::size_t first_operand) {
  check_nesting(lexeme);
  waiting_.push_back({form, lexeme, first_operand});
}

void ExpressionParser::check_nesting(const Lexeme& lexeme) const {
  if (brackets_.size() + waiting_.size() >= kMaxNesting) {
    builder_.text.fail(lexeme.offset, nested_too_deeply());
  }
}

bool ExpressionParser::close(std::string_view closing) {
  const Bracket bracket = brackets_.back();
  const Lexeme& opening = bracket.lexeme;
  if (!scanner_.accept(closing)) {
    scanner_.fail_expecting("an operator or " + in_quotes(closing),
                            "; the bracket was opened at " + builder_.text.place(opening.offset));
  }
  brackets_.pop_back();
  const auto make_node = [&](Kind kind, std::int64_t value = 0) {
    gather(node_for(opening, kind, value), bracket.first_operand);
    return true;
  };
  switch (bracket.form) {
    case Bracket::Form::Group: return true;
    case Bracket::Form::Call: return make_node(Kind::Call, builder_.symbol(opening.text));
    case Bracket::Form::Index: return make_node(Kind::Index);
    case Bracket::Form::Set: return make_node(Kind::Set);
    case Bracket::Form::Range: return make_node(Kind::Range);
    case Bracket::Form::Bars: return make_node(Kind::Count);
    case Bracket::Form::Bounds: wait(Waiting::Form::Bounded, opening, bracket.first_operand); break;
    case Bracket::Form::Binders: wait(Waiting::Form::Big, opening, bracket.first_operand); break;
  }
  return false;
}

bool ExpressionParser::has_waiting() const {
  return waiting_.size() > (brackets_.empty() ? 0 : brackets_.back().first_waiting);
}

void ExpressionParser::reduce() {
  const Waiting top = waiting_.back();
  waiting_.pop_back();
  if (top.form == Waiting::Form::Big) return reduce_big(top);
  const Kind kind = top.form == Waiting::Form::Bounded ? Kind::Bounded : top.lexeme.meaning.kind;
  gather(node_for(top.lexeme, kind), top.first_operand);
}

/// The binders were read as comparisons. Each becomes one big operator, from the innermost out.
void ExpressionParser::reduce_big(const Waiting& big) {
  const Document& document = builder_.document;
  const auto child = [&](const Node& of, std::size_t i) {
    return document.nodes[document.child(of, i)];
  };
  const auto is_below = [](const Node& node) {
    return node.kind == Kind::Less || node.kind == Kind::LessEqual;
  };
  while (operands_.size() > big.first_operand + 1) {
    const NodeId body = operands_.back();
    const std::size_t first = operands_.size() - 2;
    const Node binder = document.nodes[operands_[first]];
    operands_.resize(first);
    Node node = node_for(big.lexeme, Kind::OverSet);
    node.joiner = big.lexeme.meaning.kind;
    Node variable;
    if (binder.kind == Kind::Member) {
      variable = child(binder, 0);
    } else if (is_below(binder) && is_below(child(binder, 0))) {
      const Node lower = child(binder, 0);
      variable = child(lower, 1);
      node.kind = Kind::OverNumbers;
      node.strict_lower = lower.kind == Kind::Less;
      node.strict_upper = binder.kind == Kind::Less;
      operands_.push_back(document.child(lower, 0));
    }
    if (variable.kind != Kind::Name) {
      builder_.text.fail(binder.offset, "expected a binder such as 'i IN set' or '0 <= i < n'");
    }
    node.value = variable.value;
    operands_.insert(operands_.end(), {document.child(binder, 1), body});
    gather(node, first);
  }
}

void ExpressionParser::gather(Node node, std::size_t first_operand) {
  const NodeId id = builder_.add(node, std::span(operands_).subspan(first_operand));
  operands_.resize(first_operand);
  operands_.push_back(id);
}

}  // namespace ltlsplit::core::tlsf
