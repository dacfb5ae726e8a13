// A partition as a student writes it.
//
// Idea: either each set is in brackets, as in `{a, b} {c}` and `[["a","b"],["c"]]`, or one of
// ; | / and a line break stands between the sets, as in `a,b;c` and `ab|c`.
//
// Guarantee: text that could mean two partitions, such as `a b, c`, is a fault and not a guess.
//
// Tests: tests/program/test_mark.py.
#pragma once

#include "decomp/partition.hpp"

namespace ltlsplit::core {

struct WrittenPartition {
  enum class Kind : std::uint8_t { Sets, Blank, Unreadable, NotPartition };

  Kind kind = Kind::Blank;
  /// If Sets: a partition of the outputs, in their order.
  Partition sets = {};
  /// Of the last two kinds: what is wrong, and at which byte.
  std::string cause = {};
  std::size_t offset = 0;

  /// Whether it is made of the specification's names.
  bool is_readable() const { return kind == Kind::Sets || kind == Kind::NotPartition; }
};

/// For the names that `generate` gives: letters and digits in lower case. Capitals are read as
/// those.
WrittenPartition read_written_partition(const Specification& spec, std::string_view text);

}  // namespace ltlsplit::core
