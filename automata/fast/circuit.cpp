#include "automata/fast/circuit.hpp"

#include <algorithm>

#include "automata/fast/flattening.hpp"

namespace ltlsplit::core {
namespace {

/// Which subformulas are temporal operators or stand under one. The others matter at position 0
/// only.
std::vector<bool> needed_later(const Subformulas& formulas) {
  std::vector<bool> later(formulas.size());
  for (std::size_t i = formulas.size(); i-- > 0;) {
    if (later[i] || is_temporal(formulas[i].op())) {
      later[i] = true;
      later[formulas.left(i)] = true;
      later[formulas.right(i)] = true;
    }
  }
  return later;
}

}  // namespace

Lits Circuit::new_wire() {
  Lits wire(shape_.length());
  for (Lit& literal : wire) literal = solver_.new_variable();
  return wire;
}

Lits Circuit::fixed_wire(Formula variable, const Lasso& lasso) {
  Lits wire;
  for (const Letter& letter : lasso.letters) {
    wire.push_back(is_true(letter, variable) ? SatSolver::kTrue : SatSolver::kFalse);
  }
  return wire;
}

Lit Circuit::all(Lits operands) {
  std::sort(operands.begin(), operands.end());
  operands.erase(std::unique(operands.begin(), operands.end()), operands.end());
  std::erase(operands, SatSolver::kTrue);
  for (const Lit a : operands) {
    if (a == SatSolver::kFalse || std::binary_search(operands.begin(), operands.end(), -a)) {
      return SatSolver::kFalse;
    }
  }
  if (operands.size() < 2) return operands.empty() ? SatSolver::kTrue : operands.front();
  Lit& gate = conjunctions_[operands];
  if (gate == 0) {
    gate = solver_.new_variable();
    for (Lit& a : operands) {
      solver_.add_clause({-gate, a});
      a = -a;
    }
    operands.push_back(gate);
    solver_.add_clause(operands);
  }
  return gate;
}

Lit Circuit::choice(Lit condition, Lit a, Lit b) {
  if (a == b) return a;
  if (std::abs(condition) == SatSolver::kTrue) return condition > 0 ? a : b;
  if (std::abs(a) == SatSolver::kTrue) return a > 0 ? either(condition, b) : both(-condition, b);
  if (std::abs(b) == SatSolver::kTrue) return b > 0 ? either(-condition, a) : both(condition, a);
  Lit& gate = choices_[{condition, a, b}];
  if (gate == 0) {
    gate = solver_.new_variable();
    solver_.add_clause({-gate, -condition, a});
    solver_.add_clause({-gate, condition, b});
    solver_.add_clause({gate, -condition, -a});
    solver_.add_clause({gate, condition, -b});
    if (a != -b) {  // implied, but they let the solver propagate without knowing the condition
      solver_.add_clause({-gate, a, b});
      solver_.add_clause({gate, -a, -b});
    }
  }
  return gate;
}

Lit Circuit::step(Op op, Lit a, Lit b, Lit later) {
  switch (op) {
    case Op::True: return SatSolver::kTrue;
    case Op::Not: return -a;
    case Op::Implies: return either(-a, b);
    case Op::Iff: return choice(a, b, -b);
    case Op::Xor: return -choice(a, b, -b);
    case Op::Eventually: return either(a, later);
    case Op::Always: return both(a, later);
    case Op::Until:
    case Op::WeakUntil: return either(b, both(a, later));
    case Op::Release:
    case Op::StrongRelease: return both(b, either(a, later));
    default: return SatSolver::kFalse;
  }
}

Lit Circuit::holds(const Subformulas& formula, const Wires& wires, Budget& budget) {
  const Flattening flat(formula);
  const std::vector<bool> later = needed_later(formula);
  std::vector<Lits> rows(formula.size());
  for (std::size_t i = 0; i < formula.size(); ++i) {
    if (flat.absorbed(i)) continue;
    const Op op = formula[i].op();
    Lits& row = rows[i];
    row.resize(later[i] ? shape_.length() : 1);
    budget.spend(1 + row.size() / 2);
    const Lits& a = rows[formula.left(i)];
    const Lits& b = rows[formula.right(i)];
    if (op == Op::Variable) {
      row = wires.at(formula[i]);
    } else if (op == Op::And || op == Op::Or) {
      const int sign = op == Op::And ? 1 : -1;
      const std::vector<std::size_t> operands = flat.operands(i);
      for (std::size_t p = 0; p < row.size(); ++p) {
        Lits literals;
        for (const std::size_t operand : operands) literals.push_back(sign * rows[operand][p]);
        row[p] = sign * all(std::move(literals));
      }
    } else if (op == Op::Next) {
      for (std::size_t p = 0; p < row.size(); ++p) row[p] = a[shape_.after(p)];
    } else {
      const bool in_the_limit = op == Op::Always || op == Op::WeakUntil || op == Op::Release;
      Lit value = in_the_limit ? SatSolver::kTrue : SatSolver::kFalse;
      for (std::size_t p = row.size(); is_temporal(op) && p-- > shape_.prefix;) {
        row[p] = value = step(op, a[p], b[p], value);
      }
      // F and G have one value all round the cycle, and the first pass has found it.
      const bool uniform = op == Op::Eventually || op == Op::Always;
      for (std::size_t p = row.size(); p-- > 0;) {
        if (!uniform || p < shape_.prefix) value = step(op, a[p], b[p], value);
        row[p] = value;
      }
    }
  }
  return rows.back().front();
}

Lasso Circuit::lasso(const Wires& wires) const {
  Lasso result{std::vector<Letter>(shape_.length()), shape_.prefix};
  for (const auto& [variable, wire] : wires) {
    for (std::size_t p = 0; p < wire.size(); ++p) {
      if (solver_.value(wire[p])) result.letters[p].push_back(variable);
    }
  }
  for (Letter& letter : result.letters) std::sort(letter.begin(), letter.end());
  return result;
}

}  // namespace ltlsplit::core
