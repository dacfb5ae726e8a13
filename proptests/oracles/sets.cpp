#include "proptests/oracles/sets.hpp"

#include <algorithm>

#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

Variables union_of(Variables first, const Variables& second) {
  for (Formula v : second) {
    if (!contains(first, v)) first.push_back(v);
  }
  return first;
}

std::vector<Variables> subsets_of(const Variables& all) {
  std::vector<Variables> subsets{{}};
  for (Formula v : all) {
    for (std::size_t i = 0, count = subsets.size(); i < count; ++i) {
      subsets.push_back(union_of(subsets[i], {v}));
    }
  }
  return subsets;
}

std::vector<Variables> cuts_of(const Variables& all) {
  std::vector<Variables> cuts = subsets_of(all);
  std::erase_if(cuts, [&](const Variables& V) { return V.empty() || V.size() == all.size(); });
  return cuts;
}

bool is_partition_of(const Partition& partition, const Variables& all) {
  Variables members;
  for (const Variables& block : partition) {
    if (block.empty()) return false;
    members.insert(members.end(), block.begin(), block.end());
  }
  return std::is_permutation(members.begin(), members.end(), all.begin(), all.end());
}

Partition finest_partition(const Variables& outputs,
                           const std::function<bool(const Variables&)>& independent) {
  Partition partition = in_order({outputs}, outputs);
  for (const Variables& V : cuts_of(outputs)) {
    // A set and its complement are the same cut.
    if (contains(V, outputs.back()) || !independent(V)) continue;
    Partition finer;
    for (const Variables& block : partition) {
      finer.insert(finer.end(), {within(block, V), without(block, V)});
    }
    partition = in_order(std::move(finer), outputs);
  }
  return partition;
}

bool a_conjunct_straddles(const Specification& spec, const Variables& V) {
  using Pieces = std::vector<Variables>;
  const auto variables_by_conjunct =
      fold<Pieces>(spec.formula, [](Formula g, Pieces left, Pieces right) {
        switch (g.op()) {
          case Op::And: left.insert(left.end(), right.begin(), right.end()); return left;
          case Op::Always:
          case Op::Next: return left;
          case Op::Implies:
            for (Variables& piece : right) piece = union_of(piece, variables_of(g.left()));
            return right;
          default: return Pieces{variables_of(g)};
        }
      });
  return std::ranges::any_of(variables_by_conjunct, [&](const Variables& mentioned) {
    const Variables outputs = within(mentioned, spec.outputs);
    return !within(outputs, V).empty() && !without(outputs, V).empty();
  });
}

}  // namespace ltlsplit::core
