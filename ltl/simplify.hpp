// Rewriting that keeps the meaning of a formula: every result is equivalent to its input.
//
// Tests: tests/ltl/semantics_test.cpp; the property "simplifier".
#pragma once

#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

/// Like `make`, but folds constants, equal and opposite operands, double negation, FF and GG.
Formula make_folded(Op op, Formula a, Formula b = {});

/// Substitutes, and rebuilds the formula with `make_folded`.
Formula simplify(Formula f, const Substitution& substitution = {});

/// A formula and its negation, both in negation normal form.
struct NormalForms {
  Formula positive;
  Formula negative;
};

/// Negation normal form: `!` stands only before variables, and there is no `->`, `<->` or `xor`.
/// A constant is left only if it is the whole formula.
NormalForms normal_forms(Formula f);
inline Formula negation_normal_form(Formula f) { return normal_forms(f).positive; }

/// One step of `normal_forms`: those of `f`, from those of its operands.
NormalForms combine_normal_forms(Formula f, NormalForms a, NormalForms b);

}  // namespace ltlsplit::core
