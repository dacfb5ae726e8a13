// Every answer gets a certificate that the checker accepts, and what it then says is true.
#include "automata/fast/fast_checker.hpp"
#include "decomp/split/split.hpp"
#include "ltl/subformulas.hpp"
#include "proptests/certified.hpp"
#include "proptests/generators/hard_cores.hpp"
#include "proptests/generators/local_rules.hpp"
#include "proptests/generators/settings.hpp"
#include "proptests/generators/tight_formulas.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

Specification sometimes_with_hard_cores(Trial& trial) {
  if (!trial.random.one_in(4)) return trial.spec;
  Specification spec = with_hard_cores(trial.random, trial.spec);
  trial.show("with hard cores", spec.formula);
  return spec;
}

/// Weaker queries come first, and each in instalments, so that the trail is shared and resumed.
void certified_sat(Trial& trial) {
  Specification spec = sometimes_with_hard_cores(trial);
  const Formula whole = spec.formula;
  FastChecker checker(random_techniques(trial.random), true);
  for (const bool weaken : {true, true, false}) {
    std::vector<Formula> conjuncts = conjuncts_of(whole);
    std::erase_if(conjuncts, [&](Formula f) {
      return weaken && trial.random.one_in(f.is(Op::Always) ? 8 : 3);
    });
    spec.formula = whole.store().conjunction(conjuncts);
    trial.show("query", spec.formula);
    Answer answer;
    for (std::uint64_t work = 1; answer.verdict == Verdict::Unknown; work *= 2) {
      answer = checker.check_within(spec.formula, work, trial.budget);
    }
    const bool sat = answer.verdict == Verdict::Satisfiable;
    const check::Verdict verdict =
        certified_verdict(spec, sat ? Assertion(answer.model) : NoModel{}, {checker, trial.budget});
    trial.expect(verdict.claim == (sat ? check::Claim::Sat : check::Claim::Unsat),
                 "the certificate proves something else");
    if (!weaken) trial.expect(sat == trial.satisfiable(), "the reference engine disagrees");
    if (!sat) trial.tag("refuted");
  }
}

Partition blocks_in(const check::Verdict& verdict, FormulaStore& store) {
  Partition blocks;
  for (const std::vector<std::string>& names : verdict.blocks) {
    blocks.emplace_back();
    for (const std::string& name : names) blocks.back().push_back(store.variable(name));
  }
  return blocks;
}

void certified_partitions(Trial& trial) {
  if (!trial.satisfiable()) return;
  const Specification spec = sometimes_with_hard_cores(trial);
  FormulaStore& store = spec.formula.store();
  const Partition finest = trial.finest();
  trial.show("finest", finest);
  FastChecker checker(random_techniques(trial.random), true);
  const Environment environment{checker, trial.budget};

  Budget scarce(trial.budget,
                trial.random.one_in(4) ? trial.random.below(500) : Budget::kUnlimited);
  const Decomposition run =
      decompose_between_bounds(spec, {checker, scarce}, random_pace(trial.random));
  const bool finished = run.stopped.empty();
  const check::Verdict verdict =
      certified_verdict(spec, IndependentSets{run.partition(), finished, run}, environment);
  const Partition blocks = blocks_in(verdict, store);
  trial.show("certified", blocks);
  trial.expect(refines(finest, blocks) && refines(blocks, run.partition()),
               "the certified sets are dependent, or coarser than the answer");
  trial.expect(!finished || verdict.claim == check::Claim::Minimal,
               "it is not certified as minimal");
  if (!finished) trial.tag("stopped");
  if (!run.cuts.empty()) trial.tag("has a cut");
  if (!run.determined.empty()) trial.tag("has determined outputs");
  if (!run.loose.empty()) trial.tag("has a loose piece");
  if (!run.links.empty()) trial.tag("has a link");

  // Sets that no run has proved, as after another algorithm.
  const Partition again =
      blocks_in(certified_verdict(spec, IndependentSets{finest}, environment), store);
  trial.expect(again == finest, "the blocks are not certified as independent");
}

void certified_parts(Trial& trial) {
  if (!trial.satisfiable()) return;
  FastChecker checker(random_techniques(trial.random), true);
  const Environment environment{checker, trial.budget};
  const Split found = split(trial.spec, trial.decided(ndc(trial.spec, environment)), environment);
  EquivalentParts parts;
  for (const Part& part : found.parts) parts.formulas.push_back(part.spec.formula);
  const check::Verdict verdict = certified_verdict(trial.spec, parts, environment);
  trial.expect(verdict.claim == check::Claim::Parts && verdict.parts.size() == found.parts.size(),
               "the certificate proves something else");
  if (found.parts.size() > 1) {
    trial.tag(found.equivalence == Equivalence::ByProof ? "by proof" : "by construction");
  }
}

Generated any_formula(FormulaStore& store, Random& random) {
  return random.one_in(4) ? specifications()(store, random) : nearly_unsatisfiable(store, random);
}

/// Also state machines, whose outputs the inputs determine, and conjunctions under any operator.
Generated any_specification(FormulaStore& store, Random& random) {
  if (random.one_in(3)) return local_rules(store, random);
  if (random.one_in(4)) return conjunctions_in_context(store, random);
  if (!random.one_in(4)) return specifications({}, 3)(store, random);
  Specification spec = blank_specification(store, 1, 3);
  for (Formula output : spec.outputs) {
    const Formula rule = iff(X(output), random_formula(random, spec.variables(), 1));
    spec.formula = spec.formula & (random.one_in(8) ? G(rule) : output & G(rule));
  }
  return {spec, {}};
}

}  // namespace

Properties certificate_properties() {
  return {
      {"certified-sat",
       "Every verdict of the fast engine has a certificate that the checker accepts.",
       certified_sat, any_formula},
      {"certified-partitions", "So has every result of the default algorithm, finished or not.",
       certified_partitions, any_specification},
      {"certified-parts", "So has the equivalence of every split.", certified_parts,
       any_specification},
  };
}

}  // namespace ltlsplit::core
