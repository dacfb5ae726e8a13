#include "check/classes.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>

namespace ltlsplit::check {

Classes::Classes(const Nodes& nodes, Evaluator& evaluator)
    : nodes_(nodes),
      evaluator_(evaluator),
      class_(nodes.end_of_variables()),
      size_(nodes.end_of_variables() - nodes.first_output()) {
  std::iota(class_.begin(), class_.end(), 0);
}

// A mix takes the class of a from the left, that of b from the right, and each other class whole
// from either side. If a and b were in two blocks, then a's block from the left with the rest from
// the right would be a mix, and a model. But every mix belongs to a leaf of the tree, and is false.
void Classes::link(Node a, Node b, const Lasso& left, const Lasso& right,
                   const std::vector<Node>& tree) {
  require_joinable(left, right);
  const Node class_a = class_[a], class_b = class_[b];
  require(class_a != class_b, "A and B are in one class already");
  std::vector<Side> of_class(class_.size(), Side::Either), of_variable(class_.size());
  of_class[class_a] = Side::Left;
  of_class[class_b] = Side::Right;

  std::vector<Node> path;  // the classes that the inner nodes above this place have decided
  bool complete = false;
  for (const Node entry : tree) {
    require(!complete, "the tree goes on after its last leaf");
    if (entry != kLeaf) {
      require(of_class[class_[entry]] == Side::Either, "the tree names a class that is decided");
      path.push_back(class_[entry]);
      of_class[path.back()] = Side::Left;
      continue;
    }
    for (std::size_t z = 0; z < class_.size(); ++z) of_variable[z] = of_class[class_[z]];
    require(evaluator_.is_surely_false(left, right, of_variable),
            "the formula is not surely false at a leaf");
    for (; !path.empty() && of_class[path.back()] == Side::Right; path.pop_back()) {
      of_class[path.back()] = Side::Either;
    }
    complete = path.empty();
    if (!complete) of_class[path.back()] = Side::Right;
  }
  require(complete, "the tree lacks a leaf");
  std::ranges::replace(class_, class_b, class_a);
  --size_;
}

// This is the definition of a dependent set.
void Classes::dependent(const std::vector<Node>& v, const Lasso& left, const Lasso& right) {
  require_joinable(left, right);
  std::vector<Side> sides(class_.size(), Side::Right);
  for (const Node z : v) sides[z] = Side::Left;
  require(evaluator_.is_surely_false(left, right, sides), "the join is a model");
}

void Classes::require_joinable(const Lasso& left, const Lasso& right) const {
  require(left.steps == right.steps, "the models differ in length");
  require(left.loop == right.loop, "the models' cycles start at different steps");
  const auto inputs_of = [&](const Lasso& lasso) {
    decltype(lasso.truths) truths;
    std::ranges::copy_if(lasso.truths, std::back_inserter(truths),
                         [&](auto truth) { return nodes_.kind(truth.second) == Kind::Input; });
    return truths;
  };
  require(inputs_of(left) == inputs_of(right), "the models differ on an input");
}

}  // namespace ltlsplit::check
