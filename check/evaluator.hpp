// The value of the specification's formula on a mix of two lassos, in Kleene's three-valued logic.
//
// Each literal gets a row of bits: the steps at which it is surely true. Where neither a literal
// nor its negation is sure, its value is unknown. Every operator is monotone in what is known, so a
// sure value stays right however the unknowns are filled. Without unknowns, every value is sure.
// Tested against the product's evaluator in tests/check/agreement_test.cpp.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "check/nodes.hpp"

namespace ltlsplit::check {

/// After its last step, the trace goes on with step `loop`.
struct Lasso {
  std::uint32_t steps = 0, loop = 0;
  std::vector<std::pair<std::uint32_t, Node>> truths;  ///< steps with their true variables, sorted
};

/// The lasso from which a variable takes its values. Either is unknown where the two differ.
enum class Side : std::uint8_t { Left, Right, Either };

using Word = std::uint64_t;

class Evaluator {
 public:
  /// So far, `nodes` must hold nothing but the variables and what was parsed.
  Evaluator(const Nodes& nodes, Literal formula, Meter& meter);

  bool is_model(const Lasso& lasso) { return holds(formula_, lasso); }
  /// For a literal of what was parsed.
  bool holds(Literal literal, const Lasso& lasso);

  /// The lassos must have one shape. `sides` has an entry for each node up to the last variable.
  bool is_surely_false(const Lasso& left, const Lasso& right, const std::vector<Side>& sides);

 private:
  /// The parser makes no node with more than two operands. For X, the two are the same.
  struct Gate {
    Kind kind;
    Literal result, a, b;
  };

  void evaluate(const Lasso& left, const Lasso& right, const std::vector<Side>& sides);
  void load_variables(const Lasso& left, const Lasso& right, const std::vector<Side>& sides);
  template <class Count>
  void run_gates(Count words);

  Word* row(Literal literal) { return rows_.data() + std::size_t{literal.code} * words_; }
  /// Time runs from high bits to low ones, and bit 0 is the last step. The spare bits thus come
  /// before step 0, where they affect nothing.
  std::uint32_t bit_of(std::uint32_t step) const { return steps_ - 1 - step; }

  const Nodes& nodes_;
  std::vector<Gate> gates_;  ///< operands come before their users
  Literal formula_;
  Meter& meter_;
  std::uint32_t steps_ = 0, loop_ = 0, words_ = 0;
  std::vector<Word> rows_;
};

}  // namespace ltlsplit::check
