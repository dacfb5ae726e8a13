#include "decomp/proof/equivalence.hpp"

#include <algorithm>

#include "automata/proof/conjuncts.hpp"
#include "decomp/local/pieces.hpp"
#include "decomp/split/proof.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::uint64_t kWorkFromFewPieces = 50'000;

class EquivalenceProver {
 public:
  explicit EquivalenceProver(Refuter& refuter)
      : refuter_(refuter), derivation_(refuter.derivation()), prover_(derivation_) {}

  Clauses run(Formula phi, const std::vector<Formula>& parts) {
    const Formula all = phi.store().conjunction(parts);
    // Without these lemmas, the proof of each part would walk down φ's chain of conjunctions.
    const Conjuncts conjuncts(derivation_, derivation_.of(phi));
    for (Formula f : conjuncts_of(phi)) prover_.add(conjuncts.now(derivation_.of(f)));
    for (const Formula f : {phi, all}) prover_.add_axioms(derivation_.of(f));
    if (phi != all) {
      for (const Formula f : {phi, all}) take_apart(f);
      const std::vector<OpenGoals> of_parts = open_goals(phi, all);
      const std::vector<OpenGoals> of_phi = open_goals(all, phi);
      prove_goals(phi, of_phi, of_parts);
      prove_goals(all, of_parts, of_phi);
    }
    Clauses result;
    for (Formula part : parts) result.push_back(prover_.prove(derivation_.of({!phi, part})));
    result.push_back(
        prover_.prove(negations(derivation_.of(parts)) + Literals{derivation_.of(phi)}));
    return result;
  }

 private:
  void learn_impossible(Formula f) {
    prover_.add_axioms(derivation_.of(f));
    prover_.add({refuter_.refute(f)});
  }

  /// Each conjunct is equivalent to its pieces.
  void take_apart(Formula f) {
    const ConjunctTree tree(f);
    for (const Piece& piece : tree.pieces()) {
      if (!taken_apart_.insert(piece.conjunct).second) continue;
      std::vector<Formula> pieces;
      for (const Statement& says : statements_of(piece.conjunct)) pieces.push_back(says.formula());
      const Formula together = f.store().conjunction(pieces);
      if (derivation_.of(together) == derivation_.of(piece.conjunct)) continue;
      learn_impossible(together & !piece.conjunct);
      learn_impossible(piece.conjunct & !together);
    }
  }

  /// `own` are the pieces that only the premise has.
  void prove_goals(Formula premise, const std::vector<OpenGoals>& own,
                   const std::vector<OpenGoals>& wanted) {
    if (wanted.empty()) return;
    std::vector<std::pair<Formula, Variables>> own_pieces;
    for (const auto& [assumed, goals] : own) {
      for (Formula piece : goals)
        own_pieces.emplace_back(implies(assumed, piece), sorted_variables(piece));
    }
    const Pieces pieces({premise, {}, {}});
    FormulaStore& store = premise.store();
    for (const auto& [assumed, goals] : wanted) {
      const Formula all_at_once = gap_query(premise, assumed, store.conjunction(goals));
      if (refuter_.checker().refutation_of(all_at_once) != nullptr) {
        learn_impossible(all_at_once);
        continue;
      }
      take_apart(assumed);
      for (Formula goal : goals) {
        if (follows_from_neighbours(pieces, assumed, goal) ||
            learn_if_soon_impossible(gap_query(related_to(goal, own_pieces), assumed, goal))) {
          continue;
        }
        learn_impossible(gap_query(premise, assumed, goal));
      }
    }
  }

  bool learn_if_soon_impossible(Formula f) {
    const Answer answer =
        ask_within(f, kWorkFromFewPieces, {refuter_.checker(), derivation_.budget()});
    if (answer.verdict == Verdict::Unsatisfiable) learn_impossible(f);
    return answer.verdict == Verdict::Unsatisfiable;
  }

  bool follows_from_neighbours(const Pieces& pieces, Formula assumed, Formula goal) {
    return std::ranges::any_of(Pieces::kNeighbourhoods, [&](std::size_t most) {
      const std::vector<Formula> near =
          pieces.formulas(pieces.near(goal, pieces.scope_assuming(assumed), most));
      return learn_if_soon_impossible(goal.store().conjunction(near) & !goal);
    });
  }

  static Variables sorted_variables(Formula f) {
    Variables variables = variables_of(f);
    std::sort(variables.begin(), variables.end());
    return variables;
  }

  /// A piece that was distributed has all the variables of each of its shares.
  static Formula related_to(Formula goal,
                            const std::vector<std::pair<Formula, Variables>>& pieces) {
    const Variables own = sorted_variables(goal);
    const auto includes = [](const Variables& large, const Variables& small) {
      return std::includes(large.begin(), large.end(), small.begin(), small.end());
    };
    std::vector<Formula> related;
    for (const auto& [piece, variables] : pieces) {
      if (includes(own, variables) || includes(variables, own)) related.push_back(piece);
    }
    return goal.store().conjunction(related);
  }

  Refuter& refuter_;
  Derivation& derivation_;
  ClauseProver prover_;
  std::unordered_set<Formula> taken_apart_;
};

}  // namespace

Clauses prove_equivalence(Refuter& refuter, Formula phi, const std::vector<Formula>& parts) {
  return EquivalenceProver(refuter).run(phi, parts);
}

}  // namespace ltlsplit::core
