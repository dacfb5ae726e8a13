#include "proptests/generators/rewrite.hpp"

#include "ltl/subformulas.hpp"

namespace ltlsplit::core {
namespace {

Formula until(Formula a, Formula b) { return make(Op::Until, a, b); }
Formula release(Formula a, Formula b) { return make(Op::Release, a, b); }

/// Other ways to write `f`. `other` is any formula, for laws that bring in an idle one.
std::vector<Formula> equivalent_forms(Formula f, Formula other) {
  if (arity(f.op()) == 0) return {!!f, f & (f | other), f | (f & other)};
  const Formula a = f.left();
  const Formula b = f.right();
  const Formula yes = f.store().constant(true);
  switch (f.op()) {
    case Op::Not: return {implies(a, f.store().constant(false)), make(Op::Xor, a, yes)};
    case Op::Next: return {!X(!a)};
    case Op::Eventually: return {until(yes, a), !G(!a), a | X(f), F(f), until(!a, a)};
    case Op::Always: return {!F(!a), a & X(f), G(f), a & G(implies(a, X(a)))};
    case Op::And: return {b & a, !((!a) | (!b)), a & implies(a, b)};
    case Op::Or: return {b | a, !((!a) & (!b)), implies(!a, b)};
    case Op::Implies: return {(!a) | b, implies(!b, !a)};
    case Op::Iff: return {!make(Op::Xor, a, b), implies(a, b) & implies(b, a)};
    case Op::Xor: return {iff(a, !b), (a | b) & !(a & b)};
    case Op::Until: return {!release(!a, !b), b | (a & X(f)), make(Op::WeakUntil, a, b) & F(b)};
    case Op::Release: return {!until(!a, !b), b & (a | X(f)), make(Op::WeakUntil, b, a & b)};
    case Op::WeakUntil: return {until(a, b) | G(a), release(b, a | b)};
    case Op::StrongRelease: return {until(b, a & b), release(a, b) & F(a)};
    default: return {f};
  }
}

/// Ways to write `a & b` as one conjunct, or as two of which one mentions both.
std::vector<Formula> entangled_forms(Formula a, Formula b) {
  std::vector<Formula> forms{!implies(a, !b), a & implies(a, b), iff(a, b) & b};
  if (a.is(Op::Always) && b.is(Op::Always)) {
    const Formula x = a.operand();
    const Formula y = b.operand();
    forms.insert(forms.end(), {G(x & y), G(x & y), G(y & x), !F((!x) | (!y)), a & G(implies(x, y)),
                               G(iff(x, y) & x)});
  }
  return forms;
}

}  // namespace

Formula rewrite(Random& random, Formula f, std::size_t steps) {
  for (; steps > 0; --steps) {
    const Subformulas all(f);
    const Formula place = all[random.below(all.size())];
    const Formula leaf = all[0];
    f = substitute(f, {{place, random.pick(equivalent_forms(place, leaf))}});
  }
  return f;
}

Formula hidden_conjunction(Random& random, std::vector<Formula> parts) {
  // In rounds of pairs, because a law may copy an operand and a chain would double each time.
  while (parts.size() > 1) {
    parts = random.shuffled(std::move(parts));
    std::vector<Formula> merged;
    for (std::size_t i = 0; i + 1 < parts.size(); i += 2) {
      merged.push_back(random.pick(entangled_forms(parts[i], parts[i + 1])));
    }
    if (parts.size() % 2 == 1) merged.push_back(parts.back());
    parts = std::move(merged);
  }
  return rewrite(random, parts.front(), random.below(2));
}

}  // namespace ltlsplit::core
