// Why a lasso satisfies or breaks a formula.
//
// Idea: the value of a formula at a step is decided by a few values of its operands: a false
// conjunction by one false conjunct, a false G by the first step at which its operand fails, a
// false F by every step to come. Following those from the top marks the cells of the truth table
// that lead to the cause.
//
// Guarantee: the values are the evaluator's, and the marked cells alone force the top one.
//
// Tests: tests/present/explain_views_test.cpp.
#pragma once

#include "decomp/partition.hpp"

namespace ltlsplit::core {

struct TruthRow {
  Formula formula;
  std::size_t depth = 0;
  /// For each position.
  std::vector<bool> values;
  std::vector<bool> deciding;
};

struct TruthRows {
  /// The formula's tree from the top down, with chains of & and of | as one level.
  std::vector<TruthRow> rows;
  /// False if the tree was too large, so that only the rows that decide are there.
  bool complete = true;
};

TruthRows truth_rows(const Lasso& lasso, Formula f);

/// The same trace. If it is no model, its cycle is unrolled until the step at which it fails has
/// a position of its own: {}^ω breaks X a at step 1, although it has only position 0.
Lasso unrolled_to_failure(const Lasso& lasso, Formula f);
Dependence unrolled_to_failure(const Dependence& dependence, Formula f);

}  // namespace ltlsplit::core
