#include "automata/fast/problem.hpp"

#include <algorithm>

#include "ltl/simplify.hpp"

namespace ltlsplit::core {

Problem make_problem(Formula f) {
  Problem problem;
  const auto forms = fold<NormalForms>(f, [&](Formula g, NormalForms a, NormalForms b) {
    const NormalForms own = combine_normal_forms(g, a, b);
    if (!g.is(Op::Not)) problem.opposites.emplace_back(own.positive, own.negative);
    return own;
  });

  const auto sort_out = [&](Formula conjunct, std::vector<Formula>& rest) {
    const bool settles = conjunct.is(Op::Eventually) && conjunct.operand().is(Op::Always);
    if (settles) problem.settling.push_back(conjunct.operand().operand());
    if (!settles && !conjunct.is(Op::True)) rest.push_back(conjunct);
  };
  std::vector<Formula> bodies;
  for (Formula conjunct : conjuncts_of(forms.positive)) {
    conjunct.is(Op::Always) ? bodies.push_back(conjunct.operand())
                            : sort_out(conjunct, problem.initial);
  }
  for (Formula conjunct : conjuncts_of(f.store().conjunction(bodies))) {
    sort_out(conjunct, problem.invariants);
  }
  if (!problem.settling.empty())
    problem.initial.push_back(F(G(f.store().conjunction(problem.settling))));
  std::sort(problem.invariants.begin(), problem.invariants.end());
  return problem;
}

}  // namespace ltlsplit::core
