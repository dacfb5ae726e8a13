// Propositional reasoning about a few consecutive steps of a trace.
//
// Idea: X only moves to the next of these steps. Variables and the other temporal subformulas
// are atoms, one for each step, and the latter obey their expansion laws. A statement that holds
// always holds at each of them. One about step 0 holds if they begin the trace.
//
// Guarantee: what is inconsistent here happens on no trace. The converse is false.
//
// Tests: tests/decomp/split_test.cpp; the property "parts".
#pragma once

#include <map>
#include <optional>

#include "automata/fast/circuit.hpp"
#include "decomp/conjunct_tree.hpp"

namespace ltlsplit::core {

/// The value of an atom at one of the steps.
struct AtomValue {
  Formula atom;
  std::size_t step = 0;
  bool value = false;

  /// The same as a formula, seen from step `from`.
  Formula formula(std::size_t from = 0) const;
};

/// Their conjunction.
using Valuation = std::vector<AtomValue>;

/// Everything here spends the budget, and throws LimitReached.
class ConsecutiveSteps {
 public:
  /// Wide enough for the nested X's of `phi`, within reason.
  ConsecutiveSteps(Formula phi, Budget& budget);

  std::size_t width() const { return width_; }
  /// The truth of a formula at one step.
  Lit at(Formula f, std::size_t step);
  /// To be assumed where the statement is known to hold.
  Lit fact(const Statement& statement);
  /// To be assumed if the steps begin the trace.
  Lit at_start() const { return at_start_; }

  bool consistent(const Lits& assumptions) { return circuit_.solver().solve(assumptions, budget_); }
  bool implies(Lits facts, const Statement& statement);
  /// Every atom, straight after `consistent` has said yes.
  Valuation model();
  /// A minimal subset that contradicts the facts, by preference of early values; or nothing.
  std::optional<Valuation> contradiction(const Lits& facts, Valuation values);

 private:
  using Timed = std::pair<Formula, std::size_t>;

  std::vector<Timed> needed_for(Formula f, std::size_t step) const;
  Lit encode(Formula f, std::size_t step, const Lits& operands);
  Lit both(Lit a, Lit b) { return circuit_.choice(a, b, SatSolver::kFalse); }
  Lit either(Lit a, Lit b) { return circuit_.choice(a, SatSolver::kTrue, b); }
  Lit literal_of(const AtomValue& entry) const;
  bool shrink(Lits facts, Valuation& values);

  std::size_t width_;
  Budget& budget_;
  Circuit circuit_{Shape{}};
  Lit at_start_ = circuit_.solver().new_variable();
  std::map<Timed, Lit> literals_;
  std::map<std::pair<Formula, bool>, Lit> facts_;
  std::vector<Timed> atoms_;
};

}  // namespace ltlsplit::core
