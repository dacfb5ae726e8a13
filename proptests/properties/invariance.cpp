// The partition depends on what a specification means, not on how it is written.
#include <utility>

#include "ltl/subformulas.hpp"
#include "proptests/generators/rewrite.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

/// `original` takes the outputs of `changed` back to those of the trial.
void expect_same_partition(Trial& trial, const Specification& changed,
                           const Substitution& original = {}) {
  const Decomposition before = trial.decided(ndc(trial.spec, trial.environment()));
  const Decomposition after = trial.decided(ndc(changed, trial.environment()));
  if (before.status == Status::Unsatisfiable && after.status == Status::Unsatisfiable) return;
  trial.show("changed formula", changed.formula);
  trial.show("changed outputs", changed.outputs);
  trial.show("before", before.partition());
  trial.show("after", after.partition());
  Partition partition = after.partition();
  for (Variables& block : partition) {
    for (Formula& output : block) output = substitute(output, original);
  }
  trial.expect(before.status == after.status, "only one of the two is satisfiable");
  trial.expect(before.partition() == in_order(partition, trial.spec.outputs), "the two differ");
}

void renaming(Trial& trial) {
  // Names that collide with careless primed copies.
  std::vector<std::string> names{"a"};
  while (names.size() < trial.spec.variables().size()) names.push_back(names.back() + '\'');
  names = trial.random.shuffled(names);
  Specification changed = trial.spec;
  Substitution renamed;
  Substitution original;
  for (Variables* side : {&changed.inputs, &changed.outputs}) {
    for (Formula& v : *side) {
      const Formula fresh = v.store().variable(names[renamed.size()]);
      renamed[v] = fresh;
      original[fresh] = std::exchange(v, fresh);
    }
  }
  changed.formula = substitute(changed.formula, renamed);
  expect_same_partition(trial, changed, original);
}

void reordering(Trial& trial) {
  Specification changed = trial.spec;
  changed.inputs = trial.random.shuffled(changed.inputs);
  changed.outputs = trial.random.shuffled(changed.outputs);
  changed.formula = fold<Formula>(changed.formula, [&](Formula g, Formula left, Formula right) {
    const bool commutes = g.is(Op::And) || g.is(Op::Or) || g.is(Op::Iff) || g.is(Op::Xor);
    if (commutes && trial.random.one_in(2)) std::swap(left, right);
    return arity(g.op()) == 0 ? g : make(g.op(), left, right);
  });
  expect_same_partition(trial, changed);
}

void rewriting(Trial& trial) {
  Specification changed = trial.spec;
  changed.formula = rewrite(trial.random, changed.formula, trial.random.between(1, 3));
  expect_same_partition(trial, changed);
}

}  // namespace

Properties invariance_properties() {
  return {
      {"renaming", "Renaming the variables, even to a, a' and a'', only renames the partition.",
       renaming},
      {"reordering", "The order of variables and of operands does not change the partition.",
       reordering},
      {"rewriting", "Rewriting by the laws of LTL does not change the partition.", rewriting},
  };
}

}  // namespace ltlsplit::core
