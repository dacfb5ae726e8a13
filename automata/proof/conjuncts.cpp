#include "automata/proof/conjuncts.hpp"

#include "automata/proof/propagator.hpp"

namespace ltlsplit::core {

Conjuncts::Conjuncts(Derivation& derivation, Literal Q) : derivation_(derivation) {
  const Literals always = take_apart(Q, now_, false);
  guard_ = derivation.conjunction(always);
  take_apart(guard_, always_, true);
  Clauses holds = derivation.axioms(guard_);
  Clauses stays = holds + derivation.next(holds) + derivation.axioms(Derivation::kTrue);
  for (const Literal l : always) {
    holds.push_back(now_.at(l));
    stays = std::move(stays) + derivation.axioms(l);
  }
  guard_holds_ = by_propagation(derivation, {-Q, guard_}, holds);
  guard_stays_ = by_propagation(derivation, {-guard_, derivation.next(guard_)}, stays);
}

/// Derives !premise | l for each conjunct l, and returns those that are a G.
Literals Conjuncts::take_apart(Literal premise, Known& known, bool enter_always) {
  using Kind = Derivation::Kind;
  Literals always;
  known.emplace(premise, derivation_.rup({-premise, premise}, {}));
  for (Literals stack{premise}; !stack.empty();) {
    const Literal l = stack.back();
    stack.pop_back();
    const Literals operands = derivation_.operands(l);
    const auto conclude = [&](Literal conjunct, const Clauses& axioms) {
      if (known.contains(conjunct)) return;
      known.emplace(conjunct, by_propagation(derivation_, {-premise, conjunct},
                                             axioms + Clauses{known.at(l)}));
      stack.push_back(conjunct);
    };
    if (l > 0 && derivation_.kind(l) == Kind::And) {
      const Clauses axioms = derivation_.axioms(l);
      for (std::size_t i = 0; i < operands.size(); ++i) conclude(operands[i], {axioms[i]});
    } else if (l < 0 && derivation_.kind(l) == Kind::Until && operands[0] == Derivation::kTrue) {
      always.push_back(l);
      if (enter_always) conclude(-operands[1], derivation_.axioms(l));
    }
  }
  return always;
}

Clauses Conjuncts::now(Literal l) const {
  if (now_.contains(l)) return {now_.at(l)};
  return always_.contains(l) ? Clauses{guard_holds_, always_.at(l)} : Clauses{};
}

}  // namespace ltlsplit::core
