#include "decomp/split/shorten.hpp"

#include <algorithm>
#include <array>

#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

/// Bit 2a + b of a table is the value where the first atom has the value a, and the second b.
constexpr unsigned kFirst = 0b1100;
constexpr unsigned kSecond = 0b1010;
constexpr unsigned kEverywhere = 0b1111;

struct Tabled {
  Formula formula;
  /// One or two.
  std::vector<Formula> atoms;
  unsigned table = kFirst;
  /// Those above the atoms.
  std::size_t operators = 0;
};

Tabled as_literal(Formula f) {
  return f.is(Op::Not) ? Tabled{f, {f.operand()}, kEverywhere & ~kFirst, 1} : Tabled{f, {f}};
}

/// `atoms` include its own.
unsigned table_over(const Tabled& f, const std::vector<Formula>& atoms) {
  const unsigned first = f.atoms.front() == atoms.front() ? kFirst : kSecond;
  const unsigned second = f.atoms.back() == atoms.front() ? kFirst : kSecond;
  unsigned table = 0;
  for (unsigned row = 0; row < 4; ++row) {
    const unsigned own_row = 2 * (first >> row & 1U) + (second >> row & 1U);
    table |= (f.table >> own_row & 1U) << row;
  }
  return table;
}

unsigned table_of(Op op, unsigned a, unsigned b) {
  switch (op) {
    case Op::Not: return kEverywhere & ~a;
    case Op::And: return a & b;
    case Op::Or: return a | b;
    case Op::Implies: return (kEverywhere & ~a) | b;
    case Op::Iff: return kEverywhere & ~(a ^ b);
    default: return a ^ b;
  }
}

std::vector<Formula> atoms_of(const Tabled& a, const Tabled& b) {
  std::vector<Formula> atoms = a.atoms;
  for (Formula atom : b.atoms) {
    if (std::ranges::count(atoms, atom) == 0) atoms.push_back(atom);
  }
  return atoms;
}

Tabled shortest_form(Tabled f, std::size_t least_saving) {
  constexpr std::array<std::size_t, 16> kOperators{0, 2, 2, 1, 2, 1, 1, 2, 1, 1, 0, 1, 0, 1, 1, 0};
  if (f.operators < kOperators.at(f.table) + least_saving) return f;
  const Formula a = f.atoms.front();
  const Formula b = f.atoms.back();
  const Formula no = a.store().constant(false);
  const Formula yes = a.store().constant(true);
  const std::array<Formula, 16> forms{
      no,       !(a | b), (!a) & b,  !a, a & !b,        !b, make(Op::Xor, a, b),
      !(a & b), a & b,    iff(a, b), b,  implies(a, b), a,  implies(b, a),
      a | b,    yes};
  return {forms.at(f.table), f.atoms, f.table, kOperators.at(f.table)};
}

Tabled combined(Formula g, Tabled a, Tabled b) {
  if (arity(g.op()) == 0) return as_literal(g);
  const Formula folded = make_folded(g.op(), a.formula, b.formula);
  if (is_temporal(g.op()) || is_constant(folded)) return as_literal(folded);
  if (g.is(Op::Not)) b = {a.formula, a.atoms};
  if (atoms_of(a, b).size() > 2) {
    a = as_literal(a.formula);
    b = as_literal(b.formula);
  }
  const std::vector<Formula> atoms = atoms_of(a, b);
  return shortest_form({folded, atoms, table_of(g.op(), table_over(a, atoms), table_over(b, atoms)),
                        1 + a.operators + b.operators},
                       folded == g ? 2 : 1);
}

}  // namespace

std::vector<Formula> shortened(std::vector<Formula> formulas) {
  if (formulas.empty()) return formulas;
  Substitution results;
  fold<Tabled>(formulas.front().store().conjunction(formulas),
               [&](Formula g, const Tabled& a, const Tabled& b) {
                 Tabled result = combined(g, a, b);
                 results[g] = result.formula;
                 return result;
               });
  for (Formula& f : formulas) f = results.at(f);
  return formulas;
}

}  // namespace ltlsplit::core
