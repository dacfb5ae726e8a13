#include "decomp/verify.hpp"

#include <map>

#include "decomp/groups.hpp"

namespace ltlsplit::core {
namespace {

/// The sets of a decomposition, as they cut others.
class KnownSets {
 public:
  explicit KnownSets(Decomposition decomposition)
      : found_(std::move(decomposition)), groups_(found_.partition()) {}

  const Decomposition& found() const { return found_; }

  Partition shares_of(const Variables& V) const {
    std::map<Group, Variables> by_set;
    for (Formula z : V) by_set[groups_.of(z)].push_back(z);
    Partition shares;
    for (const auto& [set, share] : by_set)
      shares.push_back(within(found_.blocks[set].outputs, share));
    return shares;
  }

  bool make_up(const Variables& V) const {
    return std::ranges::all_of(shares_of(V), [&](const Variables& share) {
      return share == found_.blocks[groups_.of(share.front())].outputs;
    });
  }

 private:
  Decomposition found_;
  Groups groups_;
};

}  // namespace

Verification verify_partition(const Partition& partition,
                              const std::function<IndependenceResult(const Variables&)>& test,
                              const std::function<Decomposition()>& decompose,
                              std::size_t most_to_test) {
  using Result = Verification::Result;
  Verification verification;
  std::optional<KnownSets> known;
  if (partition.size() > most_to_test) known.emplace(decompose());
  // The last block is independent if all the others are.
  for (std::size_t i = 0; i + 1 < partition.size(); ++i) {
    if (known && known->make_up(partition[i])) continue;
    IndependenceResult tested = test(partition[i]);
    if (tested.result == Independence::Independent) continue;
    verification.result = tested.dependence ? Result::Dependent : Result::Unknown;
    verification.dependence = std::move(tested.dependence);
    verification.reason = tested.reason;
    return verification;
  }

  // Intersections of independent sets are independent, so even a partial answer may split a block.
  if (!known) known.emplace(decompose());
  const Decomposition& finest = known->found();
  verification.unsatisfiable = finest.status == Status::Unsatisfiable;
  for (const Variables& block : partition) {
    if (Partition shares = known->shares_of(block); shares.size() > 1)
      verification.splits.push_back(std::move(shares));
  }
  if (!verification.splits.empty()) {
    verification.result = Result::NotMinimal;
  } else if (finest.status != Status::Independent) {
    verification.result = Result::Minimal;
  } else {
    verification.reason = finest.stopped;
  }
  return verification;
}

}  // namespace ltlsplit::core
