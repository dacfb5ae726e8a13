#include "decomp/split/proof.hpp"

#include <map>
#include <unordered_set>

#include "decomp/conjunct_tree.hpp"
#include "ltl/evaluate.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::uint64_t kWorkForScope = 100'000;
constexpr std::uint64_t kWorkForPiece = 2'000'000;

std::optional<Gap> gap_in_scope(Formula premise, Formula assumed, const std::vector<Formula>& goals,
                                const Environment& environment) {
  const auto ask = [&](Formula goal, std::uint64_t work) {
    return ask_within(gap_query(premise, assumed, goal), work, environment);
  };
  Answer answer = ask(premise.store().conjunction(goals), kWorkForScope);
  if (answer.verdict == Verdict::Unknown) {
    for (Formula goal : goals) {
      answer = ask(goal, kWorkForPiece);
      if (answer.verdict == Verdict::Unknown) return Gap{implies(assumed, goal)};
      if (answer.verdict == Verdict::Satisfiable) break;
    }
  }
  if (answer.verdict == Verdict::Unsatisfiable) return std::nullopt;
  Gap gap;
  for (Formula goal : goals) {
    if (!satisfies(answer.model, goal)) gap.push_back(implies(assumed, goal));
  }
  return gap;
}

}  // namespace

std::vector<OpenGoals> open_goals(Formula premise, Formula conclusion) {
  std::unordered_set<Formula> given;
  const ConjunctTree known(premise);
  for (const Piece& piece : known.pieces()) {
    given.insert(implies(known.assumed_in(piece.scope), piece.says.formula()));
  }
  const ConjunctTree wanted(conclusion);
  std::map<Formula, std::vector<Formula>> goals;
  for (const Piece& piece : wanted.pieces()) {
    const Formula assumed = wanted.assumed_in(piece.scope);
    if (given.insert(implies(assumed, piece.says.formula())).second) {
      goals[assumed].push_back(piece.says.formula());
    }
  }
  return {goals.begin(), goals.end()};
}

std::optional<Gap> find_gap(Formula premise, Formula conclusion, const Environment& environment) {
  for (const auto& [assumed, pieces] : open_goals(premise, conclusion)) {
    if (auto gap = gap_in_scope(premise, assumed, pieces, environment)) return gap;
  }
  return std::nullopt;
}

}  // namespace ltlsplit::core
