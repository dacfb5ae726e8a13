// The steps that prove outputs dependent, by evaluating the formula on mixes of two models.
//
// The classes partition the outputs, and the guarantee is that no independent set cuts a class:
// each lies inside one block of the finest partition. They start as single outputs.
// Tested by tests/check/rules_test.cpp and unsound_test.cpp, and against brute force in
// random_steps_test.cpp.
#pragma once

#include <vector>

#include "check/evaluator.hpp"

namespace ltlsplit::check {

class Classes {
 public:
  /// In a tree, this stands for a leaf, and an output for an inner node.
  static constexpr Node kLeaf = 0;

  Classes(const Nodes& nodes, Evaluator& evaluator);

  // Both lassos must be models.
  void link(Node a, Node b, const Lasso& left, const Lasso& right, const std::vector<Node>& tree);
  void dependent(const std::vector<Node>& v, const Lasso& left, const Lasso& right);

  std::size_t size() const { return size_; }

 private:
  void require_joinable(const Lasso& left, const Lasso& right) const;

  const Nodes& nodes_;
  Evaluator& evaluator_;
  std::vector<Node> class_;  ///< for each variable, a member of its class; an input is alone
  std::size_t size_;
};

}  // namespace ltlsplit::check
