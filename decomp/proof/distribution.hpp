// Proofs of what decomp/auto/syntactic_bound.hpp reads off the syntax.
//
// Idea: follow the same walk over φ, and prove each distribution of a conjunction with the template
// (automata/proof/local_laws.hpp). So the checker needs to know none of these laws.
//
// Formulas are in negation normal form.
//
// Tests: the property "certified-partitions".
#pragma once

#include "automata/proof/derivation.hpp"
#include "decomp/groups.hpp"

namespace ltlsplit::core {

/// Formulas that are together equivalent to another.
struct Shares {
  struct Share {
    Group group;
    Literal formula;
    /// The whole implies it.
    Clause implied;
  };
  std::vector<Share> each;
  /// They imply the whole.
  Clause together{};
};

/// One for each group that φ mentions, and at least one. The groups are the syntactic partition.
Shares shares_of(Derivation& derivation, Formula phi, const Groups& groups);

/// φ with V primed, φ with W primed and the crossing part imply φ.
Clause prove_crossing_part(Derivation& derivation, Formula phi, const Variables& V,
                           const Variables& W);

}  // namespace ltlsplit::core
