#include "proptests/generators/tight_formulas.hpp"

#include "proptests/generators/rewrite.hpp"
#include "proptests/properties/queries.hpp"

namespace ltlsplit::core {
namespace {

Formula random_literal(Random& random, const Variables& variables) {
  const Formula variable = random.pick(variables);
  return random.one_in(2) ? variable : !variable;
}

/// Says that a formula differs from a rewritten copy, in which one leaf may have been negated.
Formula near_contradiction(Random& random, const Variables& variables) {
  const Formula f = random_formula(random, variables, random.between(4, 9));
  const Subformulas parts(f);
  const Formula part = parts[random.below(parts.size())];
  const Formula changed = random.pick<Formula>({part, part, X(part), F(part), G(part), !part});
  return make(Op::Xor, f, rewrite(random, substitute(f, {{part, changed}}), 3));
}

}  // namespace

Formula tight_system(Random& random, const Variables& variables, std::size_t most_rules) {
  const auto literal = [&] { return random_literal(random, variables); };
  Formula system = literal();
  for (std::size_t rules = random.between(most_rules / 2, most_rules); rules > 0; --rules) {
    const Formula a = literal();
    const Formula b = literal();
    const Formula c = literal();
    const Formula binary =
        make(random.pick<Op>({Op::Until, Op::Release, Op::WeakUntil, Op::StrongRelease}), b, c);
    const Formula rule = random.pick<Formula>(
        {G(implies(a, X(b))), G(implies(a, X(b | c))), G(implies(a & b, X(c))),
         G(iff(X(a), make(Op::Xor, a, b))), G(implies(a, X(X(b)))), G(F(a)), G(F(a & X(b))),
         G(X(F(a & b))), F(G(a | b)), G(implies(a, F(b & c))), G(implies(a, X(binary))), binary,
         X(G(iff(a, b))), G(iff(a, b)), G(F(a)) | F(G(binary))});
    system = system & rule;
  }
  return system;
}

Generated nearly_unsatisfiable(FormulaStore& store, Random& random) {
  if (random.one_in(8)) {
    const Projections phi(random_specification(store, random));
    const Formula query = dependence_query(phi, random_cut(random, phi.spec().outputs));
    return {{query, {}, variables_of(query)}, {}};
  }
  Specification spec = blank_specification(store, 0, random.between(3, 5));
  spec.formula = random.one_in(4) ? near_contradiction(random, spec.outputs)
                                  : tight_system(random, spec.outputs, 9);
  return {spec, {}};
}

}  // namespace ltlsplit::core
