// Parts that are equivalent to φ by construction.
//
// Idea: a piece that mentions one group goes to that group. A piece such as G(p -> X(a & b)) is a
// conjunction in disguise (syntactic_bound.hpp). Weakening it to one group makes the other groups'
// conjuncts true, and so leaves exactly that group's share.
//
// Guarantee: the conjunction of the formulas is equivalent to φ, by the laws of distribution.
//
// Tests: tests/decomp/split_test.cpp; the property "parts".
#pragma once

#include "decomp/groups.hpp"

namespace ltlsplit::core {

/// A formula for each set of outputs.
struct Parts {
  Partition outputs;
  std::vector<Formula> formulas;
};

/// Merges the blocks that the syntax does not separate. Without outputs, φ is the one part.
Parts construct_parts(const Specification& spec, const Partition& blocks);

/// Whether `f` is a conjunction, perhaps in disguise, of formulas that mention one group each.
bool distributes_over_groups(Formula f, const Groups& groups);
/// V's conjuncts of such a formula.
Formula share_of(Formula f, const Groups& groups, Group V);

/// The finest partition in which each of the sets lies inside one block.
Partition merge_overlapping(const Variables& outputs, const Partition& sets);

}  // namespace ltlsplit::core
