// Comparisons, arithmetic and calls, such as `level - goal > 5`, as variables.
//
// Idea: equal terms get one identity, as equal formulas do, and each distinct comparison or call
// becomes a variable, an atom, that is named as it was first written. An equation is a Boolean
// operator instead, unless one side is a number. What is a number shows only in the whole
// specification, so that is read twice, with `settle` in between.
//
// Guarantee: two atoms are one variable only if they are the same term. A name counts as a number
// if it is calculated with, ordered, or equated with a number; 0 and 1 may be either.
//
// Tests: tests/ltl/atoms_test.cpp.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "ltl/io/text/lexer.hpp"

namespace ltlsplit::core {

/// A part of a formula that is complete, and where it stands, with its parentheses.
struct Operand {
  enum class Sort : std::uint8_t {
    /// Has a truth value and no other.
    Truth,
    /// 0 or 1.
    Bit,
    Name,
    Call,
    /// Has no truth value. Its `formula` only gives it an identity.
    Number,
  };

  Formula formula;
  Sort sort = Sort::Truth;
  std::size_t begin = 0;
  std::size_t end = 0;
  bool temporal = false;
  /// Where its outermost term operator stands, if it has one and no parentheses around it.
  std::optional<std::size_t> comparison = {};
  /// Of a Number: where the operator or the digits stand that make it one.
  std::size_t cause = 0;
};

/// What the texts of one specification share. Everything here throws InputError.
class Atoms {
 public:
  explicit Atoms(FormulaStore& store) : store_(store) {}

  /// Ends the first reading.
  void settle();

  Operand number(const Token& digits);
  /// `sign` is the offset of a unary minus.
  Operand negated(const Operand& operand, std::size_t sign);
  /// Of a Truth, the formula is an atom unless the operator was Boolean.
  Operand apply(const Text& text, std::size_t offset, const Operand& left, const Operand& right);
  /// The name and then the arguments, with the bracket that ends before `end`.
  Operand call(const Text& text, std::span<const Operand> parts, std::size_t end);
  /// Notes that `next(x)` is a number if and only if x is.
  void tie(Formula a, Formula b) { equated_.emplace_back(a, b); }

  /// For an operand of an LTL operator.
  Formula proposition(const Text& text, const Operand& operand);
  bool is_atom(Formula f) const { return named_.contains(f); }
  /// Of the first equation that was read as Boolean, though no side is a proposition elsewhere.
  void warn_of_equations(std::vector<std::string>& warnings) const;

 private:
  struct Equation {
    const Text* text;
    Operand left, right;
  };

  Formula term(std::string_view op, Formula left, Formula right);
  Formula atom(const Text& text, Formula term, const Operand& place);
  void note_number(const Operand& operand);
  bool compares_numbers(const Operand& left, const Operand& right) const;
  Formula boolean_equation(const Text& text, bool equal, const Operand& left, const Operand& right);

  FormulaStore& store_;
  std::unordered_set<Formula> numbers_, propositions_, named_;
  std::vector<std::pair<Formula, Formula>> equated_;
  std::vector<Equation> boolean_equations_;
  std::unordered_map<Formula, Formula> atom_of_term_;
  std::size_t name_bytes_ = 0;
};

}  // namespace ltlsplit::core
