#include "decomp/local/loose_pieces.hpp"

#include <utility>

#include "decomp/auto/syntactic_bound.hpp"
#include "ltl/simplify.hpp"
#include "ltl/vectors.hpp"

namespace ltlsplit::core {
namespace {

/// Each further class doubles the number of queries.
constexpr std::size_t kMostClasses = 4;
constexpr std::uint64_t kWorkForLooseness = 20'000;

}  // namespace

Formula loose_query(const std::vector<Formula>& premises, const Substitution& left,
                    const Substitution& right) {
  std::vector<Formula> conjuncts;
  for (Formula premise : premises) {
    conjuncts.insert(conjuncts.end(), {substitute(premise, left), substitute(premise, right)});
  }
  conjuncts.push_back(!premises.front());
  return premises.front().store().conjunction(conjuncts);
}

Partition connected_outputs(const Specification& spec, const Pieces& pieces,
                            const std::vector<LoosePiece>& loose) {
  Classes connected(spec.outputs);
  const auto connect = [&](const Partition& groups) {
    for (const Variables& group : groups) {
      for (Formula output : group) connected.unite(group.front(), output);
    }
  };
  std::vector<bool> is_loose(pieces.size());
  for (const LoosePiece& entry : loose) {
    is_loose[entry.piece] = true;
    connect(entry.groups);
  }
  for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
    if (is_loose[piece] || pieces[piece].outputs.size() < 2) continue;
    connect(
        syntactic_partition(negation_normal_form(pieces[piece].formula), pieces[piece].outputs));
  }
  return connected.partition(spec.outputs);
}

bool LoosePieces::loosen(const Environment& environment) {
  const bool any = tour_.run([&](std::size_t piece) {
    environment.budget.spend();
    return try_piece(piece, environment);
  });
  if (any) bounds_.refine(connected_outputs(spec_, pieces_, found_));
  return any;
}

Outcome LoosePieces::try_piece(std::size_t piece, const Environment& environment) {
  const Variables& outputs = pieces_[piece].outputs;
  if (classes_tried_[piece] == 1 || outputs.size() < 2 ||
      std::ranges::none_of(outputs, [&](Formula z) { return bounds_.is_open(z); })) {
    return Outcome::NothingToDo;
  }
  LoosePiece candidate{piece, {}, bounds_.classes_of(outputs)};
  const std::size_t classes = candidate.groups.size();
  if (std::exchange(classes_tried_[piece], classes) == classes || classes == 1 ||
      classes > kMostClasses) {
    return Outcome::NothingToDo;
  }
  for (const std::size_t most : Pieces::kNeighbourhoods) {
    candidate.premises = pieces_.around(piece, most);
    if (!is_loose(candidate, environment)) continue;
    classes_tried_[piece] = 1;
    found_.push_back(std::move(candidate));
    return Outcome::Success;
  }
  return Outcome::Failure;
}

bool LoosePieces::is_loose(const LoosePiece& candidate, const Environment& environment) {
  NeutralNames names;
  NeighbourhoodKey key;
  auto& [premises, group_of] = key;
  Variables outputs;
  for (const std::size_t premise : candidate.premises) {
    premises.push_back(names.of(pieces_[premise].formula));
    outputs.insert(outputs.end(), pieces_[premise].outputs.begin(), pieces_[premise].outputs.end());
  }
  // The join's other outputs do not matter, so they may as well go with the first group.
  Partition sides = candidate.groups;
  sides.front() = std::move(sides.front()) + without(outputs, pieces_[candidate.piece].outputs);
  const Groups groups(sides);
  for (const auto& [variable, neutral] : names.met()) group_of.push_back(groups.of(variable));
  if (const auto known = answers_.find(key); known != answers_.end()) return known->second;

  // By symmetry, the first group may always come from the right trace.
  bool loose = true;
  for (std::size_t from_left = 2; loose && from_left < std::size_t{1} << groups.size();
       from_left += 2) {
    Substitution left;
    Substitution right;
    for (const auto& [variable, neutral] : names.met()) {
      if (groups.of(variable) == kNoGroup) continue;
      const Formula primed = neutral.store().variable(neutral.name() + '\'');
      ((from_left >> groups.of(variable) & 1U) != 0 ? right : left)[neutral] = primed;
    }
    loose =
        ask_within(loose_query(premises, left, right), kWorkForLooseness, environment).verdict ==
        Verdict::Unsatisfiable;
  }
  return answers_[key] = loose;
}

}  // namespace ltlsplit::core
