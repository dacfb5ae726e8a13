#include "decomp/why/requirements.hpp"

namespace ltlsplit::core {
namespace {

Place place_of(const Specification& spec, Formula f, bool is_assumed) {
  if (!spec.places) return {};
  for (const bool side : {is_assumed, !is_assumed}) {
    if (const auto found = spec.places->of.find({f, side}); found != spec.places->of.end())
      return found->second;
  }
  return {};
}

/// For a conjunct that the format has put together: where the first of its own is.
Place first_place_in(const Specification& spec, Formula f, bool is_assumed) {
  for (; true; f = f.right()) {
    f = conjuncts_of(f).front();
    for (Formula written : {f, statements_of(f).front().formula()}) {
      if (Place place = place_of(spec, written, is_assumed); place.line > 0) return place;
    }
    if (!f.is(Op::Implies)) return {};
  }
}

}  // namespace

WrittenRequirements::WrittenRequirements(const Specification& spec, Implications opened)
    : tree(spec.formula, [&](Formula implication) {
        return opened == Implications::Contracts &&
               (implication == spec.formula ||
                (spec.places && spec.places->contracts.contains(implication)));
      }) {
  const auto add = [&](Formula conjunct, bool is_assumed, std::size_t scope) {
    Place own = first_place_in(spec, conjunct, is_assumed);
    if (own.line == 0 && scope > 0)
      own = first_place_in(spec, tree.scopes()[scope].implication, false);
    std::vector<WrittenRequirement> pieces;
    for (const Statement& says : statements_of(conjunct)) {
      const Place place = place_of(spec, says.formula(), is_assumed);
      pieces.push_back({says.formula(), place.line > 0 ? place : own, is_assumed, scope});
    }
    const auto elsewhere = [&](const WrittenRequirement& piece) {
      return piece.place != pieces.front().place;
    };
    if (std::ranges::none_of(pieces, elsewhere)) pieces = {{conjunct, own, is_assumed, scope}};
    all.insert(all.end(), pieces.begin(), pieces.end());
  };
  for (std::size_t scope = 1; scope < tree.scopes().size(); ++scope) {
    for (Formula conjunct : conjuncts_of(tree.scopes()[scope].assumption))
      add(conjunct, true, scope);
  }
  for (std::size_t i = 0; i < tree.pieces().size(); i += tree.pieces()[i].pieces_in_conjunct) {
    add(tree.pieces()[i].conjunct, false, tree.pieces()[i].scope);
  }
}

}  // namespace ltlsplit::core
