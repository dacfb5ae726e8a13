#include "ltl/evaluate.hpp"

namespace ltlsplit::core {
namespace {

/// The value of an operator, given its operands' values now and its own at the next step.
bool value_now(Op op, bool a, bool b, bool later) {
  switch (op) {
    case Op::True: return true;
    case Op::Not: return !a;
    case Op::And: return a && b;
    case Op::Or: return a || b;
    case Op::Implies: return !a || b;
    case Op::Iff: return a == b;
    case Op::Xor: return a != b;
    case Op::Eventually: return a || later;
    case Op::Always: return a && later;
    case Op::Until:
    case Op::WeakUntil: return b || (a && later);
    case Op::Release:
    case Op::StrongRelease: return b && (a || later);
    default: return false;
  }
}

/// The value of an operator that is never settled at any step.
bool value_in_the_limit(Op op) {
  return op == Op::Always || op == Op::WeakUntil || op == Op::Release;
}

}  // namespace

TruthTable::TruthTable(const Subformulas& formulas, const Lasso& lasso)
    : length_(lasso.letters.size()), values_(formulas.size() * length_) {
  const Shape shape = lasso.shape();
  for (std::size_t i = 0; i < formulas.size(); ++i) {
    const Op op = formulas[i].op();
    const std::size_t left = formulas.left(i);
    const std::size_t right = formulas.right(i);
    bool value = value_in_the_limit(op);
    const auto fill_back_to = [&](std::size_t first) {
      for (std::size_t p = length_; p-- > first;) {
        value = op == Op::Variable ? is_true(lasso.letters[p], formulas[i])
                : op == Op::Next   ? at(left, shape.after(p))
                                   : value_now(op, at(left, p), at(right, p), value);
        values_[i * length_ + p] = value ? 1 : 0;
      }
    };
    if (is_temporal(op) && op != Op::Next) fill_back_to(lasso.loop);
    fill_back_to(0);
  }
}

bool satisfies(const Lasso& lasso, const Subformulas& f) {
  return TruthTable(f, lasso).at(f.root(), 0);
}

bool satisfies(const Lasso& lasso, Formula f) { return satisfies(lasso, Subformulas(f)); }

Failure locate_failure(const Lasso& lasso, Formula f) {
  const Subformulas formulas(f);
  const TruthTable truth(formulas, lasso);
  std::size_t i = formulas.root();
  Formula requirement;
  bool under_always = false;
  std::size_t position = 0;
  while (true) {
    const std::size_t left = formulas.left(i);
    const Formula g = formulas[i];
    const bool holds_several =
        g.is(Op::And) ||
        (!under_always && (g.is(Op::Always) || (g.is(Op::Implies) && g.right().is(Op::And))));
    if (requirement.is_null() && !holds_several) requirement = under_always ? G(g) : g;
    under_always = under_always || g.is(Op::Always);
    switch (g.op()) {
      case Op::And: i = truth.at(left, position) ? formulas.right(i) : left; break;
      case Op::Implies: i = formulas.right(i); break;
      case Op::Next:
        position = lasso.shape().after(position);
        i = left;
        break;
      case Op::Always:
        while (truth.at(left, position)) position = lasso.shape().after(position);
        i = left;
        break;
      default: return {g, position, requirement};
    }
  }
}

}  // namespace ltlsplit::core
