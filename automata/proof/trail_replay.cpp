#include "automata/proof/trail_replay.hpp"

#include "automata/proof/local_laws.hpp"

namespace ltlsplit::core {

Literal guard_of(Derivation& derivation, const Problem& problem) {
  if (problem.invariants.empty()) return Derivation::kTrue;
  return derivation.apply(Op::Always, derivation.conjunction(derivation.of(problem.invariants)));
}

Clause TrailReplay::refute(const Problem& problem, std::size_t length) {
  for (; replayed_ < length; ++replayed_) {
    const TrailEntry& entry = trail_[replayed_];
    switch (entry.kind) {
      case TrailEntry::Kind::Query: take_in(entry.formula); break;
      case TrailEntry::Kind::Trap: prove_trap(entry); break;
      case TrailEntry::Kind::Empty:
        const Literals set = derivation_.of(entry.sets.front());
        prover_.add({derivation_.next(prover_.prove(negations(Literals{guard_} + set)))});
    }
  }
  return prover_.prove(
      negations(Literals{guard_of(derivation_, problem)} + derivation_.of(problem.initial)));
}

/// Clauses that the search uses of this step and of the next.
void TrailReplay::learn(const Clauses& clauses) {
  prover_.add(clauses + derivation_.next(clauses));
}

void TrailReplay::take_in(Formula query) {
  const Problem problem = make_problem(query);
  const Literal guard = guard_of(derivation_, problem);
  const Literal invariants = derivation_.conjunction(derivation_.of(problem.invariants));
  for (const Literal l :
       Literals{guard, derivation_.next(invariants)} + derivation_.of(problem.initial)) {
    prover_.add_axioms(l);
  }
  prover_.add(derivation_.next(derivation_.axioms(guard)));
  if (guard_ != Derivation::kTrue && guard != guard_) {
    const Literal fewer = -derivation_.operands(guard_)[1];
    const Clause implied = prover_.prove({-invariants, fewer});
    learn({by_template(derivation_, {-guard, guard_}, {implied})});
  }
  guard_ = guard;

  for (Formula f : Subformulas(query.store().conjunction(problem.invariants + problem.initial))) {
    present_.insert(f);
  }
  normal_.forms_of(query);
  for (Formula f : Subformulas(query)) {
    const auto [positive, negative] = normal_.forms_of(f);
    if (f.is(Op::Not) || !present_.contains(positive) || !present_.contains(negative)) continue;
    const Literals exclusion = negations(derivation_.of({positive, negative}));
    if (exclusion[0] == -exclusion[1]) continue;
    learn({by_propagation(derivation_, exclusion,
                          normal_.equivalence(f, true) + normal_.equivalence(f, false))});
  }
}

void TrailReplay::prove_trap(const TrailEntry& trap) {
  const Literal u = derivation_.of(trap.formula);
  const Literal b = derivation_.operands(u)[1];
  const auto define = [&](const Literals& conjuncts) {
    const Literal all = derivation_.conjunction(conjuncts);
    if (conjuncts.size() != 1) learn(derivation_.axioms(all));
    return all;
  };
  Literals sets;
  for (const std::vector<Formula>& set : trap.sets) sets.push_back(define(derivation_.of(set)));
  const Literal trapped = -define(negations(sets));
  const Literal i = define({guard_, trapped});
  // One set at a time, as the search found it.
  for (const Literal set : sets) {
    prover_.prove({-guard_, -set, -u, -b});
    prover_.prove({-guard_, -set, -u, derivation_.next(trapped)});
  }
  const Clause never_met = prover_.prove({-i, -u, -b});
  const Clause kept = prover_.prove({-i, -u, derivation_.next(i)});
  prover_.add({derivation_.induct(i, u, never_met, kept)});
}

}  // namespace ltlsplit::core
