#include "automata/rewriting.hpp"

#include <algorithm>
#include <functional>
#include <unordered_set>

#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

/// The laws come in pairs, of which each is the negation of the other.
struct Duality {
  /// The junction that `outer` distributes over, and the other one.
  Op own, other;
  Op outer, inner;
};
constexpr Duality kEventual{Op::Or, Op::And, Op::Eventually, Op::Always};
constexpr Duality kUniversal{Op::And, Op::Or, Op::Always, Op::Eventually};

/// Whether F f is f, and whether G f is.
struct Absorbs {
  bool eventually = false;
  bool always = false;
};

class Rewriter {
 public:
  explicit Rewriter(Budget& budget) : budget_(budget) {}

  Formula one_pass(Formula f) {
    classify(f);
    return fold<Formula>(f, [&](Formula g, Formula a, Formula b) {
      budget_.spend();
      if (arity(g.op()) == 0) return g;
      // A law looks at operands that this pass has left alone. The others wait for the next.
      const Formula rebuilt = make_folded(g.op(), a, b);
      return rebuilt == g ? by_a_law(g) : rebuilt;
    });
  }

 private:
  void classify(Formula f) {
    fold<Absorbs>(f, [&](Formula g, Absorbs a, Absorbs b) {
      Absorbs& own = absorbs_[g];
      if (g.is(Op::Eventually) || g.is(Op::Always) || g.is(Op::Next)) {
        own = {a.eventually || g.is(Op::Eventually), a.always || g.is(Op::Always)};
      } else if (arity(g.op()) == 2) {
        own = {a.eventually && b.eventually, a.always && b.always};
      }
      return own;
    });
  }

  bool absorbs(Formula f, Op op) const {
    return op == Op::Always ? absorbs_.at(f).always : absorbs_.at(f).eventually;
  }
  /// It has the same value at every step.
  bool is_timeless(Formula f) const { return absorbs(f, Op::Always) && absorbs(f, Op::Eventually); }

  Formula by_a_law(Formula f) const {
    switch (f.op()) {
      case Op::Next: return is_timeless(f.operand()) ? f.operand() : f;
      case Op::Until: return absorbs(f.right(), Op::Eventually) ? f.right() : f;
      case Op::Release: return absorbs(f.right(), Op::Always) ? f.right() : f;
      case Op::Eventually: return under(kEventual, f);
      case Op::Always: return under(kUniversal, f);
      case Op::Or: return gathered(kEventual, f);
      case Op::And: return gathered(kUniversal, f);
      default: return f;
    }
  }

  /// The comments give the laws for F.
  Formula under(const Duality& d, Formula f) const {
    const Formula a = f.operand();
    if (absorbs(a, d.outer)) return a;
    // F(a U b) = F b
    if (a.is(d.outer == Op::Eventually ? Op::Until : Op::Release)) return make(d.outer, a.right());
    // F(a & G F b) = F a & G F b, and so for |
    if (a.is(Op::And) || a.is(Op::Or)) {
      const auto [timeless, rest] =
          sorted_out(a.op(), a, [&](Formula g) { return is_timeless(g); });
      if (!timeless.empty())
        return make(a.op(), make(d.outer, junction(a.op(), rest)), junction(a.op(), timeless));
    }
    // F(a | X G b) = F a | F G b
    const auto is_inner = [&](Formula g) { return g.is(Op::Next) && g.operand().is(d.inner); };
    if (auto [inner, rest] = sorted_out(d.own, a, is_inner); !inner.empty()) {
      for (Formula& g : inner) g = make(d.outer, g.operand());
      if (!rest.empty()) inner.push_back(make(d.outer, junction(d.own, rest)));
      return junction(d.own, inner);
    }
    if (!a.is(d.inner)) return f;
    // F G(a & X b & G c) = F G(a & b & c)
    std::vector<Formula> operands = operands_of(d.other, a.operand());
    const auto is_needless = [&](Formula g) { return g.is(Op::Next) || g.is(d.inner); };
    if (std::ranges::any_of(operands, is_needless)) {
      for (Formula& g : operands) g = is_needless(g) ? g.operand() : g;
      return make(d.outer, make(d.inner, junction(d.other, operands)));
    }
    // F G(a | X G b) = F G a | F G b
    auto [inner, rest] =
        sorted_out(d.own, a.operand(), [&](Formula g) { return absorbs(g, d.inner); });
    if (inner.empty() || rest.empty()) return f;
    return make(d.own, make(d.outer, make(d.inner, junction(d.own, rest))),
                make(d.outer, junction(d.own, inner)));
  }

  /// The comments give the laws for |.
  Formula gathered(const Duality& d, Formula f) const {
    // a | F(a | b) = F(a | b)
    std::unordered_set<Formula> covered;
    for (Formula g : sorted_out(d.own, f, [&](Formula g) { return g.is(d.outer); }).first) {
      for (Formula inside : operands_of(d.own, g.operand())) covered.insert(inside);
    }
    if (const auto [needless, rest] =
            sorted_out(d.own, f, [&](Formula g) { return covered.contains(g); });
        !needless.empty()) {
      return junction(d.own, rest);
    }
    // G F a | G F b = G F(a | b)
    const auto is_twofold = [&](Formula g) { return g.is(d.inner) && g.operand().is(d.outer); };
    if (auto [alike, rest] = sorted_out(d.own, f, is_twofold); alike.size() > 1) {
      for (Formula& g : alike) g = g.operand().operand();
      rest.push_back(make(d.inner, make(d.outer, junction(d.own, alike))));
      return junction(d.own, rest);
    }
    // The duals of the rest save nothing: a state is a conjunction anyway.
    if (f.is(Op::And)) return f;
    // F a | F b = F(a | b), and so for X
    for (const Op op : {Op::Eventually, Op::Next}) {
      auto [alike, rest] = sorted_out(Op::Or, f, [&](Formula g) { return g.is(op); });
      if (alike.size() < 2) continue;
      for (Formula& g : alike) g = g.operand();
      rest.push_back(make(op, junction(Op::Or, alike)));
      return junction(Op::Or, rest);
    }
    // (a U b) | G a = a W b
    for (const auto& [until, always] : {std::pair(f.left(), f.right()), {f.right(), f.left()}}) {
      if (until.is(Op::Until) && always.is(Op::Always) && always.operand() == until.left()) {
        return make(Op::WeakUntil, until.left(), until.right());
      }
    }
    return f;
  }

  using Formulas = std::vector<Formula>;

  /// The operands of a nest of `op` that are chosen, and the rest.
  std::pair<Formulas, Formulas> sorted_out(Op op, Formula f,
                                           const std::function<bool(Formula)>& chosen) const {
    std::pair<Formulas, Formulas> result;
    for (Formula g : operands_of(op, f)) {
      budget_.spend();
      (chosen(g) ? result.first : result.second).push_back(g);
    }
    return result;
  }

  static Formula junction(Op op, const Formulas& operands) {
    FormulaStore& store = operands.front().store();
    return op == Op::And ? store.conjunction(operands) : store.disjunction(operands);
  }

  Budget& budget_;
  std::unordered_map<Formula, Absorbs> absorbs_;
};

}  // namespace

Formula rewritten_for_tableau(Formula f, Budget& budget) {
  // Each pass leaves an equivalent formula, so the work may end anywhere.
  constexpr std::uint64_t kWorkToRewrite = 1'000'000;
  Budget allowance(budget, kWorkToRewrite);
  Rewriter rewriter(allowance);
  f = negation_normal_form(f);
  within_allowance(budget, [&] {
    for (Formula before; f != before;) {
      before = f;
      f = rewriter.one_pass(f);
    }
  });
  return f;
}

}  // namespace ltlsplit::core
