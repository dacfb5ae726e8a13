#include "decomp/proof/link_trees.hpp"

#include <algorithm>

#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/vectors.hpp"

namespace ltlsplit::core {
namespace {

/// Kleene's three values, as two formulas. Nothing is folded, because the checker does not fold.
struct KleeneValue {
  Formula possibly;
  Formula surely;
};

Formula possibly_true(const Projections& phi) {
  Substitution surely;
  for (Formula output : phi.spec().outputs) surely[output] = phi.primed(output);
  const auto negated = [](KleeneValue a) { return KleeneValue{!a.surely, !a.possibly}; };
  const auto monotone = [](Op op, KleeneValue a, KleeneValue b) {
    return KleeneValue{make(op, a.possibly, b.possibly), make(op, a.surely, b.surely)};
  };
  const auto combine = [&](Formula f, KleeneValue a, KleeneValue b) -> KleeneValue {
    if (arity(f.op()) == 0) return {f, surely.contains(f) ? surely.at(f) : f};
    if (f.is(Op::Not)) return negated(a);
    if (f.is(Op::Implies)) return monotone(Op::Or, negated(a), b);
    if (!f.is(Op::Iff) && !f.is(Op::Xor)) return monotone(f.op(), a, b);
    const KleeneValue both = monotone(Op::And, a, b);
    const KleeneValue equal = monotone(Op::Or, both, negated(monotone(Op::Or, a, b)));
    return f.is(Op::Iff) ? equal : negated(equal);
  };
  return fold<KleeneValue>(phi.spec().formula, combine).possibly;
}

}  // namespace

LinkTrees::LinkTrees(const Projections& phi, Budget& budget)
    : phi_(phi), budget_(budget), possibly_true_(possibly_true(phi)) {}

bool LinkTrees::all_fail(const Dependence& traces, const Mixes& mixes) {
  budget_.spend(1 + possibly_true_.size() / 16);
  Lasso bounds = join_on(mixes.from_left, traces.left, traces.right);
  for (std::size_t step = 0; step < bounds.letters.size(); ++step) {
    Letter& letter = bounds.letters[step];
    for (Formula output : within(phi_.spec().outputs, letter))
      assign(letter, phi_.primed(output), true);
    for (const Variables& members : mixes.undecided) {
      for (Formula output : members) {
        if (is_true(traces.left.letters[step], output) == is_true(letter, output)) continue;
        assign(letter, output, true);
        assign(letter, phi_.primed(output), false);
      }
    }
  }
  return !satisfies(bounds, possibly_true_);
}

std::vector<Formula> LinkTrees::tree(const Dependence& traces, Mixes root) {
  std::vector<Formula> nodes;
  for (std::vector<Mixes> stack{std::move(root)}; !stack.empty();) {
    const Mixes mixes = std::move(stack.back());
    stack.pop_back();
    if (all_fail(traces, mixes)) {
      nodes.emplace_back();
      continue;
    }
    self_check(!mixes.undecided.empty(), "two classes were linked although a mix is a model");
    const auto taking = [&](std::size_t i, bool from_left) {
      return Mixes{from_left ? mixes.from_left + mixes.undecided[i] : mixes.from_left,
                   all_but(mixes.undecided, i)};
    };
    // By preference a class of which one case ends at once.
    std::size_t i = mixes.undecided.size() - 1;
    while (i > 0 && !all_fail(traces, taking(i, true)) && !all_fail(traces, taking(i, false))) --i;
    nodes.push_back(mixes.undecided[i].front());
    stack.insert(stack.end(), {taking(i, false), taking(i, true)});
  }
  return nodes;
}

std::vector<LinkTree> LinkTrees::trees(const Dependence& traces, Partition linked) {
  std::vector<LinkTree> result;
  Variables V = traces.set;
  for (std::size_t i = 0; !linked.empty();) {
    // Goes round from where it was, until a class needs no cases or all have been tried.
    for (std::size_t tried = 1; tried < linked.size(); ++tried, ++i) {
      if (all_fail(traces, {V, all_but(linked, i % linked.size())})) break;
    }
    i %= linked.size();
    result.push_back({linked[i].front(), tree(traces, {V, all_but(linked, i)})});
    V = std::move(V) + linked[i];
    linked = all_but(std::move(linked), i);
  }
  return result;
}

}  // namespace ltlsplit::core
