// The evidence that two classes share a block.
//
// Idea: the linker's two models differ only on V and on the classes that it linked. For such a
// class B, its failed bind says that no mix with V from the left model and B from the right one is
// a model. A tree shows it by cases on the other classes. A branch ends once φ is false whatever
// the undecided classes do. Classes that need no cases go first: each makes V larger, and leaves
// fewer undecided.
//
// Guarantee: every link of the linker gets its trees. At worst they are exponential in the number
// of classes that one link joins.
//
// Tests: tests/proptests/certificate_test.cpp; the property "certified-partitions".
#pragma once

#include "decomp/projection.hpp"

namespace ltlsplit::core {

struct LinkTree {
  /// An output of the class that joins V.
  Formula linked;
  /// In prefix order. An output stands for its class, and is followed by the cases in which that
  /// comes from the left model and from the right one. A leaf is null.
  std::vector<Formula> tree;
};

class LinkTrees {
 public:
  LinkTrees(const Projections& phi, Budget& budget);

  /// For each of the classes that were linked, in the order in which they are to be merged.
  /// Throws LimitReached.
  std::vector<LinkTree> trees(const Dependence& traces, Partition linked);

 private:
  /// The outputs that come from the left model, and the classes that are undecided.
  struct Mixes {
    Variables from_left;
    Partition undecided;
  };

  bool all_fail(const Dependence& traces, const Mixes& mixes);
  std::vector<Formula> tree(const Dependence& traces, Mixes root);

  const Projections& phi_;
  Budget& budget_;
  /// True if φ may be, when each output is at most its own value and at least its primed copy's.
  Subformulas possibly_true_;
};

}  // namespace ltlsplit::core
