#include "proptests/generators/random.hpp"

namespace ltlsplit::core {

std::uint64_t trial_seed(std::uint64_t run_seed, std::uint64_t trial) {
  // Scrambled, or neighbouring runs would share most of their trials.
  return Random(run_seed).seed() + trial;
}

Formula random_formula(Random& random, const std::vector<Formula>& leaves, std::size_t operators,
                       const std::vector<Op>& allowed) {
  const std::vector<Op> weighted{Op::Not,     Op::Not,        Op::Next,      Op::Next,
                                 Op::Always,  Op::Eventually, Op::Always,    Op::Eventually,
                                 Op::And,     Op::And,        Op::Or,        Op::Or,
                                 Op::Implies, Op::Iff,        Op::Xor,       Op::Until,
                                 Op::Until,   Op::Release,    Op::WeakUntil, Op::StrongRelease};
  std::vector<Op> ops;
  std::vector<Formula> pool{random.pick(leaves)};
  while (ops.size() < operators) {
    ops.push_back(random.pick(allowed.empty() ? weighted : allowed));
    if (arity(ops.back()) == 2) pool.push_back(random.pick(leaves));
  }
  for (const Op op : ops) {
    Formula right;
    if (arity(op) == 2) {
      std::swap(pool[random.below(pool.size())], pool.back());
      right = pool.back();
      pool.pop_back();
    }
    Formula& left = pool[random.below(pool.size())];
    left = make(op, left, right);
  }
  return pool.front();
}

}  // namespace ltlsplit::core
