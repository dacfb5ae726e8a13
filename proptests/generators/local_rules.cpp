#include "proptests/generators/local_rules.hpp"

#include <array>

#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

Formula literal_from(Random& random, const Variables& variables) {
  const Formula variable = random.pick(variables);
  return random.one_in(4) ? !variable : variable;
}

Formula rule_for_one(Random& random, Formula a, const Variables& inputs) {
  const Formula p = literal_from(random, inputs);
  return random.pick<Formula>(
      {G(implies(a, p)), G(iff(a, p)), G(implies(p, a)), G(implies(p, X(a))), G(F(a))});
}

Formula rule_for_two(Random& random, const Specification& spec) {
  const Formula a = literal_from(random, spec.outputs);
  const Formula b = literal_from(random, spec.outputs);
  const Formula p = literal_from(random, spec.inputs);
  return random.pick<Formula>({G(implies(a & b, p)), G(implies(p, a | b)), G(implies(p, X(a & b))),
                               G(implies(p, F(a & b))), implies(F(a), G(b | p))});
}

Formula assumption_on(Random& random, const Variables& inputs) {
  const Formula p = literal_from(random, inputs);
  const Formula q = literal_from(random, inputs);
  return random.pick<Formula>({G(p), G(F(p)), G(p & X(q)), p & G(implies(p, q))});
}

}  // namespace

Generated local_rules(FormulaStore& store, Random& random) {
  if (random.one_in(4)) return {random_specification(store, random), {}};
  Specification spec = blank_specification(store, 2, random.between(3, 4));
  std::array<Formula, 3> scopes{spec.formula, spec.formula, spec.formula};
  const std::size_t used = random.between(1, 3);
  const auto add = [&](Formula rule) {
    Formula& scope = scopes.at(random.below(used));
    scope = make_folded(Op::And, scope, rule);
  };
  for (Formula a : spec.outputs) {
    if (!random.one_in(3)) add(rule_for_one(random, a, spec.inputs));
  }
  for (std::size_t count = random.between(1, 3); count > 0; --count)
    add(rule_for_two(random, spec));
  for (std::size_t scope = used; scope-- > 1;) {
    const Formula guarded =
        make_folded(Op::Implies, assumption_on(random, spec.inputs), scopes.at(scope));
    Formula& outer = scopes.at(random.below(scope));
    outer = make_folded(Op::And, outer, guarded);
  }
  spec.formula = scopes[0];
  return {spec, {}};
}

}  // namespace ltlsplit::core
