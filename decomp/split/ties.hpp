// Which outputs hold the blocks of a merged part together.
//
// Idea: go through the outputs, those in the most crossing pieces first, and name each one that
// still has a piece which crosses without the outputs named so far.
//
// Guarantee: apart from these outputs, no piece mentions two blocks, even in its assumptions.
//
// Tests: tests/decomp/split_test.cpp.
#pragma once

#include "decomp/partition.hpp"

namespace ltlsplit::core {

/// In the order of the outputs.
Variables tying_outputs(const Specification& part, const Partition& blocks);

}  // namespace ltlsplit::core
