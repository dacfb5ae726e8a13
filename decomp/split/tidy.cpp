#include "decomp/split/tidy.hpp"

#include <unordered_set>
#include <utility>

#include "decomp/local/pieces.hpp"
#include "decomp/split/shorten.hpp"
#include "ltl/simplify.hpp"
#include "ltl/vectors.hpp"

namespace ltlsplit::core {
namespace {

/// The parts share this by their sizes, but each gets the least, while the most lasts.
constexpr std::uint64_t kWorkToTidy = 45'000;
constexpr std::uint64_t kLeastWorkToTidy = 5'000;
constexpr std::uint64_t kMostWorkToTidy = 150'000;
constexpr std::uint64_t kWorkToLeaveOut = 2'000;
constexpr std::size_t kLargestContext = 300;

using Requirements = std::vector<Requirement>;

Requirements all_pieces(const ConjunctTree& tree) {
  Requirements all;
  for (const Piece& piece : tree.pieces()) {
    all.push_back({piece.says, Requirement::Origin::Kept, kNoGroup, piece.scope, all.size()});
  }
  return all;
}

class Tidier {
 public:
  Tidier(Formula part, Formula context, const Environment& environment)
      : tree_(part),
        context_(context),
        environment_(environment),
        kept_(all_pieces(tree_)),
        best_(part) {
    for (const Scope& scope : tree_.scopes()) assumptions_.push_back(scope.assumption);
  }

  Formula best() const { return best_; }

  void drop_idle_scopes() {
    for (std::size_t scope = 1; scope < assumptions_.size(); ++scope) {
      const Requirements rest = selected(scope, false);
      if (rest.size() < kept_.size() && is_impossible(assembled(rest) & tree_.assumed_in(scope)))
        keep(rest);
    }
  }

  template <class Chosen>
  void drop_conjuncts(Chosen chosen) {
    for (std::size_t i = kept_.size(); i-- > 0;) {
      const Requirement r = kept_[i];
      if (!chosen(r.says.formula())) continue;
      const Requirements rest = all_but(kept_, i);
      if (is_impossible(assembled(rest) & tree_.assumed_in(r.scope) & !r.says.formula()))
        keep(rest);
    }
  }

  void drop_assumptions(std::size_t scope) {
    const Requirements guarded = selected(scope, true);
    if (guarded.empty()) return;
    const ConjunctTree assumption(assumptions_[scope], [](Formula) { return false; });
    Requirements needed = all_pieces(assumption);
    for (std::size_t i = needed.size(); i-- > 0;) {
      const Formula before =
          std::exchange(assumptions_[scope], assumption.assemble(all_but(needed, i), {}));
      if (is_impossible(best_ & !assembled(guarded))) {
        needed = all_but(needed, i);
        keep(kept_);
      } else {
        assumptions_[scope] = before;
      }
    }
  }

  void drop_assumptions() {
    for (std::size_t scope = 1; scope < assumptions_.size(); ++scope) drop_assumptions(scope);
  }

 private:
  /// Those inside the scope, or those outside.
  Requirements selected(std::size_t scope, bool inside) const {
    environment_.budget.spend(1 + kept_.size() / 16);
    Requirements found = kept_;
    std::erase_if(found, [&](const Requirement& r) {
      return (std::ranges::count(tree_.path_to(r.scope), scope) > 0) != inside;
    });
    return found;
  }

  Formula assembled(const Requirements& requirements) const {
    return tree_.assemble(requirements, [&](std::size_t scope) { return assumptions_[scope]; });
  }

  void keep(const Requirements& requirements) {
    best_ = assembled(requirements);
    kept_ = requirements;
  }

  bool is_impossible(Formula f) const {
    const Formula query = context_ & f;
    const std::size_t size = Subformulas(query).size();
    environment_.budget.spend(1 + size / 8);
    return ask_within(query, kWorkToLeaveOut + 4 * size, environment_).verdict ==
           Verdict::Unsatisfiable;
  }

  const ConjunctTree tree_;
  const Formula context_;
  const Environment environment_;
  Requirements kept_;
  std::vector<Formula> assumptions_;
  Formula best_;
};

}  // namespace

std::vector<Formula> tidied(std::vector<Formula> parts, Formula phi,
                            const Environment& environment) {
  FormulaStore& store = phi.store();
  const ConjunctTree whole(shortened({phi}).front());
  std::unordered_set<Formula> authored;
  for (const Piece& piece : whole.pieces()) authored.insert(piece.says.formula());
  std::size_t total = 0;
  for (Formula part : parts) total += Subformulas(part).size();

  Budget for_all(environment.budget, kMostWorkToTidy);
  const auto tidy = [&](Formula part, Formula context) {
    Budget allowance(for_all,
                     std::max(kLeastWorkToTidy, kWorkToTidy * Subformulas(part).size() / total));
    Tidier tidier(part, context, {environment.checker, allowance});
    within_allowance(environment.budget, [&] {
      tidier.drop_idle_scopes();
      tidier.drop_conjuncts([&](Formula f) { return !authored.contains(f); });
      tidier.drop_conjuncts([&](Formula f) { return authored.contains(f); });
      tidier.drop_assumptions();
    });
    return tidier.best();
  };
  // Parts that differ only in their names are tidied once.
  Substitution known;
  for (Formula& part : parts) {
    if (total <= kLargestContext) {
      const Formula own = std::exchange(part, store.constant(true));
      part = tidy(own, store.conjunction(parts));
      continue;
    }
    environment.budget.check();
    if (for_all.left() == 0) break;
    NeutralNames names;
    Formula& neutral = known[names.of(part)];
    if (neutral.is_null()) neutral = names.of(tidy(part, store.constant(true)));
    part = names.original(neutral);
  }
  return parts;
}

}  // namespace ltlsplit::core
