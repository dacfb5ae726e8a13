#include "decomp/split/construction.hpp"

#include "decomp/auto/syntactic_bound.hpp"
#include "decomp/classes.hpp"
#include "decomp/conjunct_tree.hpp"
#include "decomp/weaken.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {

Partition merge_overlapping(const Variables& outputs, const Partition& sets) {
  Classes classes(outputs);
  for (const Variables& set : sets) {
    for (Formula output : set) classes.unite(set.front(), output);
  }
  return classes.partition(outputs);
}

bool distributes_over_groups(Formula f, const Groups& groups) {
  Variables outputs = variables_of(f);
  std::erase_if(outputs, [&](Formula v) { return groups.of(v) == kNoGroup; });
  for (const Variables& linked : syntactic_partition(negation_normal_form(f), outputs)) {
    if (groups.in(f.store().conjunction(linked)).size() > 1) return false;
  }
  return true;
}

Formula share_of(Formula f, const Groups& groups, Group V) {
  // Distribution is argued on the normal form. The user's form is kept where it comes to the same.
  const Formula share = approximate(negation_normal_form(f), groups, V).weak;
  const Formula readable = approximate(f, groups, V).weak;
  return negation_normal_form(readable) == share ? readable : share;
}

Parts construct_parts(const Specification& spec, const Partition& blocks) {
  const Groups of_blocks(blocks);
  const ConjunctTree tree(
      spec.formula, [&](Formula f) { return speaks_of_time(f) && of_blocks.in(f.left()).empty(); });
  std::vector<Formula> normal;
  for (const Piece& piece : tree.pieces()) {
    normal.push_back(negation_normal_form(piece.says.body));
  }
  Partition sets = syntactic_partition(spec.formula.store().conjunction(normal), spec.outputs);
  sets.insert(sets.end(), blocks.begin(), blocks.end());
  Parts parts{merge_overlapping(spec.outputs, sets), {}};
  if (parts.outputs.size() <= 1) return {{spec.outputs}, {spec.formula}};

  const Groups groups(parts.outputs);
  std::vector<Requirement> requirements;
  for (std::size_t place = 0; place < tree.pieces().size(); ++place) {
    const Piece& piece = tree.pieces()[place];
    const std::vector<Group> mentioned = groups.in(piece.says.body);
    if (mentioned.size() <= 1) {
      const Group owner = mentioned.empty() ? kNoGroup : mentioned.front();
      requirements.push_back({piece.says, Requirement::Origin::Kept, owner, piece.scope, place});
      continue;
    }
    for (const Group V : mentioned) {
      const Statement share{share_of(piece.says.body, groups, V), piece.says.always};
      requirements.push_back({share, Requirement::Origin::Rewritten, V, piece.scope, place});
    }
  }
  const auto assumption = [&](std::size_t scope) { return tree.scopes()[scope].assumption; };
  for (const std::vector<Requirement>& own : deal_out(std::move(requirements), groups.size())) {
    parts.formulas.push_back(tree.assemble(own, assumption));
  }
  return parts;
}

}  // namespace ltlsplit::core
