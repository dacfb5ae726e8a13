#include "decomp/verify.hpp"

namespace ltlsplit::core {

Verification verify_partition(const Partition& partition,
                              const std::function<IndependenceResult(const Variables&)>& test,
                              const std::function<Decomposition()>& decompose) {
  using Result = Verification::Result;
  Verification verification;
  // The last block is independent if all the others are.
  for (std::size_t i = 0; i + 1 < partition.size(); ++i) {
    IndependenceResult tested = test(partition[i]);
    if (tested.result == Independence::Independent) continue;
    verification.result = tested.dependence ? Result::Dependent : Result::Unknown;
    verification.dependence = std::move(tested.dependence);
    verification.reason = tested.reason;
    return verification;
  }

  // Intersections of independent sets are independent, so even a partial answer may split a block.
  const Decomposition finest = decompose();
  verification.unsatisfiable = finest.status == Status::Unsatisfiable;
  for (const Variables& block : partition) {
    Partition pieces;
    for (const Block& other : finest.blocks) {
      if (Variables piece = within(other.outputs, block); !piece.empty()) pieces.push_back(piece);
    }
    if (pieces.size() > 1) verification.splits.push_back(pieces);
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
