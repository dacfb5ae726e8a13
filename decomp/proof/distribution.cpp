#include "decomp/proof/distribution.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>

#include "automata/fast/flattening.hpp"
#include "automata/proof/conjuncts.hpp"
#include "automata/proof/local_laws.hpp"
#include "automata/proof/propagator.hpp"
#include "decomp/auto/syntactic_bound.hpp"

namespace ltlsplit::core {
namespace {

/// `f` with its left operand left open, or its right one.
Frame frame_of(Derivation& derivation, Formula f, bool open_left) {
  if (arity(f.op()) == 1) return {f.op()};
  return {f.op(), derivation.of(open_left ? f.right() : f.left()), !open_left};
}

class ShareProver {
 public:
  ShareProver(Derivation& derivation, Formula phi, const Groups& groups)
      : derivation_(derivation), all_(phi), flat_(all_), group_(all_.size(), kNoGroup) {
    for (std::size_t i = 0; i < all_.size(); ++i) {
      const Group left = all_[i].is(Op::Variable) ? groups.of(all_[i]) : group_[all_.left(i)];
      const Group right = group_[all_.right(i)];
      group_[i] = left == kNoGroup                     ? right
                  : right == kNoGroup || right == left ? left
                                                       : kSeveralGroups;
      if (group_[i] != kSeveralGroups) continue;
      if (!all_[i].is(Op::And)) {
        shares_[i] = through_operator(i);
      } else if (!flat_.absorbed(i)) {
        shares_[i] = of_conjunction(i);
      }
    }
  }

  Shares of_root() { return of(all_.root()); }

 private:
  Shares of(std::size_t i) {
    if (group_[i] == kSeveralGroups) return shares_.at(i);
    const Literal whole = derivation_.of(all_[i]);
    const Clause itself = derivation_.rup({-whole, whole}, {});
    return {{{group_[i], whole, itself}}, itself};
  }

  Shares of_conjunction(std::size_t i) {
    const Literal whole = derivation_.of(all_[i]);
    const Conjuncts conjuncts(derivation_, whole);
    std::map<Group, Literals> operands;
    std::map<Group, Clauses> implied;
    Clauses together;
    for (const std::size_t operand : flat_.operands(i)) {
      const Shares own = of(operand);
      together.push_back(own.together);
      for (const Shares::Share& share : own.each) {
        operands[share.group].push_back(share.formula);
        implied[share.group] = std::move(implied[share.group]) + Clauses{share.implied} +
                               conjuncts.now(derivation_.of(all_[operand]));
      }
    }
    // What mentions no output may go anywhere.
    if (operands.contains(kNoGroup)) {
      auto& [first, own] = *operands.begin();
      own = own + operands.extract(kNoGroup).mapped();
      implied[first] = implied[first] + implied[kNoGroup];
    }
    for (std::vector<std::size_t> chain{i}; !chain.empty();) {
      const std::size_t link = chain.back();
      chain.pop_back();
      together.push_back(derivation_.axioms(derivation_.of(all_[link])).back());
      for (const std::size_t operand : {all_.left(link), all_.right(link)}) {
        if (flat_.absorbed(operand)) chain.push_back(operand);
      }
    }

    Shares result;
    Literals goal{whole};
    for (const auto& [group, own] : operands) {
      const Literal share = derivation_.conjunction(own);
      const Clauses meaning = own.size() > 1 ? derivation_.axioms(share) : Clauses{};
      result.each.push_back(
          {group, share, by_propagation(derivation_, {-whole, share}, implied[group] + meaning)});
      together = std::move(together) + meaning;
      goal.push_back(-share);
    }
    result.together = by_propagation(derivation_, goal, together);
    return result;
  }

  /// The other operand mentions no output, or the syntax would not separate the groups.
  Shares through_operator(std::size_t i) {
    const bool open_left = group_[all_.left(i)] == kSeveralGroups;
    const std::size_t open = open_left ? all_.left(i) : all_.right(i);
    const Frame frame = frame_of(derivation_, all_[i], open_left);
    const Literal operand = derivation_.of(all_[open]);
    Shares shares = of(open);
    Literals inside;
    for (Shares::Share& share : shares.each) {
      inside.push_back(share.formula);
      share.implied = distribute(derivation_, frame, {operand}, share.formula, {share.implied});
      share.formula = frame.around(derivation_, share.formula);
    }
    shares.together = distribute(derivation_, frame, inside, operand, {shares.together});
    return shares;
  }

  Derivation& derivation_;
  const Subformulas all_;
  const Flattening flat_;
  std::vector<Group> group_;
  /// Of the subformulas that mention several groups.
  std::unordered_map<std::size_t, Shares> shares_;
};

/// Each subformula with these outputs primed.
Literals with_copies(Derivation& derivation, const Subformulas& all, const Variables& outputs) {
  const std::unordered_set<Formula> primed(outputs.begin(), outputs.end());
  Literals copies(all.size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    copies[i] = primed.contains(all[i]) ? derivation.copy_of(all[i])
                : arity(all[i].op()) == 0
                    ? derivation.of(all[i])
                    : derivation.apply(all[i].op(), copies[all.left(i)], copies[all.right(i)]);
  }
  return copies;
}

/// For each subformula f, and the sets that the operands around it mention: what is kept of f, and
/// the copies of f in which those operands stay as they are, imply f.
class CrossingProver {
 public:
  CrossingProver(Derivation& derivation, Formula phi, const Variables& V, const Variables& W)
      : derivation_(derivation),
        all_(phi),
        crossing_(crossings(all_, V, W)),
        V_primed_(with_copies(derivation, all_, V)),
        W_primed_(with_copies(derivation, all_, W)) {}

  Clause run() {
    lemmas_[{all_.root(), 0}];
    // Operands come first in the map, so this visits what it adds.
    for (auto entry = lemmas_.rbegin(); entry != lemmas_.rend(); ++entry) {
      for (const Place& operand : open_operands(entry->first)) lemmas_[operand];
    }
    for (auto& [place, lemma] : lemmas_) lemma = prove(place);
    return lemmas_.rbegin()->second;
  }

 private:
  /// A subformula, and the sets around it.
  using Place = std::pair<std::size_t, unsigned>;

  /// None if one of the premises is the subformula itself.
  std::vector<Place> open_operands(Place place) {
    const auto [i, around] = place;
    if (std::ranges::count(premises(place), derivation_.of(all_[i])) > 0) return {};
    const Distributes through = crossing_[i].through;
    if (through.left && through.right) return {{all_.left(i), around}, {all_.right(i), around}};
    const std::size_t other = through.left ? all_.right(i) : all_.left(i);
    return {{through.left ? all_.left(i) : all_.right(i),
             around | (other == i ? 0 : crossing_[other].sets)}};
  }

  /// What is kept comes last, unless it is true.
  Literals premises(Place place) {
    const auto [i, around] = place;
    Literals found;
    if ((around & kInV) == 0) found.push_back(V_primed_[i]);
    if ((around & kInW) == 0) found.push_back(W_primed_[i]);
    const Formula kept = crossing_[i].kept[around];
    if (!kept.is(Op::True)) found.push_back(derivation_.of(kept));
    return found;
  }

  Clause prove(Place place) {
    const std::size_t i = place.first;
    const Literal whole = derivation_.of(all_[i]);
    const std::vector<Place> open = open_operands(place);
    if (open.empty()) return derivation_.rup({-whole, whole}, {});
    const Literals goal = negations(premises(place)) + Literals{whole};
    if (open.size() == 2)
      return by_template(derivation_, goal, {lemmas_.at(open[0]), lemmas_.at(open[1])});

    const Frame frame = frame_of(derivation_, all_[i], crossing_[i].through.left);
    const Literals inside = premises(open[0]);
    Clauses lemmas{distribute(derivation_, frame, inside, derivation_.of(all_[open[0].first]),
                              {lemmas_.at(open[0])})};
    // What is kept has been folded.
    const Literal kept = derivation_.of(crossing_[i].kept[place.second]);
    lemmas.push_back(by_template(
        derivation_,
        {-kept, frame.around(derivation_,
                             derivation_.of(crossing_[open[0].first].kept[open[0].second]))}));
    return by_propagation(derivation_, goal, lemmas + derivation_.axioms(Derivation::kTrue));
  }

  Derivation& derivation_;
  const Subformulas all_;
  const std::vector<Crossing> crossing_;
  const Literals V_primed_;
  const Literals W_primed_;
  std::map<Place, Clause> lemmas_;
};

}  // namespace

Shares shares_of(Derivation& derivation, Formula phi, const Groups& groups) {
  return ShareProver(derivation, phi, groups).of_root();
}

Clause prove_crossing_part(Derivation& derivation, Formula phi, const Variables& V,
                           const Variables& W) {
  return CrossingProver(derivation, phi, V, W).run();
}

}  // namespace ltlsplit::core
