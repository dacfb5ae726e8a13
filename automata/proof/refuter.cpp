#include "automata/proof/refuter.hpp"

#include "automata/proof/conjuncts.hpp"
#include "automata/proof/local_laws.hpp"
#include "automata/proof/reduction_lemmas.hpp"
#include "ltl/errors.hpp"

namespace ltlsplit::core {
namespace {

/// F G a & F G b -> F G(a & b)
Clause merged_settling(Derivation& derivation, const std::vector<Formula>& settling) {
  const Formula body = settling.front().store().conjunction(settling);
  Clauses parts_give_whole;
  for (Formula chain = body; parts_give_whole.size() + 1 < settling.size(); chain = chain.left()) {
    parts_give_whole.push_back(derivation.axioms(derivation.of(chain)).back());
  }
  Literals always;
  for (Formula f : settling) always.push_back(derivation.of(G(f)));
  const Clause under_always = distribute(derivation, {Op::Always}, derivation.of(settling),
                                         derivation.of(body), parts_give_whole);
  return distribute(derivation, {Op::Eventually}, always, derivation.of(G(body)), {under_always});
}

}  // namespace

Clause Refuter::refute(Formula Q) {
  if (checker_.refutation_of(Q) == nullptr) {
    const Answer answer = decided(checker_.check(Q, derivation_.budget()));
    self_check(answer.verdict == Verdict::Unsatisfiable,
               "a formula that the answer takes for unsatisfiable has a model");
  }
  const Refutation& refutation = *checker_.refutation_of(Q);
  Clauses lemmas = derivation_.axioms(Derivation::kTrue);
  for (const ReductionStep& step : refutation.steps)
    lemmas.push_back(prove_reduction(derivation_, step));
  if (refutation.trail) lemmas = std::move(lemmas) + refute_by_search(refutation);
  return by_propagation(derivation_, {-derivation_.of(Q)}, lemmas);
}

/// Clauses that refute the reduced formula by propagation.
Clauses Refuter::refute_by_search(const Refutation& refutation) {
  const Problem problem = make_problem(refutation.reduced);
  const Conjuncts conjuncts(derivation_,
                            derivation_.of(normal_.forms_of(refutation.reduced).positive));
  Clauses lemmas = normal_.equivalence(refutation.reduced);
  for (Formula f : problem.initial) lemmas = std::move(lemmas) + conjuncts.now(derivation_.of(f));
  for (Formula f : problem.settling)
    lemmas = std::move(lemmas) + conjuncts.now(derivation_.of(F(G(f))));
  if (problem.settling.size() > 1) lemmas.push_back(merged_settling(derivation_, problem.settling));

  const Literals invariants = derivation_.of(problem.invariants);
  const Literal all = derivation_.conjunction(invariants);
  Clauses given = derivation_.axioms(all);
  for (const Literal invariant : invariants) given.push_back(conjuncts.always(invariant));
  const Clause hold_now = by_propagation(derivation_, {-conjuncts.guard(), all}, given);
  lemmas.push_back(conjuncts.guard_holds());
  lemmas.push_back(by_template(derivation_, {-conjuncts.guard(), guard_of(derivation_, problem)},
                               {hold_now, conjuncts.guard_stays()}));

  TrailReplay& replay =
      replays_.try_emplace(refutation.trail, derivation_, normal_, *refutation.trail).first->second;
  lemmas.push_back(replay.refute(problem, refutation.length));
  return lemmas;
}

}  // namespace ltlsplit::core
