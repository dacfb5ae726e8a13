// What a formula Q says outright: its conjuncts now, and those under a G at every step.
//
// A clause is valid at every step, so it cannot assume Q, which holds at one. What holds at every
// step is therefore derived from a guard: the conjunction of Q's G's, which stays true once it is.
#pragma once

#include "automata/proof/derivation.hpp"

namespace ltlsplit::core {

class Conjuncts {
 public:
  Conjuncts(Derivation& derivation, Literal Q);

  Literal guard() const { return guard_; }
  /// !Q | guard
  Clause guard_holds() const { return guard_holds_; }
  /// !guard | X guard
  Clause guard_stays() const { return guard_stays_; }
  /// !guard | l, for a conjunct under a G.
  Clause always(Literal l) const { return always_.at(l); }
  /// Clauses that give !Q | l by propagation; none if l is no conjunct of either kind.
  Clauses now(Literal l) const;

 private:
  using Known = std::unordered_map<Literal, Clause>;
  Literals take_apart(Literal premise, Known& known, bool enter_always);

  Derivation& derivation_;
  Known now_;
  Known always_;
  Literal guard_ = Derivation::kTrue;
  Clause guard_holds_{};
  Clause guard_stays_{};
};

}  // namespace ltlsplit::core
