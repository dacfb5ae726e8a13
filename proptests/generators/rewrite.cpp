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

/// Null if none of the forms is allowed.
Formula pick_allowed(Random& random, std::vector<Formula> forms, const Operators& allowed) {
  std::erase_if(forms, [&](Formula form) { return !is_written_with(allowed, form); });
  return forms.empty() ? Formula() : random.pick(forms);
}

Formula entangled(Random& random, Formula a, Formula b, const Operators& allowed) {
  std::vector<Formula> forms = entangled_forms(a, b);
  // Most of those need an arrow. These come only with a list, or every seed would change.
  if (!allowed.empty()) forms.insert(forms.end(), {!((!a) | (!b)), a & ((!a) | b)});
  const Formula form = pick_allowed(random, std::move(forms), allowed);
  return form.is_null() ? plain_conjunction({a, b}, allowed) : form;
}

}  // namespace

Formula rewrite(Random& random, Formula f, std::size_t steps, const Operators& allowed) {
  for (; steps > 0; --steps) {
    const Subformulas all(f);
    const Formula place = all[random.below(all.size())];
    const Formula leaf = all[0];
    const Formula form = pick_allowed(random, equivalent_forms(place, leaf), allowed);
    if (!form.is_null()) f = substitute(f, {{place, form}});
  }
  return f;
}

bool can_conjoin(const Operators& allowed) {
  return allows(allowed, Op::And) ||
         (allows(allowed, Op::Not) && (allows(allowed, Op::Or) || allows(allowed, Op::Implies)));
}

Formula plain_conjunction(const std::vector<Formula>& parts, const Operators& allowed) {
  if (allows(allowed, Op::And) || parts.size() == 1) return parts[0].store().conjunction(parts);
  Formula some_fails = !parts.back();
  for (std::size_t i = parts.size() - 1; i-- > 0;) {
    some_fails = allows(allowed, Op::Or) ? (!parts[i]) | some_fails : implies(parts[i], some_fails);
  }
  return !some_fails;
}

Formula hidden_conjunction(Random& random, std::vector<Formula> parts, const Operators& allowed) {
  // In rounds of pairs, because a law may copy an operand and a chain would double each time.
  while (parts.size() > 1) {
    parts = random.shuffled(std::move(parts));
    std::vector<Formula> merged;
    for (std::size_t i = 0; i + 1 < parts.size(); i += 2) {
      merged.push_back(entangled(random, parts[i], parts[i + 1], allowed));
    }
    if (parts.size() % 2 == 1) merged.push_back(parts.back());
    parts = std::move(merged);
  }
  return rewrite(random, parts.front(), random.below(2), allowed);
}

}  // namespace ltlsplit::core
