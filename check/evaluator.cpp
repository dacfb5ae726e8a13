#include "check/evaluator.hpp"

#include <algorithm>
#include <type_traits>

namespace ltlsplit::check {
namespace {

Word bit_in(const Word* row, std::uint32_t bit) { return (row[bit / 64] >> (bit % 64)) & 1; }

void fill_next(Word* result, const Word* a, auto words, std::uint32_t loop_bit) {
  Word later = bit_in(a, loop_bit);
  for (std::size_t w = 0; w < words; ++w) {
    result[w] = (a[w] << 1) | later;
    later = a[w] >> 63;
  }
}

// The least solution of u = b | (a & X u), with the operands and the result negated by `flip`.
// The first pass takes u to be false after the last step. That gives the right value at the start
// of the cycle, which sees all of the cycle before the end. The second pass starts from that value.
inline void fill_until(Word* result, const Word* a, const Word* b, Word flip, auto words,
                       std::uint32_t loop_bit) {
  const auto pass = [&](Word later) {
    for (std::size_t w = 0; w < words; ++w) {
      // The carries of a sum obey the same law: b makes one, and a passes one on. So the carries
      // into the bits of (a | b) + b are X u, for 64 steps at once.
      const Word makes = b[w] ^ flip, passes = (a[w] ^ flip) | makes;
      const Word next_u = (passes + makes + later) ^ passes ^ makes;
      const Word u = makes | (passes & next_u);
      result[w] = u ^ flip;
      later = u >> 63;
    }
  };
  pass(0);
  pass(bit_in(result, loop_bit) ^ (flip & 1));
}

}  // namespace

Evaluator::Evaluator(const Nodes& nodes, Literal formula, Meter& meter)
    : nodes_(nodes), formula_(formula), meter_(meter) {
  std::vector<std::uint32_t> height(nodes.size());
  for (Node node = nodes.end_of_variables(); node < nodes.size(); ++node) {
    const Literal a = nodes.operands(node).front(), b = nodes.operands(node).back();
    gates_.push_back({nodes.kind(node), Literal::of(node), a, b});
    height[node] = 1 + std::max(height[a.node()], height[b.node()]);
  }
  // Runs of one kind are much faster, since the processor then foresees the branches.
  std::ranges::stable_sort(gates_, {}, [&](const Gate& gate) {
    return std::pair(height[gate.result.node()], gate.kind);
  });
}

bool Evaluator::holds(Literal literal, const Lasso& lasso) {
  evaluate(lasso, lasso, std::vector(nodes_.end_of_variables(), Side::Left));
  return bit_in(row(literal), bit_of(0)) == 1;
}

bool Evaluator::is_surely_false(const Lasso& left, const Lasso& right,
                                const std::vector<Side>& sides) {
  evaluate(left, right, sides);
  return bit_in(row(!formula_), bit_of(0)) == 1;
}

void Evaluator::evaluate(const Lasso& left, const Lasso& right, const std::vector<Side>& sides) {
  steps_ = left.steps;
  loop_ = left.loop;
  words_ = (steps_ + 63) / 64;
  const std::size_t needed = 2 * (nodes_.end_of_variables() + gates_.size()) * words_;
  meter_.work(needed + left.truths.size() + right.truths.size());
  if (needed > rows_.size()) {
    meter_.hold((needed - rows_.size()) * sizeof(Word));
    rows_.resize(needed);
  }
  load_variables(left, right, sides);
  // Nearly all lassos fit in one word, and the compiler drops the loops if it is told so.
  if (words_ == 1) return run_gates(std::integral_constant<std::uint32_t, 1>());
  run_gates(words_);
}

template <class Count>
void Evaluator::run_gates(Count words) {
  const std::uint32_t loop_bit = bit_of(loop_);
  for (const auto [kind, result, a, b] : gates_) {
    Word *holds = row(result), *fails = row(!result);
    const Word *a_holds = row(a), *a_fails = row(!a), *b_holds = row(b), *b_fails = row(!b);
    if (kind == Kind::And) {
      for (std::size_t w = 0; w < words; ++w) {
        holds[w] = a_holds[w] & b_holds[w];
        fails[w] = a_fails[w] | b_fails[w];
      }
    } else if (kind == Kind::Next) {
      fill_next(holds, a_holds, words, loop_bit);
      fill_next(fails, a_fails, words, loop_bit);
    } else {
      fill_until(holds, a_holds, b_holds, 0, words, loop_bit);
      // It surely fails where it does not even hold with "may hold" for each operand.
      fill_until(fails, a_fails, b_fails, ~Word{0}, words, loop_bit);
    }
  }
}

void Evaluator::load_variables(const Lasso& left, const Lasso& right,
                               const std::vector<Side>& sides) {
  std::fill_n(rows_.begin(), std::size_t{2} * words_ * nodes_.end_of_variables(), 0);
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

}  // namespace ltlsplit::check
