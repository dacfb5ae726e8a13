// Small sets of variables, and the syntax that relates them to a formula.
#pragma once

#include <functional>

#include "decomp/partition.hpp"

namespace ltlsplit::core {

/// The members of `first`, then the new ones of `second`.
Variables union_of(Variables first, const Variables& second);
/// All of them, the empty set first and the whole set last.
std::vector<Variables> subsets_of(const Variables& all);
/// The subsets that are neither empty nor everything.
std::vector<Variables> cuts_of(const Variables& all);
/// Whether the blocks are non-empty and hold each of `all` exactly once.
bool is_partition_of(const Partition& partition, const Variables& all);

/// By brute force: two outputs share a block if no independent set separates them.
Partition finest_partition(const Variables& outputs,
                           const std::function<bool(const Variables&)>& independent);

/// Whether a conjunct mentions both V and another output. Conjunctions under G, X and conclusions
/// are split too.
bool a_conjunct_straddles(const Specification& spec, const Variables& V);

}  // namespace ltlsplit::core
