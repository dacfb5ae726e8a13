#include "proptests/generators/hard_cores.hpp"

#include "decomp/partition.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {
namespace {

Formula odd(const Variables& variables) {
  Formula sum = variables.front();
  for (Formula v : std::span(variables).subspan(1)) sum = make(Op::Xor, sum, v);
  return sum;
}

Formula delayed_core(FormulaStore& store, Random& random, const std::string& prefix,
                     bool satisfiable) {
  const std::size_t size = random.between(2, 4);
  const Formula core = random.one_in(2)
                           ? pigeonhole(store, prefix, satisfiable ? size : size + 1, size)
                           : parity(store, random, prefix, 2 * size, satisfiable);
  return after_steps(random.pick<std::size_t>({0, 0, 1, 2, 3}), core);
}

/// `f` with `never`, which no trace satisfies, as an alternative to one of its subformulas.
Formula with_false_alternative(Random& random, Formula f, Formula never, const Variables& guards) {
  if (random.one_in(2)) never = random.pick(guards) & never;
  const Subformulas parts(f);
  const Formula part = parts[random.below(parts.size())];
  return substitute(f, {{part, random.one_in(4) ? part & !never : part | never}});
}

}  // namespace

Formula pigeonhole(FormulaStore& store, const std::string& prefix, std::size_t pigeons,
                   std::size_t holes) {
  const auto sits = [&](std::size_t pigeon, std::size_t hole) {
    return store.variable(prefix + std::to_string(pigeon) + '_' + std::to_string(hole));
  };
  std::vector<Formula> clauses;
  for (std::size_t pigeon = 0; pigeon < pigeons; ++pigeon) {
    Variables places;
    for (std::size_t hole = 0; hole < holes; ++hole) {
      places.push_back(sits(pigeon, hole));
      for (std::size_t other = 0; other < pigeon; ++other) {
        clauses.push_back(!(sits(other, hole) & places.back()));
      }
    }
    clauses.push_back(store.disjunction(places));
  }
  return store.conjunction(clauses);
}

Formula parity(FormulaStore& store, Random& random, const std::string& prefix,
               std::size_t variables, bool satisfiable) {
  Variables bits;
  while (bits.size() < variables)
    bits.push_back(store.variable(prefix + std::to_string(bits.size())));
  const Formula first = odd(bits);
  const Formula second = odd(random.shuffled(bits));
  return first & (satisfiable ? second : !second);
}

Specification with_hard_cores(Random& random, Specification spec) {
  FormulaStore& store = spec.formula.store();
  const Variables original = spec.variables();
  const bool stand_in = !spec.inputs.empty() && random.one_in(3);
  if (!stand_in || random.one_in(2)) {
    const Formula never = delayed_core(store, random, "hu", false);
    spec.formula = with_false_alternative(random, spec.formula, never, original);
  }
  if (stand_in) {
    const Formula input = random.pick(spec.inputs);
    spec.formula = substitute(spec.formula, {{input, delayed_core(store, random, "hs", true)}});
  }
  for (Formula v : without(variables_of(spec.formula), original)) spec.inputs.push_back(v);
  return spec;
}

}  // namespace ltlsplit::core
