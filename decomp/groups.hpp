// Which part each output is meant for.
#pragma once

#include <algorithm>
#include <limits>
#include <unordered_map>

#include "decomp/partition.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

/// The outputs of one part, by their position in a partition.
using Group = std::size_t;
/// The group of an input, and of a formula that mentions no output.
constexpr Group kNoGroup = std::numeric_limits<Group>::max();
/// That of a formula that mentions more than one.
constexpr Group kSeveralGroups = kNoGroup - 1;

class Groups {
 public:
  explicit Groups(const Partition& partition) : size_(partition.size()) {
    for (Group group = 0; group < size_; ++group) {
      for (Formula output : partition[group]) group_.emplace(output, group);
    }
  }

  std::size_t size() const { return size_; }
  Group of(Formula variable) const {
    const auto found = group_.find(variable);
    return found == group_.end() ? kNoGroup : found->second;
  }
  /// Whether this is an output that the part for V must not mention.
  bool is_foreign(Formula variable, Group V) const {
    return of(variable) != kNoGroup && of(variable) != V;
  }
  /// The groups that a formula mentions, in order.
  std::vector<Group> in(Formula f) const {
    std::vector<Group> found;
    for (Formula variable : variables_of(f)) {
      if (of(variable) != kNoGroup) found.push_back(of(variable));
    }
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
  }

 private:
  std::size_t size_;
  std::unordered_map<Formula, Group> group_;
};

}  // namespace ltlsplit::core
