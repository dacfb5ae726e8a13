#include "decomp/split/ties.hpp"

#include <unordered_set>

#include "decomp/local/pieces.hpp"

namespace ltlsplit::core {

Variables tying_outputs(const Specification& part, const Partition& blocks) {
  const Groups groups(blocks);
  const Pieces pieces(part);
  std::unordered_set<Formula> named;
  const auto crosses = [&](std::size_t piece) {
    Group first = kNoGroup;
    for (Formula z : pieces[piece].outputs) {
      if (named.contains(z)) continue;
      if (first != kNoGroup && first != groups.of(z)) return true;
      first = groups.of(z);
    }
    return false;
  };
  std::unordered_map<Formula, std::ptrdiff_t> crossing;
  for (Formula z : part.outputs) crossing[z] = std::ranges::count_if(pieces.mentioning(z), crosses);
  Variables candidates = part.outputs;
  std::ranges::stable_sort(candidates, std::greater(), [&](Formula z) {
    return std::pair(crossing[z], pieces.mentioning(z).size());
  });
  for (Formula z : candidates) {
    if (std::ranges::any_of(pieces.mentioning(z), crosses)) named.insert(z);
  }
  return within(part.outputs, {named.begin(), named.end()});
}

}  // namespace ltlsplit::core
