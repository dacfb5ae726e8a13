#include "proptests/generators/shrink.hpp"

#include <array>
#include <limits>
#include <set>

#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

/// Sums a weight over the formula as it is written. Stops growing before it could overflow.
template <class Weight>
std::size_t written_sum(Formula f, Weight weight) {
  return fold<std::size_t>(f, [&](Formula g, std::size_t left, std::size_t right) {
    return std::min(weight(g) + left + right, std::numeric_limits<std::size_t>::max() / 4);
  });
}

/// Fewer operators, then fewer variables, then plainer operators.
std::array<std::size_t, 3> complexity_of(Formula f) {
  return {count_operators(f), variables_of(f).size(), written_sum(f, [](Formula g) {
            return static_cast<std::size_t>(std::max(g.op(), Op::True));
          })};
}

/// What may stand in place of `g`: a leaf or an operand.
std::vector<Formula> stand_ins(Formula g, std::vector<Formula> leaves) {
  if (arity(g.op()) >= 1) leaves.push_back(g.left());
  if (arity(g.op()) == 2) leaves.push_back(g.right());
  return leaves;
}

std::vector<Formula> variants_of(Formula g, const std::vector<Formula>& leaves) {
  std::vector<Formula> variants = stand_ins(g, leaves);
  if (arity(g.op()) == 0) return variants;
  // Changing an operand here leaves its other occurrences alone.
  for (Formula a : stand_ins(g.left(), leaves)) variants.push_back(make(g.op(), a, g.right()));
  if (arity(g.op()) == 1) {
    variants.push_back(X(g.operand()));
    return variants;
  }
  for (Formula b : stand_ins(g.right(), leaves)) variants.push_back(make(g.op(), g.left(), b));
  for (const Op op : {Op::And, Op::Or, Op::Implies, Op::Until}) {
    variants.push_back(make(op, g.left(), g.right()));
  }
  variants.insert(variants.end(), {F(g.right()), G(g.right()), G(g.left())});
  return variants;
}

}  // namespace

std::size_t count_operators(Formula f) {
  return written_sum(f, [](Formula g) -> std::size_t { return arity(g.op()) > 0 ? 1 : 0; });
}

std::vector<Formula> simpler(Formula f) {
  constexpr std::size_t kVariablesTried = 6;
  std::vector<Formula> leaves = variables_of(f);
  leaves.resize(std::min(leaves.size(), kVariablesTried));
  leaves.insert(leaves.end(), {f.store().constant(true), f.store().constant(false)});

  std::set<Formula> candidates{simplify(f)};
  for (Formula g : Subformulas(f)) {
    candidates.insert(g);
    for (Formula variant : variants_of(g, leaves)) {
      const Formula changed = substitute(f, {{g, variant}});
      candidates.insert(is_constant(variant) ? simplify(changed) : changed);
    }
  }

  const auto bound = complexity_of(f);
  std::set<std::pair<std::array<std::size_t, 3>, Formula>> ranked;
  for (Formula candidate : candidates) {
    const auto complexity = complexity_of(candidate);
    if (complexity < bound) ranked.emplace(complexity, candidate);
  }
  std::vector<Formula> result;
  result.reserve(ranked.size());
  for (const auto& entry : ranked) result.push_back(entry.second);
  return result;
}

std::vector<Specification> simpler(const Specification& spec) {
  std::vector<Specification> result;
  for (Formula v : spec.variables()) {
    Specification smaller = spec;
    std::erase(smaller.inputs, v);
    std::erase(smaller.outputs, v);
    if (smaller.outputs.empty() && !spec.outputs.empty()) continue;
    for (const bool value : {false, true}) {
      const Substitution fixed{{v, v.store().constant(value)}};
      const bool mentioned = substitute(spec.formula, fixed) != spec.formula;
      if (mentioned) smaller.formula = simplify(spec.formula, fixed);
      if (mentioned || value) result.push_back(smaller);
    }
  }
  for (Formula f : simpler(spec.formula)) {
    result.push_back({f, spec.inputs, spec.outputs, spec.semantics, spec.target});
  }
  return result;
}

}  // namespace ltlsplit::core
