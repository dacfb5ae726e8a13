// What everything else rests on: the evaluator, the simplifier and the reference engine.
#include "automata/product.hpp"
#include "automata/rewriting.hpp"
#include "automata/small_automaton.hpp"
#include "automata/tableau.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/word.hpp"
#include "ltl/simplify.hpp"
#include "proptests/generators/rewrite.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

constexpr int kLassosPerTrial = 6;

std::vector<Lasso> some_lassos(Trial& trial) {
  std::vector<Lasso> lassos;
  lassos.reserve(kLassosPerTrial);
  for (int i = 1; i <= kLassosPerTrial; ++i) {
    lassos.push_back(trial.lasso("lasso " + std::to_string(i), trial.spec.variables()));
  }
  return lassos;
}

void evaluator(Trial& trial) {
  const Formula f = trial.spec.formula;
  const Formula rewritten = rewrite(trial.random, f, 4);
  trial.show("rewritten", rewritten);
  for (const Lasso& lasso : some_lassos(trial)) {
    const bool value = satisfies(lasso, f);
    const Lasso unrolled = reshape(lasso, {lasso.loop + 2, 2 * lasso.shape().cycle});
    trial.expect(satisfies(unrolled, f) == value, "unrolling a lasso changes the value");
    trial.expect(satisfies(shortest(lasso), f) == value, "shortening a lasso changes the value");
    trial.expect(shortest(unrolled) == shortest(lasso), "a trace has two shortest spellings");
    trial.expect(satisfies(lasso, rewritten) == value, "rewriting changes the value on a lasso");
  }
}

void simplifier(Trial& trial) {
  const std::vector<Lasso> lassos = some_lassos(trial);
  // Each subformula apart, because its context would often mask a wrong value.
  for (Formula f : Subformulas(trial.spec.formula)) {
    const NormalForms forms = normal_forms(f);
    const Formula simplified = simplify(f);
    trial.show("subformula", f);
    for (const Lasso& lasso : lassos) {
      const bool value = satisfies(lasso, f);
      trial.expect(satisfies(lasso, simplified) == value, "simplifying changes its value");
      trial.expect(satisfies(lasso, forms.positive) == value, "its normal form has another value");
      trial.expect(satisfies(lasso, forms.negative) != value, "its negation has the same value");
    }
  }
}

void tableau_language(Trial& trial) {
  const std::vector<Lasso> lassos = some_lassos(trial);
  for (const Formula f : {trial.spec.formula, !trial.spec.formula}) {
    const Automaton automaton = translate(f, trial.budget);
    trial.show("translated", f);
    for (const Lasso& lasso : lassos) {
      const bool accepted =
          find_extension(automaton, lasso, trial.spec.variables(), trial.budget).has_value();
      trial.expect(
          accepted == satisfies(lasso, f),
          (accepted ? "the automaton accepts " : "the automaton rejects ") + short_word(lasso));
    }
  }
}

void small_automaton_has_the_language(Trial& trial) {
  const std::vector<Lasso> lassos = some_lassos(trial);
  const Formula f = trial.spec.formula;
  const Automaton automaton = small_automaton(f, trial.budget);
  trial.expect(!find_accepting_run(product(automaton, translate(!f, trial.budget), trial.budget)),
               "it accepts too much");
  const Formula rewritten = rewritten_for_tableau(f, trial.budget);
  trial.show("rewritten", rewritten);
  trial.expect(!trial.model(f & !rewritten), "rewriting has lost a model");
  for (const Lasso& lasso : lassos) {
    trial.expect(accepts(automaton, lasso, trial.budget) == satisfies(lasso, f),
                 "it is wrong on " + short_word(lasso));
  }
}

/// Over leaves such as G F a, which the laws of rewriting look for.
Generated formula_of_limits(FormulaStore& store, Random& random) {
  Specification spec = blank_specification(store, 0, 2);
  std::vector<Formula> leaves;
  for (Formula a : spec.outputs) {
    leaves.insert(leaves.end(), {a, a, !a, F(a), G(a), G(F(a)), F(G(a)), X(a), X(F(a)), X(G(a))});
  }
  const Formula f = random_formula(random, leaves, random.between(1, 4));
  spec.formula = random.pick<Formula>({f, f, F(f), G(f), F(G(f)), G(F(f))});
  return {spec, {}};
}

void satisfiability(Trial& trial) {
  // Subformulas with the values that one lasso gives them: satisfiable, but by few traces.
  const Lasso lasso = trial.lasso("lasso", trial.spec.variables());
  const Subformulas all(trial.spec.formula);
  std::vector<Formula> conjuncts;
  for (int i = 0; i < 4; ++i) {
    Formula f = i == 0 ? trial.spec.formula : all[trial.random.below(all.size())];
    if (i > 0) f = trial.random.pick<Formula>({f, X(f), G(F(f)), F(G(f)), G(X(F(f)))});
    conjuncts.push_back(satisfies(lasso, f) ? f : !f);
  }
  const Formula query = trial.spec.formula.store().conjunction(conjuncts);
  trial.show("query", query);
  trial.expect(trial.model(query).has_value(),
               "the engine finds no model, though the lasso is one");
}

Generated formula_with_constants(FormulaStore& store, Random& random) {
  Specification spec = blank_specification(store, 0, 3);
  std::vector<Formula> leaves = spec.outputs;
  if (random.one_in(2)) leaves.insert(leaves.end(), {store.constant(true), store.constant(false)});
  spec.formula = random_formula(random, leaves, random.between(2, 10));
  return {spec, {}};
}

}  // namespace

Properties engine_properties() {
  return {
      {"evaluator",
       "The value of a formula on a trace depends neither on the spelling of the lasso nor on "
       "rewriting by the laws of LTL.",
       evaluator, formula_with_constants},
      {"simplifier", "Simplification and negation normal form keep the value on every lasso.",
       simplifier, formula_with_constants},
      {"tableau-language", "The automaton of a formula accepts exactly its models.",
       tableau_language, formula_with_constants},
      {"small-automaton",
       "Rewriting the formula, owing sparingly and merging states keep the language.",
       small_automaton_has_the_language, formula_of_limits},
      {"satisfiability",
       "The reference engine finds a model of any formula that a lasso satisfies.", satisfiability},
  };
}

}  // namespace ltlsplit::core
