#pragma once

#include <boost/pending/disjoint_sets.hpp>
#include <unordered_map>

#include "decomp/partition.hpp"

namespace ltlsplit::core {

/// Outputs in classes that only ever merge. Each starts alone.
class Classes {
 public:
  explicit Classes(const Variables& outputs) : sets_(outputs.size()), sizes_(outputs.size(), 1) {
    for (Formula output : outputs) number_.emplace(output, number_.size());
  }

  bool has(Formula f) const { return f.is(Op::Variable) && number_.contains(f); }
  /// The same for all members of a class, until that merges.
  std::size_t class_of(Formula output) { return sets_.find_set(number_.at(output)); }
  std::size_t size_of_class(Formula output) { return sizes_[class_of(output)]; }

  /// False if they were in one class already.
  bool unite(Formula a, Formula b) {
    if (class_of(a) == class_of(b)) return false;
    const std::size_t size = size_of_class(a) + size_of_class(b);
    sets_.link(class_of(a), class_of(b));
    sizes_[class_of(a)] = size;
    return true;
  }

  /// `outputs` grouped by class, in their order.
  Partition partition(const Variables& outputs) {
    Partition groups;
    std::unordered_map<std::size_t, std::size_t> group_of;
    for (Formula output : outputs) {
      const auto [entry, is_new] = group_of.emplace(class_of(output), groups.size());
      if (is_new) groups.emplace_back();
      groups[entry->second].push_back(output);
    }
    return groups;
  }

 private:
  std::unordered_map<Formula, std::size_t> number_;
  boost::disjoint_sets_with_storage<> sets_;
  std::vector<std::size_t> sizes_;
};

}  // namespace ltlsplit::core
