// What is known about the finest partition, from above and from below.
//
// The outputs fall into independent sets, and those into classes that each lie inside one block.
// An independent set that is a single class is a block. The others are the open regions.
#pragma once

#include "decomp/auto/classes.hpp"

namespace ltlsplit::core {

class Bounds {
 public:
  /// `upper` is independent by syntax.
  Bounds(const Specification& spec, const Partition& upper);

  /// The classes of the open regions, smallest first. The bounds have met when there are none.
  Partition open_classes();
  /// The open region of a class.
  const Variables& region_of(const Variables& V) const {
    return sets_[set_of_.at(V.front())].outputs;
  }
  Partition classes_of(const Variables& region) { return classes_.partition(region); }
  /// Whether V is still a whole class of an open region.
  bool is_open_class(const Variables& V);

  void link(Link link);
  /// The class V is proved independent.
  void settle(const Variables& V);

  /// The upper bound, which is a sound answer at any time.
  Decomposition decomposition(Status status) const;
  const std::vector<Link>& links() const { return links_; }

 private:
  void add_set(Block set);

  const Specification& spec_;
  Classes classes_;
  std::vector<Block> sets_;
  std::unordered_map<Formula, std::size_t> set_of_;
  std::vector<Link> links_;
};

}  // namespace ltlsplit::core
