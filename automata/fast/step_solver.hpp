// One step of the tableau as a SAT problem, so that edges are proposed one at a time.
//
// Idea: each subformula has a literal "it holds now", each obligation one "it is owed at the next
// step", and each eventuality one "it is postponed". The expansion laws are clauses over these. A
// state is a set of assumptions, and a model is an edge.
//
// Guarantee: every edge returned obeys the expansion laws, and every edge of an accepting run is
// among the models or is subsumed by one. Clauses that are added later exclude only targets
// with an empty language, so they are true of every query with the same invariants.
//
// Source: Li, Zhu, Pu and Vardi, "SAT-based explicit LTL reasoning" (2015). Tests:
// tests/automata/engines_test.cpp; the property "engines-agree".
#pragma once

#include <unordered_map>

#include "automata/fast/problem.hpp"
#include "automata/fast/sat_solver.hpp"
#include "automata/fast/trail.hpp"
#include "ltl/lasso.hpp"

namespace ltlsplit::core {

/// A subformula, by its number in a StepSolver.
using Obligation = std::uint32_t;
/// Sorted. As a state, it leaves out the invariants.
using Obligations = std::vector<Obligation>;

bool includes(const Obligations& large, const Obligations& small);

struct Step {
  Letter letter;
  Obligations target;
  Obligations postponed;
};

class StepSolver {
 public:
  /// Takes in a problem whose invariants include those of all earlier ones. Returns its first
  /// state.
  Obligations add(const Problem& problem);
  const std::vector<Formula>& invariants() const { return invariants_; }

  /// Is there an edge from `state` under the extra assumptions and the extra clause?
  bool solve(const Obligations& state, Lits assumptions, Budget& budget,
             const Lits& extra_clause = {});
  /// After `solve` on `state` said yes: the edge, with no more obligations than it needs.
  Step step(const Obligations& state);
  /// After it said no: a part of `state` on which it would have said no as well.
  Obligations core(const Obligations& state) const;

  /// Excludes every target that includes `empty`, which no trace may satisfy.
  void learn_empty(const Obligations& empty);
  /// For the trail: why sets that are about to be learnt are empty.
  void note_trap(Obligation eventuality, const std::vector<Obligations>& sets);
  /// The clause "the target does not include these".
  Lits avoids(const Obligations& obligations) const;
  Lit postpones(Obligation eventuality) const { return nodes_[eventuality].postponed; }
  Lit holds_now(Obligation obligation) const { return nodes_[obligation].now; }
  SatSolver& solver() { return solver_; }

  /// If there is one, all that is learnt is added to it.
  std::shared_ptr<Trail> trail;

 private:
  /// Operands come before the nodes that use them. A literal has the operator Variable.
  struct Node {
    Formula formula;
    Op op = Op::True;
    std::vector<Obligation> operands;
    Lit now = 0;
    Lit next = 0;
    Lit postponed = 0;
    bool temporal = false;
    bool invariant = false;
  };
  using Cost = std::uint32_t;

  void add_nodes(Formula f);
  Lit now(Obligation node);
  Lit next(Obligation node);
  void require(Lit condition, Obligation node);
  void define(Obligation node, Lit condition);
  void define_pending();
  void look_ahead(Obligation node);
  void exclude_together(Formula a, Formula b);

  std::vector<Formula> formulas_of(const Obligations& obligations) const;

  void price_nodes();
  Cost price(const Node& node) const;
  Cost price_of_owing(const Node& node) const;
  Cost price_of_waiting(const Node& node) const;

  SatSolver solver_;
  std::vector<Node> nodes_;
  std::unordered_map<Formula, Obligation> numbers_;
  std::vector<std::pair<Formula, Lit>> variables_;
  std::vector<Formula> invariants_;
  std::vector<Obligation> temporal_invariants_;
  /// Nodes, each with a literal that must imply it, whose clauses are still to be written.
  std::vector<std::pair<Obligation, Lit>> pending_;
  /// Propositional nodes that may be owed, whose clauses about the next step are still to be
  /// written.
  std::vector<Obligation> owed_;
  /// Nodes that only one operator uses, and that are written into its clauses.
  std::vector<bool> inlined_;
  std::vector<Cost> costs_;
  std::vector<bool> visited_;
};

}  // namespace ltlsplit::core
