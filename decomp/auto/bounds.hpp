// What is known about the finest partition, from above and from below.
//
// The outputs fall into independent sets, and those into classes that each lie inside one block.
// An independent set that is a single class is a block. The others are the open regions.
#pragma once

#include "decomp/classes.hpp"

namespace ltlsplit::core {

class Bounds {
 public:
  /// `upper` is independent by syntax.
  Bounds(const Specification& spec, const Partition& upper);

  bool have_met() const { return open_regions_ == 0; }
  /// Whether the output is in an open region.
  bool is_open(Formula output) const { return !sets_[set_of_.at(output)].block.minimal; }
  /// The classes of the open regions, smallest first.
  Partition open_classes();
  /// The open region of a class, and the number of classes in it.
  const Variables& region_of(const Variables& V) const {
    return sets_[set_of_.at(V.front())].block.outputs;
  }
  std::size_t classes_beside(const Variables& V) const {
    return sets_[set_of_.at(V.front())].classes;
  }
  bool share_a_class(Formula a, Formula b) { return classes_.class_of(a) == classes_.class_of(b); }
  Partition classes_of(const Variables& outputs) { return classes_.partition(outputs); }
  /// Whether V, which was a class, is still a whole class of an open region.
  bool is_open_class(const Variables& V) {
    return is_open(V.front()) && classes_.size_of_class(V.front()) == V.size();
  }

  void link(Link link);
  /// The class V is proved independent.
  void settle(const Variables& V);
  /// Each of these sets, which partition the outputs, is proved independent.
  void refine(const Partition& sets);

  /// The upper bound, which is a sound answer at any time.
  Decomposition decomposition(Status status) const;
  const std::vector<Link>& links() const { return links_; }

 private:
  struct Set {
    Block block;
    std::size_t classes = 0;
  };

  /// Puts the set at this place, which may be the end.
  void put_set(std::size_t place, Variables outputs, Proof proof);

  const Specification& spec_;
  Classes classes_;
  std::vector<Set> sets_;
  std::size_t open_regions_ = 0;
  std::unordered_map<Formula, std::size_t> set_of_;
  std::vector<Link> links_;
};

}  // namespace ltlsplit::core
