#pragma once

#include <boost/pending/disjoint_sets.hpp>
#include <unordered_map>

#include "decomp/partition.hpp"

namespace ltlsplit::core {

/// Outputs in classes that only ever merge. Each starts alone.
class Classes {
 public:
  explicit Classes(const Variables& outputs) : sets_(outputs.size()) {
    for (Formula output : outputs) number_.emplace(output, number_.size());
  }

  bool has(Formula f) const { return f.is(Op::Variable) && number_.contains(f); }
  void unite(Formula a, Formula b) { sets_.union_set(number_.at(a), number_.at(b)); }

  /// `outputs` grouped by class, in their order.
  Partition partition(const Variables& outputs) {
    Partition groups;
    std::unordered_map<std::size_t, std::size_t> group_of;
    for (Formula output : outputs) {
      const auto [entry, is_new] =
          group_of.emplace(sets_.find_set(number_.at(output)), groups.size());
      if (is_new) groups.emplace_back();
      groups[entry->second].push_back(output);
    }
    return groups;
  }

 private:
  std::unordered_map<Formula, std::size_t> number_;
  boost::disjoint_sets_with_storage<> sets_;
};

}  // namespace ltlsplit::core
