#include "present/truth_rows.hpp"

#include <algorithm>

#include "ltl/evaluate.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::size_t kMostTruthRows = 120;

class TruthTree {
 public:
  TruthTree(const Lasso& lasso, Formula f)
      : shape_(lasso.shape()), formulas_(f), table_(formulas_, lasso) {
    for (Formula g : formulas_) index_.emplace(g, index_.size());
  }

  TruthRows rows(bool only_deciding) const {
    TruthRows result{{}, !only_deciding};
    std::vector<TruthRow> stack{row_of(formulas_[formulas_.root()], 0)};
    stack.back().deciding[0] = true;
    while (!stack.empty() && result.rows.size() < kMostTruthRows) {
      result.rows.push_back(std::move(stack.back()));
      stack.pop_back();
      std::vector<TruthRow> operands = operand_rows(result.rows.back());
      std::copy_if(
          operands.rbegin(), operands.rend(), std::back_inserter(stack), [&](const TruthRow& row) {
            return !only_deciding || std::count(row.deciding.begin(), row.deciding.end(), true) > 0;
          });
    }
    result.complete = result.complete && stack.empty();
    return result;
  }

 private:
  TruthRow row_of(Formula f, std::size_t depth) const {
    TruthRow row{f, depth, {}, std::vector<bool>(shape_.length())};
    for (std::size_t p = 0; p < shape_.length(); ++p)
      row.values.push_back(table_.at(index_.at(f), p));
    return row;
  }

  std::vector<TruthRow> operand_rows(const TruthRow& row) const {
    const Formula f = row.formula;
    if (is_literal(f) || is_constant(f)) return {};
    const std::vector<Formula> operands = f.is(Op::And) || f.is(Op::Or) ? operands_of(f.op(), f)
                                          : arity(f.op()) == 1          ? std::vector{f.operand()}
                                                               : std::vector{f.left(), f.right()};
    std::vector<TruthRow> rows;
    rows.reserve(operands.size());
    for (Formula operand : operands) rows.push_back(row_of(operand, row.depth + 1));
    for (std::size_t p = 0; p < shape_.length(); ++p) {
      if (row.deciding[p]) mark_operands(f.op(), row.values[p], p, rows);
    }
    return rows;
  }

  void mark_operands(Op op, bool value, std::size_t p, std::vector<TruthRow>& operands) const {
    if (op == Op::Next) {
      operands[0].deciding[shape_.after(p)] = true;
    } else if (is_temporal(op)) {
      mark_future(op, value, p, arity(op) == 2 ? &operands.front() : nullptr, operands.back());
    } else if (op == Op::Implies && value) {
      operands[operands[0].values[p] ? 1 : 0].deciding[p] = true;
    } else if (op == (value ? Op::Or : Op::And)) {
      std::ranges::find_if(operands, [&](const TruthRow& operand) {
        return operand.values[p] == value;
      })->deciding[p] = true;
    } else {
      for (TruthRow& operand : operands) operand.deciding[p] = true;
    }
  }

  /// For a U b and its kin. F b is true U b and G b is false R b; then there is no `a`.
  void mark_future(Op op, bool value, std::size_t p, TruthRow* a, TruthRow& b) const {
    // The value that b settles the operator with, on its own.
    const bool settling = op == Op::Eventually || op == Op::Until || op == Op::WeakUntil;
    for (std::size_t seen = 0; seen < shape_.length(); ++seen, p = shape_.after(p)) {
      const bool b_settles = b.values[p] == settling;
      const bool a_settles = !b_settles && a != nullptr && a->values[p] != settling;
      if (b_settles || value != settling) b.deciding[p] = true;
      if (b_settles) return;
      if (a != nullptr && (a_settles || value == settling)) a->deciding[p] = true;
      if (a_settles) return;
    }
  }

  Shape shape_;
  Subformulas formulas_;
  TruthTable table_;
  std::unordered_map<Formula, std::size_t> index_;
};

}  // namespace

TruthRows truth_rows(const Lasso& lasso, Formula f) {
  const TruthTree tree(lasso, f);
  TruthRows all = tree.rows(false);
  return all.complete ? all : tree.rows(true);
}

Lasso unrolled_to_failure(const Lasso& lasso, Formula f) {
  if (satisfies(lasso, f)) return lasso;
  const Shape shape = lasso.shape();
  // A failure inside the prefix was reached without going round the cycle.
  for (std::size_t prefix = shape.length();; prefix *= 2) {
    const std::size_t step = locate_failure(reshape(lasso, {prefix, shape.cycle}), f).position;
    if (step >= prefix) continue;
    return reshape(lasso, {std::max(shape.length(), step + 1) - shape.cycle, shape.cycle});
  }
}

Dependence unrolled_to_failure(const Dependence& dependence, Formula f) {
  const Lasso join = unrolled_to_failure(dependence.join, f);
  return {dependence.set, reshape(dependence.left, join.shape()),
          reshape(dependence.right, join.shape()), join};
}

}  // namespace ltlsplit::core
