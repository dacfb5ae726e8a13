#include "decomp/auto/syntactic_bound.hpp"

#include <array>
#include <bit>

#include "decomp/auto/classes.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

/// The operands of a formula that a conjunction distributes out of.
struct Distributes {
  bool left = false;
  bool right = false;
};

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

constexpr unsigned kInV = 1;
constexpr unsigned kInW = 2;
constexpr unsigned kInBoth = 3;

struct Crossing {
  /// The sides of the cut that the subformula mentions.
  unsigned sides = 0;
  /// What to keep of it, by the sides that the operands around it add to each of its pieces.
  std::array<Formula, 4> kept;
};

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

Formula crossing_part(Formula phi, const Variables& V, const Variables& W) {
  std::unordered_map<Formula, unsigned> side_of;
  for (Formula v : V) side_of[v] = kInV;
  for (Formula w : W) side_of[w] = kInW;
  const auto combine = [&](Formula f, const Crossing& a, const Crossing& b) {
    Crossing result{f.is(Op::Variable) ? side_of[f] : a.sides | b.sides, {}};
    const Distributes through = distribution(f, std::popcount(b.sides) < std::popcount(a.sides));
    for (unsigned around = 0; around <= kInBoth; ++around) {
      Formula& kept = result.kept[around];
      if ((result.sides | around) != kInBoth) {
        kept = f.store().constant(true);
      } else if (around == kInBoth || (!through.left && !through.right)) {
        kept = f;
      } else {
        kept = make_folded(
            f.op(), through.left ? a.kept[around | (through.right ? 0 : b.sides)] : f.left(),
            through.right ? b.kept[around | (through.left ? 0 : a.sides)] : f.right());
      }
    }
    return result;
  };
  return fold<Crossing>(phi, combine).kept[0];
}

}  // namespace ltlsplit::core
