#include "decomp/weaken.hpp"

#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

bool is_exact(const Approximation& a) { return a.weak == a.strong; }

Approximation opposite_of(const Approximation& a) {
  return {make_folded(Op::Not, a.strong), make_folded(Op::Not, a.weak)};
}

Approximation monotone(Op op, const Approximation& a, const Approximation& b) {
  return {make_folded(op, a.weak, b.weak), make_folded(op, a.strong, b.strong)};
}

Approximation implication(const Approximation& a, const Approximation& b) {
  return {make_folded(Op::Implies, a.strong, b.weak), make_folded(Op::Implies, a.weak, b.strong)};
}

Approximation equivalence(const Approximation& a, const Approximation& b) {
  Approximation result = monotone(Op::And, implication(a, b), implication(b, a));
  // Two implications read better, but say less when both sides have lost something.
  if (!is_exact(a) && !is_exact(b)) {
    const Approximation neither = monotone(Op::And, opposite_of(a), opposite_of(b));
    result.weak = monotone(Op::Or, monotone(Op::And, a, b), neither).weak;
  }
  return result;
}

}  // namespace

Approximation approximate(Formula f, const Groups& groups, Group V) {
  const auto combine = [&](Formula g, const Approximation& a, const Approximation& b) {
    if (g.is(Op::Variable) && groups.is_foreign(g, V)) {
      return Approximation{g.store().constant(true), g.store().constant(false)};
    }
    const bool untouched =
        arity(g.op()) == 0 || (is_exact(a) && a.weak == g.left() &&
                               (arity(g.op()) == 1 || (is_exact(b) && b.weak == g.right())));
    if (untouched) return Approximation{g, g};
    switch (g.op()) {
      case Op::Not: return opposite_of(a);
      case Op::Implies: return implication(a, b);
      case Op::Iff: return equivalence(a, b);
      case Op::Xor: return equivalence(a, opposite_of(b));
      default: return monotone(g.op(), a, b);
    }
  };
  return fold<Approximation>(f, combine);
}

}  // namespace ltlsplit::core
