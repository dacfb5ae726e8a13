#include "ltl/io/text/parser.hpp"

#include <memory_resource>
#include <unordered_map>

#include "ltl/io/text/bounded.hpp"
#include "ltl/io/text/limits.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

/// A '(' or an operator whose operands are not complete yet.
struct Waiting {
  enum class Kind : std::uint8_t { Parenthesis, Plain, Bounded, BoundedBelow };

  Kind kind;
  Op op;
  std::size_t offset;
  std::string_view spelling;
  std::size_t first = 0;
  std::size_t last = 0;
};

bool is_path_quantifier(std::string_view name) {
  return name.size() == 2 && name.find_first_of("AE") == 0 && name.find_first_of("FGX") == 1;
}

/// Such as `a` or `p12`: what people glue to an operator on purpose.
bool is_short_name(std::string_view name) {
  return name.find_first_not_of("0123456789_'", 1) == std::string_view::npos;
}

std::string cut_word_warning(const FirstOccurrence& occurrence, std::size_t operators) {
  std::string read;
  for (const char letter : occurrence.cut_from.substr(0, operators)) read.append({letter, ' '});
  return in_quotes(occurrence.cut_from) + " was read as " +
         in_quotes(read + occurrence.variable.name()) +
         ", as in Spot; if it is one variable, put it in double quotes or list it in --ins or "
         "--outs";
}

class FormulaParser {
 public:
  FormulaParser(FormulaStore& store, const Text& text, const ParseOptions& options,
                std::vector<std::string>& warnings)
      : store_(store),
        text_(text),
        options_(options),
        dialect_(dialect_of(options.syntax)),
        warnings_(warnings),
        lexer_(text, options),
        size_limit_(store.size() + kMaxSubformulas) {}

  ParsedFormula parse() {
    if (lexer_.skip_space() == text_.content.size()) {
      text_.fail(0, "there is no formula here; write one, such as G(request -> F grant)");
    }
    read_heading();
    do {
      read_operand();
    } while (read_operator());
    if (options_.syntax == Syntax::Default) warn_of_cut_words();
    return {operands_.back(), std::move(occurrences_)};
  }

 private:
  /// Skips what stands before a formula in a model: NuSMV's `LTLSPEC`, or Promela's `ltl name {`.
  void read_heading() {
    const std::size_t start = lexer_.offset();
    if (lexer_.accept_word("LTLSPEC") && lexer_.operand_follows()) return;
    lexer_.rewind(start);
    // For BLACK, `ltl U {a}` is a formula.
    if (options_.syntax != Syntax::Black && lexer_.accept_word("ltl")) {
      lexer_.accept_word();
      in_block_ = lexer_.accept("{");
      if (in_block_) return;
    }
    lexer_.rewind(start);
  }

  /// Whether the formula ends here, after a final ';' or the '}' of its block if there is one.
  bool accept_ending() {
    const std::size_t start = lexer_.offset();
    lexer_.accept(";");
    if ((!in_block_ || lexer_.accept("}")) && lexer_.skip_space() == text_.content.size())
      return true;
    lexer_.rewind(start);
    return false;
  }

  /// Reads unary operators and '(' up to and including a name or a constant.
  void read_operand() {
    for (;;) {
      const std::size_t previous_end = lexer_.offset();
      const Token token = lexer_.next_operand();
      if (token.kind == Token::Kind::Name) return push_variable(token);
      if (token.kind == Token::Kind::Open) {
        wait({Waiting::Kind::Parenthesis, Op::Variable, token.offset, token.text});
      } else if (token.kind == Token::Kind::Operator && arity(token.op) == 0) {
        return operands_.push_back(store_.constant(token.op == Op::True));
      } else if (token.kind == Token::Kind::Operator && arity(token.op) == 1) {
        wait(with_bounds({Waiting::Kind::Plain, token.op, token.offset, token.text}));
      } else {
        fail_for_operand(token, previous_end);
      }
    }
  }

  /// Reads ')' up to and including a binary operator. False at the end of the text.
  bool read_operator() {
    for (;;) {
      const bool ends = accept_ending();
      const Token token = lexer_.next_operator();
      if (token.kind == Token::Kind::End && !ends) text_.fail(token.offset, "expected '}'");
      if (token.kind == Token::Kind::Operator && arity(token.op) == 2) {
        reduce_before(token);
        wait({Waiting::Kind::Plain, token.op, token.offset, token.text});
        return true;
      }
      if (token.kind != Token::Kind::Close && token.kind != Token::Kind::End) {
        fail_for_operator(token);
      }
      while (!waiting_.empty() && waiting_.back().kind != Waiting::Kind::Parenthesis) reduce();
      if (token.kind == Token::Kind::End) {
        if (!waiting_.empty()) text_.fail(waiting_.back().offset, "this '(' is never closed");
        return false;
      }
      if (waiting_.empty()) text_.fail(token.offset, "this ')' has no '(' before it");
      waiting_.pop_back();
    }
  }

  void push_variable(const Token& token) {
    const Formula variable = store_.variable(token.text);
    check_size(token.offset);
    const auto [entry, is_new] = occurrence_of_.try_emplace(variable, occurrences_.size());
    if (is_new) occurrences_.push_back({variable, token.offset, token.cut_from});
    if (token.cut_from.empty()) occurrences_[entry->second].stands_alone = true;
    if (is_new && constant_in_any_case(token.text) &&
        token.text.data() == text_.content.data() + token.offset) {
      warnings_.push_back(text_.remark(
          token.offset,
          in_quotes(token.text) + " was read as a variable, as in " + std::string(dialect_.title)));
    }
    operands_.push_back(accept_negating_suffix() ? !variable : variable);
  }

  /// Reads Spot's overline, `=0` or `=1`, or NuSMV's `= FALSE` or `= TRUE`, after a variable.
  bool accept_negating_suffix() {
    const std::size_t end = lexer_.offset();
    if (lexer_.accept("\u0305") || lexer_.accept("\u0304")) return true;
    if (lexer_.accept("=")) {
      if (lexer_.accept_word("0") || lexer_.accept_word("FALSE")) return true;
      if (lexer_.accept_word("1") || lexer_.accept_word("TRUE")) return false;
    }
    lexer_.rewind(end);
    return false;
  }

  /// Reads what may follow X, F or G in square brackets.
  Waiting with_bounds(Waiting unary) {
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
      valid =
          lexer_.accept(":") || lexer_.accept("..") || lexer_.accept(",") || lexer_.accept("to");
      if (const std::optional<std::size_t> last = lexer_.accept_number()) {
        unary.last = *last;
      } else {
        unary.kind = Waiting::Kind::BoundedBelow;
        if (!lexer_.accept("$")) lexer_.accept("inf");
      }
    }
    if (lexer_.accept("!") || strong) {
      warn_once(warned_of_strong_next_, unary.offset, kStrongNextWarning);
    }
    if (!valid || !lexer_.accept("]")) {
      text_.fail(lexer_.offset(), "expected bounds as in X[2], F[1:3] or G[2:]");
    }
    if (unary.first > unary.last) {
      if (options_.syntax != Syntax::Default && options_.syntax != Syntax::Spot) {
        text_.fail(start, "the first bound is above the second");
      }
      std::swap(unary.first, unary.last);
      warn_once(warned_of_swap_, start, "the bounds were swapped, as in Spot; put the lower first");
    }
    bounded_steps_ += unary.last;
    if (bounded_steps_ > kMaxBoundedSteps) text_.fail(unary.offset, too_many_bounded_steps());
    return unary;
  }

  void wait(const Waiting& entry) {
    if (waiting_.size() >= kMaxNesting) text_.fail(entry.offset, nested_too_deeply());
    waiting_.push_back(entry);
  }

  /// Applies the waiting operators that bind more tightly than `next`.
  void reduce_before(const Token& next) {
    const Precedence arriving = dialect_.precedence(next.op);
    std::size_t reduced = 0;
    while (!waiting_.empty() && waiting_.back().kind != Waiting::Kind::Parenthesis) {
      if (arity(waiting_.back().op) == 2) {
        const bool left = groups_left(dialect_.precedence(waiting_.back().op).level, arriving);
        check_grouping(waiting_.back(), next, left, reduced++ > 0);
        if (!left) return;
      }
      reduce();
    }
  }

  void check_grouping(const Waiting& first, const Token& second, bool left, bool tighter_between) {
    if (warned_of_grouping_) return;
    if (options_.syntax == Syntax::Black && tighter_between && left) {
      warn_once(warned_of_grouping_, second.offset,
                "this was grouped by BLACK's table of precedence, which BLACK's own parser does "
                "not follow here; add parentheses");
    }
    // Files of whole words are often written for BLACK, where arrows bind more tightly than &.
    const auto is_arrow = [](Op op) { return op == Op::Implies || op == Op::Iff; };
    if (options_.syntax == Syntax::Default &&
        (grouping_is_disputed(first.op, second.op) ||
         (options_.whole_words && is_arrow(first.op) != is_arrow(second.op)))) {
      warn_once(warned_of_grouping_, second.offset,
                grouping_warning(first.spelling, second.text, left, options_.syntax));
    }
  }

  void reduce() {
    const Waiting top = waiting_.back();
    waiting_.pop_back();
    Formula result = operands_.back();
    if (arity(top.op) == 2) {
      operands_.pop_back();
      result = make(top.op, operands_.back(), result);
    } else if (top.kind == Waiting::Kind::Plain) {
      result = make(top.op, result);
    } else if (top.kind == Waiting::Kind::BoundedBelow) {
      result = after_steps(top.first, make(top.op, result));
    } else {
      result = within_steps(top.op, top.first, top.last, result);
    }
    operands_.back() = result;
    check_size(top.offset);
  }

  /// Warns of each word, such as `Grant`, that was cut into operators and a name that looks like no
  /// other variable.
  void warn_of_cut_words() {
    // `Go` is suspect beside `request`, but `Fo` is not beside `i`, or alone.
    bool some_short = false;
    bool some_long = false;
    for (const FirstOccurrence& occurrence : occurrences_) {
      if (occurrence.stands_alone)
        (is_short_name(occurrence.variable.name()) ? some_short : some_long) = true;
    }
    constexpr std::size_t kMostWarnings = 5;
    std::size_t count = 0;
    for (const FirstOccurrence& occurrence : occurrences_) {
      const std::string& name = occurrence.variable.name();
      if (occurrence.stands_alone || (is_short_name(name) && (some_short || !some_long)) ||
          (options_.is_declared && options_.is_declared(name))) {
        continue;
      }
      if (++count > kMostWarnings) return;
      const auto start =
          static_cast<std::size_t>(occurrence.cut_from.data() - text_.content.data());
      warnings_.push_back(
          text_.remark(start, cut_word_warning(occurrence, occurrence.offset - start)));
    }
  }

  void check_size(std::size_t offset) const {
    if (store_.size() > size_limit_) text_.fail(offset, too_many_subformulas());
  }

  void warn_once(bool& warned, std::size_t offset, std::string_view cause) {
    if (!warned) warnings_.push_back(text_.remark(offset, cause));
    warned = true;
  }

  [[noreturn]] void fail_for_operand(const Token& token, std::size_t previous_end) const {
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

  [[noreturn]] void fail_for_operator(const Token& token) const {
    std::string cause =
        "expected an operator such as '&' or 'U', but found " + in_quotes(token.text);
    const std::string_view before = text_.content.substr(0, token.offset);
    const std::size_t previous = before.find_last_not_of(" \t");
    if (token.kind != Token::Kind::Other && previous < before.size() && before[previous] == '\n') {
      cause +=
          "; a file holds one formula, so join the lines with '&', or use -F to read each alone";
    } else if (const Formula last = operands_.back();
               last.is(Op::Variable) && is_path_quantifier(last.name())) {
      cause += "; " + in_quotes(last.name()) + " belongs to CTL, and ltlsplit reads LTL";
    } else if (token.text == "=" || token.text == "<" || token.text == ">" || token.text == "!") {
      cause +=
          "; variables are Boolean, so write '<->' or 'xor', or put a comparison in double "
          "quotes to make it a variable";
    } else if (token.text == "-" || token.text == "$" || token.text == "#") {
      cause += "; if it is part of a name, put the name in double quotes or use --syntax nusmv";
    }
    text_.fail(token.offset, cause);
  }

  FormulaStore& store_;
  const Text& text_;
  const ParseOptions& options_;
  const Dialect& dialect_;
  std::vector<std::string>& warnings_;
  Lexer lexer_;
  std::size_t size_limit_;
  std::size_t bounded_steps_ = 0;
  std::vector<Waiting> waiting_;
  std::vector<Formula> operands_;
  std::vector<FirstOccurrence> occurrences_;
  std::pmr::monotonic_buffer_resource arena_;
  /// Positions in `occurrences_`.
  std::pmr::unordered_map<Formula, std::size_t> occurrence_of_{&arena_};
  bool in_block_ = false;
  bool warned_of_grouping_ = false;
  bool warned_of_strong_next_ = false;
  bool warned_of_swap_ = false;
};

}  // namespace

ParsedFormula parse_formula(FormulaStore& store, const Text& text, const ParseOptions& options,
                            std::vector<std::string>& warnings) {
  return FormulaParser(store, text, options, warnings).parse();
}

Formula parse_formula(FormulaStore& store, std::string_view text, Syntax syntax) {
  std::vector<std::string> warnings;
  return parse_formula(store, {"formula", text}, {syntax, false, {}}, warnings).formula;
}

}  // namespace ltlsplit::core
