// CaDiCaL, from version 1.5.3 to 3, under a Budget. It answers propositional questions only.
//
// Guarantee: a call that is stopped leaves nothing behind but clauses that the others imply.
//
// Tests: tests/automata/sat_solver_test.cpp.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "ltl/budget.hpp"

namespace CaDiCaL {
class Solver;
}

namespace ltlsplit::core {

/// A variable of the solver, or with a minus sign its negation.
using Lit = int;
using Lits = std::vector<Lit>;

class SatSolver {
 public:
  static constexpr Lit kTrue = 1;
  static constexpr Lit kFalse = -1;

  /// If `learnt` is given, each clause that the solver learns is added to it, and follows by unit
  /// propagation from the clauses before it.
  explicit SatSolver(std::vector<Lits>* learnt = nullptr);
  ~SatSolver();

  Lit new_variable() { return ++variables_; }
  /// The solver tries this literal first whenever it has to guess its variable.
  void prefer(Lit literal);
  void add_clause(std::span<const Lit> clause);
  void add_clause(std::initializer_list<Lit> clause) { add_clause({clause.begin(), clause.end()}); }

  /// `extra_clause`, unless empty, holds for this call only. Conflicts and the size of the
  /// problem count as work. Throws LimitReached, after which the solver can be used again.
  bool solve(const Lits& assumptions, Budget& budget, const Lits& extra_clause = {});
  /// After a satisfiable call, until the next call or clause.
  bool value(Lit literal) const;
  /// Likewise after an unsatisfiable one: whether its refutation may have used this assumption.
  bool failed(Lit assumption) const;

 private:
  template <class Call>
  auto guarded(Call call) const;

  mutable std::unique_ptr<CaDiCaL::Solver> cadical_;
  std::vector<Lits>* learnt_;
  int variables_ = 1;
};

}  // namespace ltlsplit::core
