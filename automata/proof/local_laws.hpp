// Proofs of the small laws of LTL, such as F F a -> F a, or that an operator keeps an implication.
//
// Idea: one template serves for all. A goal follows from its lemmas and from the axioms of the
// nodes near its literals, by cases. If it does not, and it has the form !u | C for an until u,
// then `induct` on u with i = !C may prove it, and its two premises follow by cases.
//
// Guarantee: the result is the goal or a subset of it. A goal that the template cannot prove is a
// mistake of the caller, and throws SelfCheckFailed.
//
// Tests: tests/proptests/certificate_test.cpp; the property "certified-sat".
#pragma once

#include "automata/proof/derivation.hpp"

namespace ltlsplit::core {

Clause by_template(Derivation& derivation, const Literals& goal, const Clauses& lemmas = {});

/// The axioms of the nodes down to `depth` below these literals. Wide conjunctions are left out.
Clauses axioms_near(Derivation& derivation, const Literals& literals, int depth);

/// An operator with one operand left open.
struct Frame {
  Op op;
  /// The other operand, if there is one, and its place.
  Literal other = 0;
  bool other_is_left = false;

  Literal around(Derivation& derivation, Literal x) const {
    return other_is_left ? derivation.apply(op, other, x) : derivation.apply(op, x, other);
  }
};

/// From lemmas that give  x1 & ... & xn -> x  by propagation, the same with the frame round each.
/// For n > 1 a conjunction must distribute through the frame; for F, each xi must be a G.
Clause distribute(Derivation& derivation, const Frame& frame, const Literals& xs, Literal x,
                  Clauses lemmas);

}  // namespace ltlsplit::core
