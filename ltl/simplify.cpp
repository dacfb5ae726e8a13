#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

Formula negated(Formula a) {
  if (is_constant(a)) return a.store().constant(a.is(Op::False));
  return a.is(Op::Not) ? a.operand() : !a;
}

bool opposite(Formula a, Formula b) {
  return (a.is(Op::Not) && a.operand() == b) || (b.is(Op::Not) && b.operand() == a);
}

Formula folded_unary(Op op, Formula a) {
  return is_constant(a) || (op != Op::Next && a.is(op)) ? a : make(op, a);
}

/// `decisive` is the value of an operand that settles the result: false for And, true for Or.
Formula folded_junction(Op op, bool decisive, Formula a, Formula b) {
  const Formula zero = a.store().constant(decisive);
  if (a == zero || b == zero || opposite(a, b)) return zero;
  if (is_constant(a) || a == b) return b;
  return is_constant(b) ? a : make(op, a, b);
}

Formula folded_comparison(Op op, Formula a, Formula b) {
  const bool same = op == Op::Iff;
  if (a == b || opposite(a, b)) return a.store().constant((a == b) == same);
  if (is_constant(a)) return a.is(Op::True) == same ? b : negated(b);
  if (is_constant(b)) return b.is(Op::True) == same ? a : negated(a);
  return make(op, a, b);
}

Formula folded_temporal(Op op, Formula a, Formula b) {
  if (a == b) return a;
  if (op == Op::WeakUntil && b.is(Op::False)) return folded_unary(Op::Always, a);
  if (op == Op::StrongRelease && b.is(Op::True)) return folded_unary(Op::Eventually, a);
  if (is_constant(b)) return b;
  if (!is_constant(a)) return make(op, a, b);
  switch (op) {
    case Op::Until: return a.is(Op::True) ? folded_unary(Op::Eventually, b) : b;
    case Op::Release: return a.is(Op::False) ? folded_unary(Op::Always, b) : b;
    case Op::WeakUntil: return a.is(Op::True) ? a : b;
    default: return a.is(Op::False) ? a : b;
  }
}

/// The operator that a negation turns `op` into as it moves inwards.
Op dual(Op op) {
  switch (op) {
    case Op::Eventually: return Op::Always;
    case Op::Always: return Op::Eventually;
    case Op::And: return Op::Or;
    case Op::Or: return Op::And;
    case Op::Until: return Op::Release;
    case Op::Release: return Op::Until;
    case Op::WeakUntil: return Op::StrongRelease;
    case Op::StrongRelease: return Op::WeakUntil;
    default: return op;
  }
}

}  // namespace

Formula make_folded(Op op, Formula a, Formula b) {
  switch (op) {
    case Op::Not: return negated(a);
    case Op::And: return folded_junction(op, false, a, b);
    case Op::Or: return folded_junction(op, true, a, b);
    case Op::Implies:
      if (a.is(Op::False) || b.is(Op::True) || a == b) return a.store().constant(true);
      if (a.is(Op::True) || opposite(a, b)) return b;
      return b.is(Op::False) ? negated(a) : implies(a, b);
    case Op::Iff:
    case Op::Xor: return folded_comparison(op, a, b);
    default: return arity(op) == 1 ? folded_unary(op, a) : folded_temporal(op, a, b);
  }
}

Formula simplify(Formula f, const Substitution& substitution) {
  return fold<Formula>(f, [&](Formula g, Formula left, Formula right) {
    if (const auto found = substitution.find(g); found != substitution.end()) return found->second;
    return arity(g.op()) == 0 ? g : make_folded(g.op(), left, right);
  });
}

NormalForms combine_normal_forms(Formula f, NormalForms a, NormalForms b) {
  if (arity(f.op()) == 0) return {f, negated(f)};
  const auto both = [](Formula x, Formula y) { return make_folded(Op::And, x, y); };
  const auto either = [](Formula x, Formula y) { return make_folded(Op::Or, x, y); };
  switch (f.op()) {
    case Op::Not: return {a.negative, a.positive};
    case Op::Implies: return {either(a.negative, b.positive), both(a.positive, b.negative)};
    case Op::Iff:
    case Op::Xor: {
      const Formula agree = both(a.positive, b.positive);
      const Formula same = either(agree, both(a.negative, b.negative));
      const Formula first_only = both(a.positive, b.negative);
      const Formula different = either(first_only, both(a.negative, b.positive));
      return f.is(Op::Iff) ? NormalForms{same, different} : NormalForms{different, same};
    }
    default:
      return {make_folded(f.op(), a.positive, b.positive),
              make_folded(dual(f.op()), a.negative, b.negative)};
  }
}

NormalForms normal_forms(Formula f) { return fold<NormalForms>(f, combine_normal_forms); }

}  // namespace ltlsplit::core
