// Proves any clause that follows propositionally from many.
//
// Idea: CaDiCaL finds the proof, but gives no hints. With its simplifications off, each clause that
// it learns follows by propagation from those before it, and so does the goal in the end. So the
// Propagator finds the hints.
//
// Guarantee: the result is the goal or a subset of it. A goal that does not follow throws
// SelfCheckFailed.
//
// Tests: tests/proptests/certificate_test.cpp.
#pragma once

#include <unordered_set>

#include "automata/fast/sat_solver.hpp"
#include "automata/proof/propagator.hpp"

namespace ltlsplit::core {

class ClauseProver {
 public:
  explicit ClauseProver(Derivation& derivation)
      : derivation_(derivation), propagator_(derivation) {}

  void add(const Clauses& clauses);
  /// Adds the axioms of every node in and below `l`, and what X(a & b) says of X a and X b.
  void add_axioms(Literal l);
  /// The result is added too.
  Clause prove(const Literals& goal);

 private:
  Lits for_solver(const Literals& literals, int sign);
  void learn_towards(const Literals& goal);

  Derivation& derivation_;
  Propagator propagator_;
  std::unordered_set<Literal> nodes_with_axioms_;
  /// Made when propagation first fails, which for most provers is never.
  std::unique_ptr<SatSolver> solver_;
  Lit variables_ = SatSolver::kTrue;
  Clauses unknown_to_solver_;
  /// What the solver has learnt in its current call.
  std::vector<Lits> learnt_;
};

}  // namespace ltlsplit::core
