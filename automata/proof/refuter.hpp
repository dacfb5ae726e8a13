// From the fast engine's "unsatisfiable" to the clause !Q.
//
// Idea: Q implies its reduced form (reduction_lemmas.hpp), that implies its normal form
// (normal_form_lemmas.hpp), and that implies the guard and the first state of the search, which the
// trail shows to be empty (trail_replay.hpp).
//
// Guarantee: every step of the search has a proof, so a true "unsatisfiable" gets one, given time.
//
// Tests: tests/proptests/certificate_test.cpp; the property "certified-sat".
#pragma once

#include "automata/model_checker.hpp"
#include "automata/proof/trail_replay.hpp"

namespace ltlsplit::core {

class Refuter {
 public:
  /// `checker` is a FastChecker that keeps trails.
  Refuter(Derivation& derivation, ModelChecker& checker)
      : derivation_(derivation), checker_(checker), normal_(derivation) {}

  /// Asks the checker, unless it has refuted Q before. Throws GaveUp and LimitReached, and
  /// SelfCheckFailed if Q has a model.
  Clause refute(Formula Q);

  Derivation& derivation() { return derivation_; }
  ModelChecker& checker() { return checker_; }
  NormalFormLemmas& normal_forms() { return normal_; }

 private:
  Clauses refute_by_search(const Refutation& refutation);

  Derivation& derivation_;
  ModelChecker& checker_;
  NormalFormLemmas normal_;
  /// Related queries share a trail.
  std::map<std::shared_ptr<const Trail>, TrailReplay> replays_;
};

}  // namespace ltlsplit::core
