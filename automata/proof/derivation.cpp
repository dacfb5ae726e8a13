#include "automata/proof/derivation.hpp"

namespace ltlsplit::core {

Literals negations(Literals literals) {
  for (Literal& l : literals) l = -l;
  return literals;
}

Derivation::Derivation(Budget& budget) : budget_(budget) { node(Kind::True, {}); }

Literal Derivation::node(Kind kind, Literals operands) {
  const auto [entry, is_new] =
      numbers_.try_emplace({kind, operands}, static_cast<Literal>(nodes_.size() + 1));
  if (is_new) nodes_.push_back({kind, std::move(operands)});
  return entry->second;
}

Literal Derivation::conjunction(const Literals& operands) {
  if (operands.size() < 2) return operands.empty() ? kTrue : operands.front();
  return node(Kind::And, operands);
}

Literal Derivation::apply(Op op, Literal a, Literal b) {
  const auto both = [&](Literal x, Literal y) { return node(Kind::And, {x, y}); };
  const auto until = [&](Literal x, Literal y) { return node(Kind::Until, {x, y}); };
  switch (op) {
    case Op::Not: return -a;
    case Op::Next: return next(a);
    case Op::Eventually: return until(kTrue, a);
    case Op::Always: return -until(kTrue, -a);
    case Op::And: return both(a, b);
    case Op::Or: return -both(-a, -b);
    case Op::Implies: return -both(a, -b);
    case Op::Iff:
    case Op::Xor: {
      const Literal both_true = both(a, b);
      return (op == Op::Xor ? 1 : -1) * both(-both_true, -both(-a, -b));
    }
    case Op::Until: return until(a, b);
    case Op::Release: return -until(-a, -b);
    case Op::StrongRelease: return until(b, both(a, b));
    case Op::WeakUntil: return -until(-b, both(-a, -b));
    default: return op == Op::True ? kTrue : -kTrue;
  }
}

Literal& Derivation::memo(Formula f) {
  if (f.id() >= of_formula_.size()) of_formula_.resize(f.store().size());
  return of_formula_[f.id()];
}

void Derivation::declare_copy(Formula primed, Formula output) {
  const Literal copy = copy_of(output);
  memo(primed) = copy;
}

Literal Derivation::of(Formula f) {
  if (memo(f) != 0) return memo(f);
  for (std::vector<Formula> stack{f}; !stack.empty();) {
    const Formula g = stack.back();
    const Literal a = arity(g.op()) >= 1 ? memo(g.left()) : kTrue;
    const Literal b = arity(g.op()) == 2 ? memo(g.right()) : kTrue;
    if (a == 0 || b == 0) {
      stack.push_back(a == 0 ? g.left() : g.right());
      continue;
    }
    budget_.spend();
    if (g.is(Op::Variable)) nodes_.push_back({Kind::Variable, {}, g});
    memo(g) = g.is(Op::Variable) ? static_cast<Literal>(nodes_.size()) : apply(g.op(), a, b);
    stack.pop_back();
  }
  return memo(f);
}

Literals Derivation::of(const std::vector<Formula>& formulas) {
  Literals literals;
  literals.reserve(formulas.size());
  for (Formula f : formulas) literals.push_back(of(f));
  return literals;
}

Clauses Derivation::axioms(Literal l) {
  if (!nodes_[index(l)].axioms.empty()) return nodes_[index(l)].axioms;
  const Literal n = std::abs(l);
  std::vector<Literals> laws;
  if (kind(n) == Kind::True) laws = {{n}};
  if (kind(n) == Kind::And) {
    Literals concludes{n};
    for (const Literal a : operands(n)) {
      laws.push_back({-n, a});
      concludes.push_back(-a);
    }
    laws.push_back(std::move(concludes));
  }
  if (kind(n) == Kind::Until) {
    const Literal a = operands(n)[0];
    const Literal b = operands(n)[1];
    laws = {{-n, b, a}, {-n, b, next(n)}, {n, -b}, {n, -a, -next(n)}};
  }
  Clauses all;
  for (Literals& law : laws) all.push_back(add(Rule::Axiom, std::move(law)));
  return nodes_[index(n)].axioms = all;
}

Clause Derivation::add(Rule rule, Literals literals, Clauses premises) {
  budget_.spend();
  clauses_.push_back({rule, std::move(literals), std::move(premises)});
  return static_cast<Clause>(clauses_.size() - 1);
}

Clause Derivation::rup(Literals literals, Clauses hints) {
  return add(Rule::Rup, std::move(literals), std::move(hints));
}

Clause Derivation::next(Clause clause) {
  if (const auto known = one_step_later_.find(clause); known != one_step_later_.end()) {
    return known->second;
  }
  Literals later = literals(clause);
  for (Literal& l : later) l = next(l);
  const Clause result = add(Rule::Next, std::move(later), {clause});
  return one_step_later_[clause] = result;
}

Clauses Derivation::next(Clauses clauses) {
  for (Clause& clause : clauses) clause = next(clause);
  return clauses;
}

Clause Derivation::induct(Literal i, Literal u, Clause never_met, Clause kept) {
  return add(Rule::Induct, {-i, -u}, {never_met, kept});
}

}  // namespace ltlsplit::core
