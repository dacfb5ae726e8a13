// Proves again, with hints, what the SCC search has learnt.
//
// Idea: read the search's "f holds now" as f, "f is owed" as X f, and "u is postponed" as u & !b.
// Its clauses are then the checker's axioms. "This set is empty" becomes !g | !f1 | ... | !fn,
// where the guard g says that the invariants hold for ever, and `next` gives the clause that the
// search learnt from it. Most such clauses follow propositionally. The others belong to a trap:
// sets from which every edge postpones one eventuality and leads into one of the sets again. One
// `induct` empties them all.
//
// Guarantee: only clauses with a proof are used. If the search has made a mistake, SelfCheckFailed
// is thrown.
//
// Tests: tests/proptests/certificate_test.cpp; the property "certified-sat".
#pragma once

#include "automata/fast/problem.hpp"
#include "automata/fast/trail.hpp"
#include "automata/proof/clause_prover.hpp"
#include "automata/proof/normal_form_lemmas.hpp"

namespace ltlsplit::core {

/// G of the problem's invariants.
Literal guard_of(Derivation& derivation, const Problem& problem);

class TrailReplay {
 public:
  TrailReplay(Derivation& derivation, NormalFormLemmas& normal, const Trail& trail)
      : derivation_(derivation), normal_(normal), trail_(trail), prover_(derivation) {}

  /// That the problem's guard and initial formulas exclude each other, as the first `length`
  /// entries show.
  Clause refute(const Problem& problem, std::size_t length);

 private:
  void take_in(Formula query);
  void prove_trap(const TrailEntry& trap);
  void learn(const Clauses& clauses);

  Derivation& derivation_;
  NormalFormLemmas& normal_;
  const Trail& trail_;
  std::size_t replayed_ = 0;
  ClauseProver prover_;
  Literal guard_ = Derivation::kTrue;
  /// The subformulas of all problems so far.
  std::unordered_set<Formula> present_;
};

}  // namespace ltlsplit::core
