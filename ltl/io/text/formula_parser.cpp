#include "ltl/io/text/formula_parser.hpp"

#include "ltl/io/text/bounded.hpp"
#include "ltl/io/text/limits.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

/// Owl binds these more tightly than & and |.
bool is_spelling_of_owl(std::string_view spelling) {
  return spelling == "==>" || spelling == "IMP" || spelling == "BIIMP" || spelling == "XOR";
}

}  // namespace

FormulaParser::FormulaParser(FormulaStore& store, const Text& text, const ParseOptions& options,
                             Lexer& lexer, Atoms& atoms, std::vector<std::string>& warnings)
    : store_(store),
      text_(text),
      options_(options),
      dialect_(dialect_of(options.syntax)),
      lexer_(lexer),
      atoms_(atoms),
      warnings_(warnings),
      terms_(lexer.notations().terms.allowed),
      size_limit_(store.size() + kMaxSubformulas) {}

Formula FormulaParser::read() {
  operands_.clear();
  do {
    read_operand();
  } while (read_operator());
  const Formula f = proposition(operands_.back());
  if (options_.logs_conjuncts) conjuncts_.note(f, operands_.back().begin);
  return f;
}

/// Reads unary operators and '(' up to and including a name or a constant.
void FormulaParser::read_operand() {
  for (;;) {
    const std::size_t previous_end = lexer_.offset();
    const Token token = lexer_.next_operand(!waiting_.empty() && waiting_.back().is_on_terms());
    const bool is_operator = token.kind == Token::Kind::Operator;
    if (token.kind == Token::Kind::Name) {
      if (read_name(token)) return;
    } else if (token.kind == Token::Kind::Number) {
      return operands_.push_back(atoms_.number(token));
    } else if (token.kind == Token::Kind::Open) {
      wait({Waiting::Kind::Parenthesis, Op::Variable, token.offset, token.text});
    } else if (token.kind == Token::Kind::TermOperator && token.text == "-") {
      wait({Waiting::Kind::Sign, Op::Variable, token.offset, token.text});
    } else if (is_operator && arity(token.op) == 0) {
      if (token.text == "0" || token.text == "1") check_sum(false);
      last_had_bit_.reset();
      return operands_.push_back({store_.constant(token.op == Op::True), Operand::Sort::Truth,
                                  token.offset, lexer_.offset()});
    } else if (is_operator && arity(token.op) == 1) {
      if (token.text == "Ⓧ") warn_once(Doubt::StrongNext, token.offset, kStrongNextWarning);
      wait(with_bounds({Waiting::Kind::Plain, token.op, token.offset, token.text}));
    } else {
      fail_for_operand(token, previous_end);
    }
  }
}

/// Reads ')' up to and including a binary operator, or a call's comma. False at the formula's end.
bool FormulaParser::read_operator() {
  for (;;) {
    const bool ends = at_ending();
    const Token token = ends ? Token{} : lexer_.next_operator();
    if (token.kind == Token::Kind::Operator && arity(token.op) == 2) {
      reduce_before(token);
      wait({Waiting::Kind::Plain, token.op, token.offset, token.text});
      return true;
    }
    if (token.kind == Token::Kind::TermOperator) {
      reduce_terms_before(token);
      wait({Waiting::Kind::Term, Op::Variable, token.offset, token.text});
      return true;
    }
    const bool comma = token.text == ",";
    if (!ends && !comma && token.kind != Token::Kind::Close) fail_for_operator(token);
    while (!waiting_.empty() && !waiting_.back().is_bracket()) reduce();
    if (ends) {
      if (!waiting_.empty()) text_.fail(waiting_.back().offset, "this '(' is never closed");
      return false;
    }
    if (!comma) {
      close_bracket(token);
    } else if (!waiting_.empty() && waiting_.back().kind == Waiting::Kind::Call) {
      return true;
    } else {
      fail_for_operator(token);
    }
  }
}

bool FormulaParser::at_ending() {
  const std::size_t start = lexer_.skip_space();
  const bool ends = lexer_.at_end() || lexer_.accept(";") || lexer_.accept("}") ||
                    (text_.content[start] == 'L' && lexer_.accept_word("LTLSPEC"));
  lexer_.rewind(start);
  return ends;
}

/// False if it is the name of a call, whose first argument comes next.
bool FormulaParser::read_name(const Token& token) {
  const Formula variable = store_.variable(token.text);
  note_occurrence(variable, token);
  const std::size_t end = lexer_.offset();
  operands_.push_back({variable, Operand::Sort::Name, token.offset, end});
  const std::size_t bracket = text_.content.find_first_not_of(" \t", end);
  if (bracket < text_.content.size() && text_.content[bracket] == '(' &&
      token.form == Token::Form::Word && !is_path_quantifier(token.text) &&
      lexer_.notations().terms.meet()) {
    lexer_.rewind(bracket + 1);
    wait({Waiting::Kind::Call, Op::Variable, bracket, "(", operands_.size() - 1});
    if (!lexer_.accept(")")) return false;
    close_bracket({Token::Kind::Close, Op::Variable, lexer_.offset() - 1, ")", {}});
  } else {
    read_suffix(operands_.back());
  }
  return true;
}

/// Reads Spot's overline, `=0` or `=1`, or NuSMV's `= FALSE` or `= TRUE`.
void FormulaParser::read_suffix(Operand& variable) {
  std::optional<bool> value;
  bool has_bit = false;
  if (lexer_.accept("\u0305") || lexer_.accept("\u0304")) {
    value = false;
  } else if (!terms_ && lexer_.accept("=")) {
    for (const std::string_view word : {"0", "FALSE", "false", "1", "TRUE", "true"}) {
      if (value || !lexer_.accept_word(word)) continue;
      value = spelling_of_word(word)->op == Op::True;
      has_bit = word.size() == 1;
    }
  }
  if (value) {
    variable = {*value ? variable.formula : !variable.formula, Operand::Sort::Truth, variable.begin,
                lexer_.offset()};
  }
  lexer_.rewind(variable.end);
  check_sum(has_bit);
  last_had_bit_ = has_bit;
}

void FormulaParser::close_bracket(const Token& token) {
  if (waiting_.empty()) text_.fail(token.offset, "this ')' has no '(' before it");
  const Waiting bracket = waiting_.back();
  waiting_.pop_back();
  if (bracket.kind == Waiting::Kind::Call) {
    const Operand call =
        atoms_.call(text_, std::span(operands_).subspan(bracket.first), token.offset + 1);
    operands_.resize(bracket.first);
    return push_atom(call);
  }
  Operand& inner = operands_.back();
  inner.begin = bracket.offset;
  inner.end = token.offset + 1;
  inner.comparison.reset();
}

/// Reads what may follow X, F or G in square brackets.
FormulaParser::Waiting FormulaParser::with_bounds(Waiting unary) {
  const std::size_t start = lexer_.offset();
  if (unary.op == Op::Not || !lexer_.accept("[") || lexer_.accept("]")) {
    lexer_.rewind(start);
    return unary;
  }
  const bool strong = lexer_.accept("!");
  const std::optional<std::size_t> first = lexer_.accept_number();
  bool valid = first || strong;
  unary.kind = Waiting::Kind::Bounded;
  unary.first = unary.last = first.value_or(unary.op == Op::Next ? 1 : 0);
  if (unary.op != Op::Next) {
    valid = lexer_.accept(":") || lexer_.accept("..") || lexer_.accept(",") || lexer_.accept("to");
    if (const std::optional<std::size_t> last = lexer_.accept_number()) {
      unary.last = *last;
    } else {
      unary.kind = Waiting::Kind::BoundedBelow;
      if (!lexer_.accept("$")) lexer_.accept("inf");
    }
  }
  if (lexer_.accept("!") || strong) warn_once(Doubt::StrongNext, unary.offset, kStrongNextWarning);
  if (!valid || !lexer_.accept("]")) {
    text_.fail(lexer_.offset(), "expected bounds as in X[2], F[1:3] or G[2:]");
  }
  if (unary.first > unary.last) {
    if (options_.syntax != Syntax::Default && options_.syntax != Syntax::Spot) {
      text_.fail(start, "the first bound is above the second");
    }
    std::swap(unary.first, unary.last);
    warn_once(Doubt::SwappedBounds, start,
              "the bounds were swapped, as in Spot; put the lower first");
  }
  bounded_steps_ += unary.last;
  if (bounded_steps_ > kMaxBoundedSteps) text_.fail(unary.offset, too_many_bounded_steps());
  return unary;
}

void FormulaParser::note_occurrence(Formula variable, const Token& token) {
  check_size(token.offset);
  const auto [entry, is_new] = occurrence_of_.try_emplace(variable, occurrences_.size());
  if (is_new) occurrences_.push_back({variable, token.offset, token.cut_from, token.form});
  if (token.cut_from.empty()) occurrences_[entry->second].stands_alone = true;
}

void FormulaParser::push_atom(const Operand& operand) {
  operands_.push_back(operand);
  if (!atoms_.is_atom(operand.formula)) return;
  note_occurrence(operand.formula,
                  {Token::Kind::Name, Op::Variable, operand.begin, {}, {}, Token::Form::Atom});
}

void FormulaParser::wait(const Waiting& entry) {
  if (waiting_.size() >= kMaxNesting) text_.fail(entry.offset, nested_too_deeply());
  waiting_.push_back(entry);
}

/// Applies the waiting operators that bind more tightly than `next`.
void FormulaParser::reduce_before(const Token& next) {
  const Precedence arriving = dialect_.precedence(next.op);
  std::size_t reduced = 0;
  while (!waiting_.empty() && !waiting_.back().is_bracket()) {
    if (arity(waiting_.back().op) == 2) {
      const bool left = groups_left(dialect_.precedence(waiting_.back().op).level, arriving);
      check_grouping(waiting_.back(), next, left, reduced++ > 0);
      if (!left) return;
    }
    reduce();
  }
}

void FormulaParser::reduce_terms_before(const Token& next) {
  const auto level = [](std::string_view spelling) {
    return term_operator_at_start(spelling)->level;
  };
  while (!waiting_.empty() &&
         (waiting_.back().kind == Waiting::Kind::Term
              ? level(waiting_.back().spelling) >= level(next.text)
              : waiting_.back().kind == Waiting::Kind::Sign || is_next_of_name(waiting_.back()))) {
    reduce();
  }
}

/// NuSMV's `next(x)`, which is a number if x is one.
bool FormulaParser::is_next_of_name(const Waiting& unary) const {
  const Operand& operand = operands_.back();
  return terms_ && unary.kind == Waiting::Kind::Plain && unary.spelling == "next" &&
         operand.sort == Operand::Sort::Name && text_.content[operand.begin] == '(';
}

Formula FormulaParser::proposition(const Operand& operand) {
  return terms_ ? atoms_.proposition(text_, operand) : operand.formula;
}

void FormulaParser::reduce() {
  const Waiting top = waiting_.back();
  waiting_.pop_back();
  if (top.is_on_terms()) return reduce_term(top);
  const Operand last = operands_.back();
  Operand result{proposition(last), Operand::Sort::Truth, top.offset, last.end,
                 last.temporal || is_temporal(top.op)};
  if (options_.logs_conjuncts) conjuncts_.note(result.formula, last.begin);
  if (is_next_of_name(top)) {
    result = {X(last.formula), Operand::Sort::Name, top.offset, last.end};
    atoms_.tie(result.formula, last.formula);
  } else if (arity(top.op) == 2) {
    operands_.pop_back();
    const Operand& left = operands_.back();
    result.formula = make(top.op, proposition(left), result.formula);
    result.begin = left.begin;
    if (options_.logs_conjuncts) conjuncts_.note(result.formula.left(), left.begin);
    result.temporal = result.temporal || left.temporal;
  } else if (top.kind == Waiting::Kind::Plain) {
    result.formula = make(top.op, result.formula);
  } else if (top.kind == Waiting::Kind::BoundedBelow) {
    result.formula = after_steps(top.first, make(top.op, result.formula));
  } else {
    result.formula = within_steps(top.op, top.first, top.last, result.formula);
  }
  if (options_.logs_conjuncts) conjuncts_.apply(result.formula, result.begin, last.begin);
  operands_.back() = result;
  check_size(top.offset);
}

void FormulaParser::reduce_term(const Waiting& top) {
  const Operand right = operands_.back();
  operands_.pop_back();
  if (top.kind == Waiting::Kind::Sign) {
    operands_.push_back(atoms_.negated(right, top.offset));
  } else {
    const Operand result = atoms_.apply(text_, top.offset, operands_.back(), right);
    operands_.pop_back();
    push_atom(result);
    check_comparison(result, right);
  }
  check_size(top.offset);
}

void FormulaParser::check_grouping(const Waiting& first, const Token& second, bool left,
                                   bool tighter_between) {
  if (warned_of_.contains(Doubt::Grouping)) return;
  if (options_.syntax == Syntax::Black && tighter_between && left) {
    warn_once(Doubt::Grouping, second.offset,
              "this was grouped by BLACK's table of precedence, which BLACK's own parser does "
              "not follow here; add parentheses");
  }
  // Files of whole words are often written for BLACK, where arrows bind more tightly than &.
  const auto is_arrow = [](Op op) { return op == Op::Implies || op == Op::Iff; };
  const bool owl = is_spelling_of_owl(first.spelling) || is_spelling_of_owl(second.text);
  if (options_.syntax == Syntax::Default &&
      (grouping_is_disputed(first.op, second.op) || (owl && first.op != second.op) ||
       (options_.whole_words && is_arrow(first.op) != is_arrow(second.op)))) {
    warn_once(Doubt::Grouping, second.offset,
              grouping_warning(first.spelling, second.text, left, options_.syntax));
  }
}

/// For a variable or a digit that was just read. `a + b = 1` looks like a sum; `a=1 + b=1` does
/// not.
void FormulaParser::check_sum(bool has_bit) {
  if (waiting_.empty() || last_had_bit_.value_or(has_bit) == has_bit) return;
  const Waiting& top = waiting_.back();
  if (top.spelling != "+" && top.spelling != "*") return;
  warn_once(Doubt::Sum, top.offset,
            "this " + in_quotes(top.spelling) + " was read as " +
                (top.op == Op::Or ? "'|'" : "'&'") +
                ", as in Spot; for arithmetic, write '==' in place of '='");
}

/// `!x > 5` and `X a == b` may be meant as `(!x) > 5` and `(X a) == b`.
void FormulaParser::check_comparison(const Operand& result, const Operand& right) {
  if (!result.comparison || waiting_.empty() || waiting_.back().kind != Waiting::Kind::Plain)
    return;
  const Waiting& unary = waiting_.back();
  if (unary.op == Op::Next ? right.sort == Operand::Sort::Name
                           : unary.spelling == "!" && atoms_.is_atom(result.formula)) {
    warn_once(Doubt::Comparison, unary.offset,
              "this " + in_quotes(unary.spelling) +
                  " was applied to the whole comparison after it; add parentheses to say which "
                  "you mean");
  }
}

void FormulaParser::check_size(std::size_t offset) const {
  if (store_.size() > size_limit_) text_.fail(offset, too_many_subformulas());
}

void FormulaParser::warn_once(Doubt doubt, std::size_t offset, std::string_view cause) {
  if (warned_of_.insert(doubt).second) warnings_.push_back(text_.remark(offset, cause));
}

void FormulaParser::fail_for_operand(const Token& token, std::size_t previous_end) const {
  std::string cause = "expected a formula";
  if (!waiting_.empty()) cause += " after " + in_quotes(waiting_.back().spelling);
  if (token.kind == Token::Kind::End) text_.fail(previous_end, cause + ", but the text ends");
  cause += ", but found " + in_quotes(token.text);
  if (token.text == "{") {
    cause += "; for BLACK's {names} use --syntax black (Spot's regular expressions are not LTL)";
  } else if (is_ascii_letter(character_at(token.text, 0).code)) {
    cause += "; if that is a variable, put it in double quotes";
  }
  text_.fail(token.offset, cause);
}

void FormulaParser::fail_for_operator(const Token& token) const {
  std::string cause = "expected an operator such as '&' or 'U', but found " + in_quotes(token.text);
  const std::string_view before = text_.content.substr(0, token.offset);
  const std::size_t previous = before.find_last_not_of(" \t");
  if (token.kind != Token::Kind::Other && previous < before.size() && before[previous] == '\n') {
    cause += "; to conjoin the lines, end each with ';', or use -F to read each alone";
  } else if (const Formula last = operands_.back().formula;
             last.is(Op::Variable) && is_path_quantifier(last.name())) {
    cause += "; " + in_quotes(last.name()) + " belongs to CTL, and ltlsplit reads LTL";
  } else if (token.text == "'") {
    cause += "; for the value at the next step, write X";
  } else if (token.text == "$" || token.text == "#") {
    cause += "; if it is part of a name, put the name in double quotes or use --syntax nusmv";
  }
  text_.fail(token.offset, cause);
}

}  // namespace ltlsplit::core
