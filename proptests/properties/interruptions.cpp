// Work that is stopped halfway must leave nothing false behind, and "gave up" must never become
// "no".
//
// Each question is put to the SAT-based code under a budget in which any SAT call and any allowance
// can run out, at points that the seed chooses. It is asked again of the same checker until it is
// answered, and every answer on the way is judged. Most formulas get hard cores (hard_cores.hpp),
// and the truth comes from the reference engine, on the formula without them.
#include "decomp/auto/between_bounds.hpp"
#include "decomp/split/split.hpp"
#include "decomp/verify.hpp"
#include "ltl/subformulas.hpp"
#include "proptests/certified.hpp"
#include "proptests/generators/hard_cores.hpp"
#include "proptests/generators/settings.hpp"
#include "proptests/generators/tight_formulas.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

class InterruptedRuns {
 public:
  explicit InterruptedRuns(Trial& trial)
      : spec(trial.random.one_in(4) ? trial.spec : with_hard_cores(trial.random, trial.spec)),
        trial_(trial),
        checker_(fast_checker_for(trial, random_techniques(trial.random))),
        stops_left_(trial.random.between(1, 24)),
        mean_gap_(std::size_t{2} << trial.random.below(9)) {
    if (spec.formula != trial.spec.formula) {
      trial.show("with hard cores", spec.formula);
      trial.tag("has a hard core");
    }
  }

  /// Calls `attempt` with a new budget each time, until it returns true.
  template <class Attempt>
  void until_answered(Attempt attempt) {
    const EarlyStops stops = [this] { return budgets_to_stop(); };
    while (true) {
      Budget budget(trial_.budget, stops);
      if (attempt(Environment{*checker_, budget})) return;
      trial_.budget.check();
      trial_.expect(budget.left() == 0, "it gave up with work to spare");
      trial_.tag("asked again");
    }
  }

  /// By NDC, or by the default algorithm at its usual pace or without short lassos.
  Decomposition decompose(const Environment& environment) {
    if (trial_.random.one_in(4)) return ndc(spec, environment);
    return decompose_between_bounds(spec, environment,
                                    {.first_shapes = trial_.random.one_in(2) ? 0U : 3U});
  }

  IndependenceResult test(const Variables& V, const Environment& environment) {
    const auto method = trial_.random.one_in(2) ? test_crossing_part : test_independence;
    return method(spec, V, environment.checker, environment.budget);
  }

  const Specification spec;

 private:
  std::size_t budgets_to_stop() {
    if (stops_left_ == 0 || !trial_.random.one_in(mean_gap_)) return 0;
    --stops_left_;
    trial_.tag("interrupted");
    return trial_.random.pick<std::size_t>({1, 1, 1, 1, 2, 3, 9});
  }

  Trial& trial_;
  std::unique_ptr<ModelChecker> checker_;
  std::size_t stops_left_;
  std::size_t mean_gap_;
};

/// A query that is stopped is resumed, but sometimes a part of it is asked in between.
void interrupted_sat(Trial& trial) {
  InterruptedRuns runs(trial);
  const bool satisfiable = trial.satisfiable();
  trial.tag(satisfiable ? "satisfiable" : "unsatisfiable");
  runs.until_answered([&](const Environment& environment) {
    std::vector<Formula> conjuncts = conjuncts_of(runs.spec.formula);
    if (trial.random.one_in(2)) {
      std::erase_if(conjuncts,
                    [&](Formula f) { return !f.is(Op::Always) && trial.random.one_in(2); });
      const Formula weaker = runs.spec.formula.store().conjunction(conjuncts);
      const Verdict verdict = environment.checker.check(weaker, environment.budget).verdict;
      trial.expect(!satisfiable || verdict != Verdict::Unsatisfiable,
                   "some conjuncts are called unsatisfiable, but the formula has a model");
    }
    const Verdict verdict =
        environment.checker.check(runs.spec.formula, environment.budget).verdict;
    trial.expect(verdict != (satisfiable ? Verdict::Unsatisfiable : Verdict::Satisfiable),
                 "the reference engine gives the other verdict");
    return verdict != Verdict::Unknown;
  });
}

void expect_true_decomposition(Trial& trial, const Decomposition& found, const Partition& finest) {
  trial.show("found", found.partition());
  trial.show("finest", finest);
  trial.expect(
      is_partition_of(found.partition(), trial.spec.outputs) && refines(finest, found.partition()),
      "a set is dependent");
  for (const Block& block : found.blocks) {
    trial.expect(!block.minimal || refines({block.outputs}, finest), "a set called minimal splits");
  }
  const Status complete = trial.satisfiable() ? Status::Minimal : Status::Unsatisfiable;
  trial.expect(found.stopped.empty() ? found.status == complete && found.partition() == finest
                                     : found.status == Status::Independent,
               "the status is wrong");
}

void interrupted_decompose(Trial& trial) {
  InterruptedRuns runs(trial);
  const Partition finest = trial.finest();
  runs.until_answered([&](const Environment& environment) {
    const Decomposition found = runs.decompose(environment);
    expect_true_decomposition(trial, found, finest);
    return found.stopped.empty();
  });
}

void interrupted_independent(Trial& trial) {
  InterruptedRuns runs(trial);
  for (const char* name : {"V", "W"}) {
    const Variables V = trial.cut(name);
    const Independence wrong =
        trial.independent(V) ? Independence::Dependent : Independence::Independent;
    runs.until_answered([&](const Environment& environment) {
      const Independence result = runs.test(V, environment).result;
      trial.expect(result != wrong, std::string("the reference engine disagrees on ") + name);
      return result != Independence::Unknown;
    });
  }
}

void interrupted_verify(Trial& trial) {
  using Result = Verification::Result;
  InterruptedRuns runs(trial);
  const Variables& outputs = trial.spec.outputs;
  const Partition finest = trial.finest();
  const std::size_t blocks = trial.random.between(1, outputs.size());
  const Partition claimed =
      trial.random.one_in(3) ? finest : random_partition(trial.random, outputs, blocks);
  trial.show("claimed", claimed);
  trial.show("finest", finest);
  const Result truth = claimed == finest          ? Result::Minimal
                       : refines(finest, claimed) ? Result::NotMinimal
                                                  : Result::Dependent;
  runs.until_answered([&](const Environment& environment) {
    const Result result =
        verify_partition(
            claimed, [&](const Variables& V) { return runs.test(V, environment); },
            [&] { return runs.decompose(environment); }, trial.random.below(6))
            .result;
    trial.expect(result == truth || result == Result::Unknown, "the verdict is wrong");
    return result != Result::Unknown;
  });
}

/// Hard cores are beyond the reference engine, so parts that have them go to the fast one.
void expect_equivalent_parts(Trial& trial, const Specification& spec, const Split& found) {
  std::vector<Formula> formulas;
  Partition outputs;
  for (const Part& part : found.parts) {
    formulas.push_back(part.spec.formula);
    outputs.push_back(part.spec.outputs);
    trial.show("part " + std::to_string(formulas.size()), part.spec.formula);
    trial.expect(without(variables_of(part.spec.formula), part.spec.variables()).empty(),
                 "a part mentions a variable that is not its own");
  }
  trial.expect(is_partition_of(outputs, spec.outputs), "the parts do not divide the outputs");
  trial.expect(found.status != Status::Minimal || outputs == trial.finest(),
               "the parts are called minimal, and are not the blocks");
  const Formula differ = make(Op::Xor, spec.formula.store().conjunction(formulas), spec.formula);
  const Answer answer = spec.formula == trial.spec.formula
                            ? trial.checker.check(differ, trial.budget)
                            : fast_checker_for(trial)->check(differ, trial.budget);
  trial.expect(trial.decided(answer).verdict == Verdict::Unsatisfiable,
               "the parts and the whole differ");
}

void interrupted_split(Trial& trial) {
  InterruptedRuns runs(trial);
  // Mostly from the finished decomposition, so that the stops fall in the search for parts.
  const auto undisturbed = fast_checker_for(trial);
  const Decomposition blocks =
      trial.decided(decompose_between_bounds(runs.spec, {*undisturbed, trial.budget}));
  runs.until_answered([&](const Environment& environment) {
    const Split found = split(
        runs.spec, trial.random.one_in(4) ? runs.decompose(environment) : blocks, environment);
    expect_equivalent_parts(trial, runs.spec, found);
    if (found.equivalence == Equivalence::ByProof) trial.tag("by proof");
    return found.stopped.empty();
  });
}

/// An eventuality that must wait for some steps, and then has one way to be met.
Formula late_eventuality(Random& random, const Variables& v) {
  const Formula t = v[0];
  const Formula e = v[1];
  Formula start = !t;
  for (std::size_t delay = random.below(3); delay > 0; --delay) start = (!t) & X(start);
  const Formula wanted = random.one_in(2) ? G(F(e)) : F(e);
  const Formula waits = make(Op::Release, t, !v[2]);
  return wanted & G(implies(e, v[2])) & waits & start;
}

Generated with_eventualities(FormulaStore& store, Random& random) {
  if (random.one_in(2)) return nearly_unsatisfiable(store, random);
  Specification spec = blank_specification(store, 1, 3);
  spec.formula = late_eventuality(random, random.shuffled(spec.variables()));
  if (random.one_in(2)) spec.formula = spec.formula & tight_system(random, spec.variables(), 2);
  return {spec, {}};
}

/// Often a tie between outputs that counts only where a formula that is hard to satisfy holds.
Generated conditional_ties(FormulaStore& store, Random& random) {
  if (random.one_in(2)) return specifications()(store, random);
  Specification spec = blank_specification(store, 3, random.between(2, 3));
  const Formula condition = random.one_in(3) ? tight_system(random, spec.inputs, 4)
                                             : late_eventuality(random, spec.inputs);
  spec.formula = implies(condition, random_constraint(random, spec.outputs));
  return {spec, {}};
}

/// Often requirements that cross the blocks only through outputs that the inputs define.
Generated defined_outputs(FormulaStore& store, Random& random) {
  if (random.one_in(3)) return specifications({Kind::Hidden, Kind::Guarded})(store, random);
  Specification spec = blank_specification(store, 2, random.between(3, 4));
  Variables defined = random.shuffled(spec.outputs);
  defined.resize(random.between(1, 2));
  std::vector<Formula> conjuncts;
  for (Formula output : defined) {
    conjuncts.push_back(G(iff(output, random_formula(random, spec.inputs, random.below(2)))));
  }
  for (Formula output : without(spec.outputs, defined)) {
    const Formula other = random.pick(defined);
    conjuncts.push_back(random_requirement(random, spec.inputs, {other, output}, random.below(5)));
  }
  spec.formula = store.conjunction(conjuncts);
  return {spec, {}};
}

}  // namespace

Properties interruption_properties() {
  return {
      {"interrupted-sat", "Wherever SAT calls and budgets stop, satisfiability stays right.",
       interrupted_sat, with_eventualities},
      {"interrupted-decompose", "So does every decomposition, finished or not.",
       interrupted_decompose, conditional_ties},
      {"interrupted-independent", "So does the test of one set.", interrupted_independent,
       conditional_ties},
      {"interrupted-verify", "So does the verdict on a partition.", interrupted_verify,
       conditional_ties},
      {"interrupted-split", "So do the parts of a split.", interrupted_split, defined_outputs},
  };
}

}  // namespace ltlsplit::core
