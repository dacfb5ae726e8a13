// Is a given partition independent, and is it the finest?
//
// Idea: the finest partition is unique, and the independent sets are the unions of its blocks.
// So test each block, and then compare with the finest partition. With many blocks, find that
// first, and test only a block that cuts through it.
//
// Source: the paper's Lemma 5 and Theorem 1. Tests: the properties "verification" and
// "interrupted-verify".
#pragma once

#include <functional>

#include "decomp/independence.hpp"

namespace ltlsplit::core {

struct Verification {
  enum class Result : std::uint8_t { Minimal, NotMinimal, Dependent, Unknown };

  Result result = Result::Unknown;
  /// If dependent: the first block that is, with its traces.
  std::optional<Dependence> dependence;
  /// If not minimal: each block that splits, as the independent sets that it splits into.
  std::vector<Partition> splits;
  /// The formula has no model, so that every set is independent.
  bool unsatisfiable = false;
  /// If unknown.
  std::string reason;
};

/// `partition` is a partition of the outputs. `test` and `decompose` are asked about its
/// specification; `decompose` aims at the finest partition, and goes first if there are more blocks
/// than `most_to_test`.
Verification verify_partition(const Partition& partition,
                              const std::function<IndependenceResult(const Variables&)>& test,
                              const std::function<Decomposition()>& decompose,
                              std::size_t most_to_test = 24);

}  // namespace ltlsplit::core
