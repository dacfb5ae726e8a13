#include "check/evaluator.hpp"

#include <algorithm>

namespace ltlsplit::check {

bool Evaluator::is_model(const Lasso& lasso) {
  evaluate(lasso, lasso, std::vector(nodes_.end_of_variables(), Side::Left));
  return at(row(formula_), 0) == 1;
}

bool Evaluator::is_surely_false(const Lasso& left, const Lasso& right,
                                const std::vector<Side>& sides) {
  evaluate(left, right, sides);
  return at(row(!formula_), 0) == 1;
}

void Evaluator::evaluate(const Lasso& left, const Lasso& right, const std::vector<Side>& sides) {
  steps_ = left.steps;
  loop_ = left.loop;
  words_ = (steps_ + 63) / 64;
  const std::size_t needed = 2 * words_ * end_;
  meter_.work(needed + left.truths.size() + right.truths.size());
  if (needed > rows_.size()) {
    meter_.hold((needed - rows_.size()) * sizeof(Word));
    rows_.resize(needed);
  }
  load_variables(left, right, sides);

  for (Node node = nodes_.end_of_variables(); node < end_; ++node) {
    Word* const holds = row(Literal::of(node));
    Word* const fails = row(!Literal::of(node));
    // The parser makes no node with more than two operands.
    const Literal a = nodes_.operands(node).front(), b = nodes_.operands(node).back();
    const Word *a_holds = row(a), *a_fails = row(!a), *b_holds = row(b), *b_fails = row(!b);
    if (nodes_.kind(node) == Kind::And) {
      for (std::size_t w = 0, words = words_; w < words; ++w) {
        holds[w] = a_holds[w] & b_holds[w];
        fails[w] = a_fails[w] | b_fails[w];
      }
    } else if (nodes_.kind(node) == Kind::Next) {
      next(holds, a_holds);
      next(fails, a_fails);
    } else {
      until(holds, a_holds, b_holds, 0);
      // It surely fails where it does not even hold with "may hold" for each operand.
      until(fails, a_fails, b_fails, ~Word{0});
    }
  }
}

void Evaluator::load_variables(const Lasso& left, const Lasso& right,
                               const std::vector<Side>& sides) {
  std::fill_n(rows_.begin(), 2 * words_ * nodes_.end_of_variables(), 0);
  std::fill_n(row(kTrue), words_, ~Word{0});
  // At first, a variable's two rows hold its values on the left and on the right.
  for (const bool is_right : {false, true}) {
    for (const auto& [step, variable] : (is_right ? right : left).truths) {
      row(Literal::of(variable, is_right))[bit_of(step) / 64] |= Word{1} << (bit_of(step) % 64);
    }
  }
  for (Node variable = 1; variable < nodes_.end_of_variables(); ++variable) {
    Word* const holds = row(Literal::of(variable));
    Word* const fails = row(!Literal::of(variable));
    for (std::size_t w = 0; w < words_; ++w) {
      const Word one = sides[variable] == Side::Right ? fails[w] : holds[w];
      const Word other = sides[variable] == Side::Left ? holds[w] : fails[w];
      holds[w] = one & other;
      fails[w] = ~one & ~other;
    }
  }
}

void Evaluator::next(Word* result, const Word* a) const {
  Word later = at(a, loop_);
  for (std::size_t w = 0; w < words_; ++w) {
    result[w] = (a[w] << 1) | later;
    later = a[w] >> 63;
  }
}

// The least solution of u = b | (a & X u), with the operands and the result negated by `flip`.
// The first pass takes u to be false after the last step. That gives the right value at the start
// of the cycle, which sees all of the cycle before the end. The second pass starts from that value.
void Evaluator::until(Word* result, const Word* a, const Word* b, Word flip) const {
  Word later = 0;
  for (int pass = 0; pass < 2; ++pass) {
    for (std::size_t w = 0; w < words_; ++w) {
      // The carries of a sum obey the same law: b makes one, and a passes one on. So the carries
      // into the bits of (a | b) + b are X u, for 64 steps at once.
      const Word makes = b[w] ^ flip, passes = (a[w] ^ flip) | makes;
      const Word next_u = (passes + makes + later) ^ passes ^ makes;
      const Word u = makes | (passes & next_u);
      result[w] = u ^ flip;
      later = u >> 63;
    }
    later = at(result, loop_) ^ (flip & 1);
  }
}

}  // namespace ltlsplit::check
