#include "ltl/io/text/atoms.hpp"

#include <algorithm>

#include "ltl/io/text/limits.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

using Sort = Operand::Sort;
using Role = TermOperator::Role;

/// With one blank for each stretch of blanks and comments.
std::string spelling_between(const Text& text, std::size_t begin, std::size_t end) {
  const ParseOptions options;
  Lexer lexer(text, options);
  std::string spelt;
  for (std::size_t at = begin; at < end;) {
    lexer.rewind(at);
    if (lexer.skip_space() > at) {
      spelt += ' ';
      at = lexer.offset();
    } else {
      const std::size_t length = std::max(quoted_length(text.content.substr(at, end - at)),
                                          character_at(text.content, at).length);
      spelt += text.content.substr(at, length);
      at += length;
    }
  }
  return spelt;
}

std::string why_no_truth_value(const Text& text, const Operand& number) {
  const std::string spelt = in_quotes(spelling_between(text, number.begin, number.end));
  switch (const char cause = text.content[number.cause]) {
    case '+':
    case '*':
    case '^':
      return spelt + " is arithmetic, as the specification has comparisons; compare it, or write " +
             (cause == '+'   ? "'|' for or"
              : cause == '*' ? "'&' for and"
                             : "'xor'");
    case '(': return "expected an operator such as '&' or 'U'; a call has no blank before its '('";
    case '-':
      return spelt +
             " is a number; compare it, or write '!' for not; if the '-' is part of a name, put "
             "the name in double quotes or use --syntax nusmv";
    default: return spelt + " is a number, not a formula; compare it, as in 'x > 2'";
  }
}

}  // namespace

void Atoms::settle() {
  std::unordered_map<Formula, std::vector<Formula>> partners;
  for (const auto& [a, b] : equated_) {
    partners[a].push_back(b);
    partners[b].push_back(a);
  }
  for (std::vector<Formula> pending(numbers_.begin(), numbers_.end()); !pending.empty();) {
    const Formula number = pending.back();
    pending.pop_back();
    for (const Formula partner : partners[number]) {
      if (numbers_.insert(partner).second) pending.push_back(partner);
    }
  }
  propositions_.clear();
  boolean_equations_.clear();
  atom_of_term_.clear();
  named_.clear();
  name_bytes_ = 0;
}

/// A variable, with a line break in its name so that it is none of the user's.
Formula Atoms::term(std::string_view op, Formula left, Formula right) {
  return store_.variable(std::to_string(left.id()) + '\n' + std::string(op) + ' ' +
                         std::to_string(right.id()));
}

Formula Atoms::atom(const Text& text, Formula term, const Operand& place) {
  if (place.temporal) {
    text.fail(place.begin, in_quotes(spelling_between(text, place.begin, place.end)) +
                               " has a temporal operator inside a comparison or a call; add "
                               "parentheses, or put it in double quotes to make it a variable");
  }
  Formula& variable = atom_of_term_[term];
  if (!variable.is_null()) return variable;
  if ((name_bytes_ += place.end - place.begin) > kMaxFileBytes) {
    text.fail(place.begin, "the comparisons and calls are longer than the limit of 64 MiB");
  }
  // Two terms can be spelt alike only by blanks inside single quotes or braces.
  for (std::string name = spelling_between(text, place.begin, place.end);; name += '\'') {
    if (named_.insert(variable = store_.variable(name)).second) return variable;
  }
}

void Atoms::note_number(const Operand& operand) {
  if (operand.sort == Sort::Name || operand.sort == Sort::Call) numbers_.insert(operand.formula);
}

Operand Atoms::number(const Token& digits) {
  Operand result{{}, Sort::Number, digits.offset, digits.offset + digits.text.size()};
  result.cause = digits.offset;
  if (digits.text == "0" || digits.text == "1") result.sort = Sort::Bit;
  const Formula one = store_.constant(digits.text == "1");
  result.formula = result.sort == Sort::Bit ? one : term(digits.text, one, one);
  return result;
}

Operand Atoms::negated(const Operand& operand, std::size_t sign) {
  note_number(operand);
  const Formula identity = term("sign", operand.formula, operand.formula);
  return {identity, Sort::Number, sign, operand.end, operand.temporal, {}, sign};
}

bool Atoms::compares_numbers(const Operand& left, const Operand& right) const {
  const auto is_number = [&](const Operand& side, const Operand& other) {
    return side.sort == Sort::Number || numbers_.contains(side.formula) ||
           (side.sort == Sort::Call && other.sort != Sort::Truth);
  };
  return is_number(left, right) || is_number(right, left);
}

Formula Atoms::boolean_equation(const Text& text, bool equal, const Operand& left,
                                const Operand& right) {
  const Formula a = left.formula;
  const Formula b = right.formula;
  if (left.sort == Sort::Name && right.sort == Sort::Name) tie(a, b);
  if (left.sort == Sort::Truth || right.sort == Sort::Truth) {
    propositions_.insert({a, b});
  } else if (!is_constant(a) || !is_constant(b)) {
    boolean_equations_.push_back({&text, left, right});
  }
  if (is_constant(b)) return b.is(Op::True) == equal ? a : !a;
  if (is_constant(a)) return a.is(Op::True) == equal ? b : !b;
  return make(equal ? Op::Iff : Op::Xor, a, b);
}

Operand Atoms::apply(const Text& text, std::size_t offset, const Operand& left,
                     const Operand& right) {
  const TermOperator& op = *term_operator_at_start(text.content.substr(offset));
  const bool equation = op.role == Role::Equal || op.role == Role::Unequal;
  if (left.comparison &&
      (equation ||
       term_operator_at_start(text.content.substr(*left.comparison))->role != Role::Ordering)) {
    text.fail(offset, "this compares a comparison; add parentheses, or join the two with '&'");
  }
  Operand result{{}, Sort::Truth, left.begin, right.end, left.temporal || right.temporal};
  if (op.role != Role::Arithmetic) result.comparison = offset;
  if (equation && !compares_numbers(left, right)) {
    result.formula = boolean_equation(text, op.role == Role::Equal, left, right);
    return result;
  }
  note_number(left);
  note_number(right);
  const std::string_view spelling = !equation ? op.text : op.role == Role::Equal ? "=" : "!=";
  result.formula = term(spelling, left.formula, right.formula);
  if (op.role == Role::Arithmetic) {
    result.sort = Sort::Number;
    result.cause = offset;
  } else {
    result.formula = atom(text, result.formula, result);
  }
  return result;
}

Operand Atoms::call(const Text& text, std::span<const Operand> parts, std::size_t end) {
  const Operand& name = parts.front();
  Operand result{term("call", name.formula, name.formula), Sort::Call, name.begin, end};
  for (const Operand& argument : parts.subspan(1)) {
    // This is more likely to be a misspelt operator, as in `Alway(a -> b)`.
    if (argument.sort == Sort::Truth && arity(argument.formula.op()) > 0) {
      text.fail(name.begin, in_quotes(name.formula.name()) +
                                " is no operator, and a call takes no formula; put the call in "
                                "double quotes to make it a variable");
    }
    result.formula = term(",", result.formula, argument.formula);
  }
  result.formula = atom(text, result.formula, result);
  // With a blank it may lack an operator, as in `req (ack)`, so it has to be compared.
  result.cause = text.content.find('(', name.end);
  if (result.cause > name.end) result.sort = Sort::Number;
  return result;
}

Formula Atoms::proposition(const Text& text, const Operand& operand) {
  if (operand.sort == Sort::Number) text.fail(operand.cause, why_no_truth_value(text, operand));
  if (operand.sort == Sort::Name) propositions_.insert(operand.formula);
  return operand.formula;
}

void Atoms::warn_of_equations(std::vector<std::string>& warnings) const {
  const auto is_proposition = [&](const Operand& side) {
    return side.sort == Sort::Name && propositions_.contains(side.formula);
  };
  for (const auto& [text, left, right] : boolean_equations_) {
    if (is_proposition(left) || is_proposition(right)) continue;
    return warnings.push_back(text->remark(
        left.begin,
        in_quotes(spelling_between(*text, left.begin, right.end)) +
            " was read as a comparison of truth values, though neither side is a proposition "
            "elsewhere; if it compares numbers or states, put it in double quotes"));
  }
}

}  // namespace ltlsplit::core
