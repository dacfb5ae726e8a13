#include "decomp/auto/syntactic_bound.hpp"

#include <bit>

#include "decomp/classes.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

/// A disjunction distributes on either side, but on one at a time.
Distributes distribution(Formula f, bool prefer_left) {
  switch (f.op()) {
    case Op::And: return {true, true};
    case Op::Or: return {prefer_left, !prefer_left};
    case Op::Eventually: return {f.operand().is(Op::Always), false};
    case Op::Always:
    case Op::Next:
    case Op::Until:
    case Op::WeakUntil: return {true, false};
    case Op::Release:
    case Op::StrongRelease: return {false, true};
    default: return {};
  }
}

}  // namespace

Partition syntactic_partition(Formula phi, const Variables& outputs) {
  Classes classes(outputs);
  const Subformulas all(phi);
  // One output of each subformula, if it has any.
  std::vector<Formula> sample(all.size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Formula left = sample[all.left(i)];
    sample[i] = classes.has(all[i]) ? all[i] : left.is_null() ? sample[all.right(i)] : left;
  }

  // Top down: a subformula is inside a piece if one of its occurrences is.
  std::vector<bool> in_piece(all.size());
  for (std::size_t i = all.size(); i-- > 0;) {
    const Formula left = sample[all.left(i)];
    const Formula right = arity(all[i].op()) == 2 ? sample[all.right(i)] : Formula();
    const Distributes through = distribution(all[i], right.is_null());
    const bool splits = (through.left || left.is_null()) && (through.right || right.is_null());
    if (splits && !in_piece[i]) continue;
    in_piece[all.left(i)] = true;
    in_piece[all.right(i)] = true;
    if (!left.is_null() && !right.is_null()) classes.unite(left, right);
  }
  return classes.partition(outputs);
}

std::vector<Crossing> crossings(const Subformulas& all, const Variables& V, const Variables& W) {
  std::unordered_map<Formula, unsigned> set_of;
  for (Formula v : V) set_of[v] = kInV;
  for (Formula w : W) set_of[w] = kInW;
  const auto combine = [&](Formula f, const Crossing& a, const Crossing& b) {
    const Distributes through = distribution(f, std::popcount(b.sets) < std::popcount(a.sets));
    Crossing result{f.is(Op::Variable) ? set_of[f] : a.sets | b.sets, through, {}};
    for (unsigned around = 0; around <= kInBoth; ++around) {
      Formula& kept = result.kept[around];
      if ((result.sets | around) != kInBoth) {
        kept = f.store().constant(true);
      } else if (around == kInBoth || (!through.left && !through.right)) {
        kept = f;
      } else {
        kept = make_folded(
            f.op(), through.left ? a.kept[around | (through.right ? 0 : b.sets)] : f.left(),
            through.right ? b.kept[around | (through.left ? 0 : a.sets)] : f.right());
      }
    }
    return result;
  };
  std::vector<Crossing> table(all.size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    table[i] = combine(all[i], table[all.left(i)], table[all.right(i)]);
  }
  return table;
}

}  // namespace ltlsplit::core
