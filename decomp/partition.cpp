#include "decomp/partition.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace ltlsplit::core {
namespace {

Variables select_members(Variables all, const Variables& set, bool members) {
  const std::unordered_set<Formula> lookup(set.begin(), set.end());
  std::erase_if(all, [&](Formula variable) { return lookup.contains(variable) != members; });
  return all;
}

/// Sorts each block's members, then the blocks, by position in `outputs`.
template <class T, class Members>
void sort_blocks(std::vector<T>& blocks, const Variables& outputs, Members members) {
  std::unordered_map<Formula, std::size_t> position;
  for (Formula output : outputs) position.emplace(output, position.size());
  const auto before = [&](Formula a, Formula b) { return position.at(a) < position.at(b); };
  std::erase_if(blocks, [&](T& block) { return members(block).empty(); });
  for (T& block : blocks) std::sort(members(block).begin(), members(block).end(), before);
  std::sort(blocks.begin(), blocks.end(),
            [&](auto& a, auto& b) { return before(members(a)[0], members(b)[0]); });
}

}  // namespace

bool contains(const Variables& set, Formula variable) {
  return std::find(set.begin(), set.end(), variable) != set.end();
}

Variables within(const Variables& all, const Variables& set) {
  return select_members(all, set, true);
}

Variables without(const Variables& all, const Variables& set) {
  return select_members(all, set, false);
}

Partition in_order(Partition partition, const Variables& outputs) {
  sort_blocks(
      partition, outputs, [](auto& block) -> auto& { return block; });
  return partition;
}

bool refines(const Partition& fine, const Partition& coarse) {
  return std::all_of(fine.begin(), fine.end(), [&](const Variables& small) {
    return std::any_of(coarse.begin(), coarse.end(),
                       [&](const Variables& large) { return without(small, large).empty(); });
  });
}

Variables union_of_sets_cut_by(const Variables& V, const Partition& sets) {
  const std::unordered_set<Formula> in_V(V.begin(), V.end());
  Variables region;
  for (const Variables& set : sets) {
    const auto inside = std::ranges::count_if(set, [&](Formula z) { return in_V.contains(z); });
    if (inside > 0 && inside < std::ssize(set)) region.insert(region.end(), set.begin(), set.end());
  }
  return region;
}

Dependence Link::traces() const {
  const auto whole = [&](const Lasso& model) {
    return frozen ? join_on(thawed, model, *frozen) : model;
  };
  Dependence result{set, whole(models->left), whole(models->right), {}};
  result.join = join_on(set, result.left, result.right);
  return result;
}

Link make_link(Variables linked, Dependence traces) {
  return {std::move(linked), std::move(traces.set),
          std::make_shared<const ModelPair>(
              ModelPair{std::move(traces.left), std::move(traces.right)})};
}

Partition Decomposition::partition() const {
  Partition result;
  for (const Block& block : blocks) result.push_back(block.outputs);
  return result;
}

Decomposition make_decomposition(const Specification& spec, Status status,
                                 std::vector<Block> blocks) {
  Variables placed;
  for (const Block& block : blocks) {
    placed.insert(placed.end(), block.outputs.begin(), block.outputs.end());
  }
  blocks.push_back({without(spec.outputs, placed), false, Proof::Remainder});
  sort_blocks(
      blocks, spec.outputs, [](auto& block) -> auto& { return block.outputs; });
  return {status, std::move(blocks), {}, {}};
}

Decomposition unsatisfiable_decomposition(const Specification& spec) {
  std::vector<Block> blocks;
  for (Formula output : spec.outputs) blocks.push_back({{output}, true, Proof::Tableau});
  return make_decomposition(spec, Status::Unsatisfiable, std::move(blocks));
}

}  // namespace ltlsplit::core
