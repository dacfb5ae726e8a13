// Proofs that a formula is equivalent to its negation normal form.
//
// Idea: the checker reads most operators so that a formula and its normal form are one literal
// already. Only folding, and a negated <-> or xor, change it. The template carries each such change
// up through the operators above it.
//
// Tests: the properties "certified-sat" and "certified-partitions".
#pragma once

#include <map>

#include "automata/proof/derivation.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {

class NormalFormLemmas {
 public:
  explicit NormalFormLemmas(Derivation& derivation) : derivation_(derivation) {}

  NormalForms forms_of(Formula f);
  /// That f, or if not `positive` its negation, implies its normal form; and the converse.
  Clauses equivalence(Formula f, bool positive = true);

 private:
  using Signed = std::pair<Formula, bool>;

  Derivation& derivation_;
  std::unordered_map<Formula, NormalForms> forms_;
  std::map<Signed, Clauses> lemmas_;
};

}  // namespace ltlsplit::core
