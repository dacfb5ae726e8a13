// The next questions after a verdict: how do two formulas differ, and which requirements are why?
#include "automata/compare.hpp"
#include "decomp/why/bonds.hpp"
#include "decomp/why/core.hpp"
#include "ltl/evaluate.hpp"
#include "proptests/generators/local_rules.hpp"
#include "proptests/generators/rewrite.hpp"
#include "proptests/generators/tight_formulas.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

void comparison_is_right(Trial& trial) {
  const Formula f = trial.spec.formula;
  const Formula other = random_formula(trial.random, trial.spec.variables(), 2);
  const Formula g =
      trial.random.pick<Formula>({rewrite(trial.random, f, 3), f & other, f | other, other});
  trial.show("second", g);
  const Comparison found = compare(f, g, trial.checker, trial.budget);
  if (found.result == Comparison::Result::Unknown) trial.give_up(found.reason);
  trial.tag(name_of(found.result));
  for (const auto& [a, b, lasso] :
       {std::tuple(f, g, found.only_first), {g, f, found.only_second}}) {
    trial.expect(lasso ? satisfies(*lasso, a) && !satisfies(*lasso, b) : !trial.model(a & !b),
                 "a lasso shows no difference, or one is missing");
  }
  const bool implies = found.result == Comparison::Result::Equivalent ||
                       found.result == Comparison::Result::Stronger;
  trial.expect(implies == !found.only_first, "the result does not fit the lassos");
}

void core_is_minimal(Trial& trial) {
  const bool satisfiable = trial.satisfiable();
  const Core core = find_core(trial.spec, satisfiable, trial.environment());
  if (!core.stopped.empty()) trial.give_up(core.stopped);
  if (satisfiable && core.requirements.empty()) return;
  const auto all_but = [&](std::size_t left_out) {
    Formula all = trial.spec.formula.store().constant(true);
    for (std::size_t i = 0; i < core.requirements.size(); ++i) {
      if (i != left_out) all = all & core.requirements[i].formula;
    }
    return all;
  };
  trial.show("core", all_but(core.requirements.size()));
  trial.expect(!trial.model(all_but(core.requirements.size())), "the core has a model");
  for (std::size_t i = 0; i < core.requirements.size(); ++i) {
    trial.expect(trial.model(all_but(i)).has_value(), "a requirement can be left out");
  }
  if (satisfiable) trial.tag("under assumptions");
}

Generated contradictory(FormulaStore& store, Random& random) {
  Generated generated = nearly_unsatisfiable(store, random);
  Formula& f = generated.spec.formula;
  if (f.is(Op::And) && random.one_in(3)) f = implies(f.right(), f.left());
  return generated;
}

void bonds_are_true(Trial& trial) {
  const Decomposition found = trial.decided(ndc(trial.spec, trial.environment()));
  const std::vector<std::vector<Bond>> bonds = find_bonds(trial.spec, found, trial.budget);
  for (std::size_t i = 0; i < bonds.size(); ++i) {
    const Variables& block = found.blocks[i].outputs;
    trial.show("block", block);
    if (block.size() > 1) trial.expect(!bonds[i].empty(), "nothing ties this block");
    for (const Bond& bond : bonds[i]) {
      const auto excused = [&](const Lasso& trace) {
        return satisfies(trace, bond.requirements.front().formula) ||
               std::ranges::any_of(
                   std::span(bond.requirements).subspan(1),
                   [&](const WrittenRequirement& r) { return !satisfies(trace, r.formula); });
      };
      trial.show(bond.traces);
      trial.expect(
          excused(bond.traces.left) && excused(bond.traces.right) && !excused(bond.traces.join),
          "the traces show no dependence in these requirements");
      trial.expect(!bond.traces.set.empty() && refines({bond.traces.set}, {block}),
                   "the set is not in the block");
    }
  }
}

}  // namespace

Properties question_properties() {
  return {
      {"comparison", "Two formulas are equivalent exactly when no lasso tells them apart.",
       comparison_is_right},
      {"minimal-core", "A core has no model, and has one without any one of its requirements.",
       core_is_minimal, contradictory},
      {"bonds",
       "Each block of several outputs has a requirement that a join of two models violates.",
       bonds_are_true, local_rules},
  };
}

}  // namespace ltlsplit::core
