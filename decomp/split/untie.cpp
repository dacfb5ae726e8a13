#include "decomp/split/untie.hpp"

#include <map>

#include "decomp/local/pieces.hpp"
#include "decomp/local/tour.hpp"
#include "decomp/split/construction.hpp"
#include "decomp/split/localise.hpp"
#include "decomp/split/proof.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::uint64_t kWorkToUntie = 100'000;

using Replacement = std::optional<std::vector<Statement>>;

/// For the first of the formulas, beside the others.
Replacement replacement_of(const std::vector<Formula>& formulas, const Groups& groups,
                           const Environment& environment) {
  FormulaStore& store = formulas.front().store();
  const Formula before = store.conjunction(formulas);
  std::vector<Formula> after(formulas.begin() + 1, formulas.end());
  std::vector<Statement> added;
  for (Formula part : localise(before, groups, environment)) {
    for (const Statement& says : statements_of(part)) {
      if (says.body.is(Op::True) || contains(after, says.formula())) continue;
      added.push_back(says);
      after.push_back(says.formula());
    }
  }
  const Formula all = store.conjunction(after);
  if (find_gap(all, before, environment) || find_gap(before, all, environment)) return std::nullopt;
  return added;
}

class Untier {
 public:
  Untier(const Specification& spec, const Partition& blocks, const Environment& environment)
      : spec_(spec), pieces_(spec), blocks_(blocks), environment_(environment) {
    for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
      const Formula f = pieces_[piece].formula;
      ties_.push_back(blocks_.in(f).size() > 1 && !distributes_over_groups(f, blocks_));
    }
  }

  Formula run(std::size_t fewest) {
    if (static_cast<std::size_t>(std::ranges::count(ties_, true)) < fewest) return spec_.formula;
    const ConjunctTree& tree = pieces_.tree();
    std::vector<Replacement> replacements(tree.pieces().size());
    const bool any = Tour(replacements.size()).run([&](std::size_t piece) {
      environment_.budget.spend();
      if (!ties_[piece]) return Outcome::NothingToDo;
      for (const std::size_t most : Pieces::kNeighbourhoods) {
        replacements[piece] = untie(piece, most);
        if (replacements[piece]) return Outcome::Success;
      }
      return Outcome::Failure;
    });
    if (!any) return spec_.formula;

    std::vector<Requirement> requirements;
    for (std::size_t place = 0; place < replacements.size(); ++place) {
      const Piece& piece = tree.pieces()[place];
      const auto origin =
          replacements[place] ? Requirement::Origin::Derived : Requirement::Origin::Kept;
      for (const Statement& says : replacements[place].value_or(std::vector{piece.says})) {
        requirements.push_back({says, origin, kNoGroup, piece.scope, place});
      }
    }
    return tree.assemble(std::move(requirements),
                         [&](std::size_t scope) { return tree.scopes()[scope].assumption; });
  }

 private:
  Replacement untie(std::size_t piece, std::size_t most) {
    NeutralNames names;
    NeighbourhoodKey key;
    auto& [formulas, group_of] = key;
    for (Formula f : pieces_.formulas(
             pieces_.around(piece, most, [&](std::size_t other) { return !ties_[other]; }))) {
      formulas.push_back(names.of(f));
    }
    Partition groups;
    std::map<Group, Group> renumbered;
    for (const auto& [variable, neutral] : names.met()) {
      group_of.push_back(blocks_.of(variable));
      if (group_of.back() == kNoGroup) continue;
      group_of.back() = renumbered.try_emplace(group_of.back(), groups.size()).first->second;
      groups.resize(renumbered.size());
      groups[group_of.back()].push_back(neutral);
    }
    const auto [entry, is_new] = answers_.try_emplace(key);
    Replacement& answer = entry->second;
    if (is_new) {
      Budget allowance(environment_.budget, kWorkToUntie);
      within_allowance(environment_.budget, [&] {
        answer = replacement_of(key.first, Groups(groups), {environment_.checker, allowance});
      });
    }
    Replacement result = answer;
    if (!result) return result;
    for (Statement& says : *result) says.body = names.original(says.body);
    return result;
  }

  const Specification& spec_;
  const Pieces pieces_;
  const Groups blocks_;
  const Environment& environment_;
  /// For each piece, whether it crosses blocks and is no conjunction in disguise.
  std::vector<bool> ties_;
  std::map<NeighbourhoodKey, Replacement> answers_;
};

}  // namespace

Formula untie_locally(const Specification& spec, const Partition& blocks,
                      const Environment& environment, std::size_t fewest) {
  return Untier(spec, blocks, environment).run(fewest);
}

}  // namespace ltlsplit::core
