#include "decomp/split/redundancy.hpp"

#include "decomp/conjunct_tree.hpp"
#include "decomp/split/proof.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::uint64_t kWorkForCut = 10'000;
constexpr std::uint64_t kWorkForAllRemovals = 40'000;

using Removals = std::vector<std::pair<Formula, Formula>>;

/// Subformulas with what might stand for them, the most promising first.
Removals removals_to_try(Formula phi, const Partition& blocks) {
  const Formula yes = phi.store().constant(true);
  const Formula no = phi.store().constant(false);
  Removals removals;
  const ConjunctTree tree(phi);
  for (const Scope& scope : std::span(tree.scopes()).subspan(1)) {
    for (Formula instead : {yes, !scope.assumption, scope.implication.right()}) {
      removals.emplace_back(scope.implication, instead);
    }
  }
  // An output that never matters is a block of its own.
  for (const Variables& block : blocks) {
    if (block.size() == 1) removals.emplace_back(block.front(), no);
  }
  const Groups groups(blocks);
  for (const Piece& piece : tree.pieces()) {
    if (groups.in(piece.says.body).size() < 2) continue;
    for (Formula g : Subformulas(piece.says.body)) {
      if (is_temporal(g.op()) && !g.is(Op::Next))
        removals.insert(removals.end(), {{g, yes}, {g, no}});
    }
  }
  return removals;
}

bool proved_equivalent(Formula a, Formula b, const Environment& environment) {
  const auto impossible = [&](Formula f) {
    return ask_within(f, kWorkForCut, environment).verdict == Verdict::Unsatisfiable;
  };
  return impossible(a & !b) && impossible(b & !a);
}

}  // namespace

Formula without_redundancy(Formula phi, const Partition& blocks, const Environment& environment) {
  Budget allowance(environment.budget, kWorkForAllRemovals);
  const Formula original = phi;
  const std::size_t size = Subformulas(phi).size();
  within_allowance(environment.budget, [&] {
    for (const auto& [subformula, instead] : removals_to_try(phi, blocks)) {
      allowance.spend(1 + size / 8);
      // Folding waits until the end, so that the later removals still find their subformulas.
      const Formula smaller = substitute(phi, {{subformula, instead}});
      if (smaller != phi && proved_equivalent(smaller, phi, {environment.checker, allowance}))
        phi = smaller;
    }
  });
  return phi == original ? phi : simplify(phi);
}

}  // namespace ltlsplit::core
