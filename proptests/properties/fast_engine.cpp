// The fast engine, judged by the reference engine.
//
// A wrong "unsatisfiable" has no lasso to expose it, and shows only on a formula with few models.
// So the formulas here are built to be nearly unsatisfiable, and each is also decided with one
// technique switched off, so that none hides the fault of another.
#include "automata/fast/circuit.hpp"
#include "automata/fast/fast_checker.hpp"
#include "automata/fast/short_lassos.hpp"
#include "ltl/evaluate.hpp"
#include "proptests/generators/rewrite.hpp"
#include "proptests/oracles/shape_set.hpp"
#include "proptests/properties/queries.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

Formula random_literal(Random& random, const Variables& variables) {
  const Formula variable = random.pick(variables);
  return random.one_in(2) ? variable : !variable;
}

/// Transition rules and fairness demands, about as many as it takes to exclude every trace.
Formula tight_system(Random& random, const Variables& variables) {
  const auto literal = [&] { return random_literal(random, variables); };
  Formula system = literal();
  for (std::size_t rules = random.between(4, 9); rules > 0; --rules) {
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

/// Says that a formula differs from a rewritten copy, in which one leaf may have been negated.
Formula near_contradiction(Random& random, const Variables& variables) {
  const Formula f = random_formula(random, variables, random.between(4, 9));
  const Subformulas parts(f);
  const Formula part = parts[random.below(parts.size())];
  const Formula changed = random.pick<Formula>({part, part, X(part), F(part), G(part), !part});
  return make(Op::Xor, f, rewrite(random, substitute(f, {{part, changed}}), 3));
}

Generated nearly_unsatisfiable(FormulaStore& store, Random& random) {
  if (random.one_in(8)) {
    const Projections phi(random_specification(store, random));
    const Formula query = dependence_query(phi, random_cut(random, phi.spec().outputs));
    return {{query, {}, variables_of(query)}, {}};
  }
  Specification spec = blank_specification(store, 0, random.between(3, 5));
  spec.formula = random.one_in(4) ? near_contradiction(random, spec.outputs)
                                  : tight_system(random, spec.outputs);
  return {spec, {}};
}

void expect_verdict(Trial& trial, const Answer& answer, bool satisfiable) {
  trial.expect((trial.decided(answer).verdict == Verdict::Satisfiable) == satisfiable,
               satisfiable ? "the fast engine finds no model, but the reference engine does"
                           : "the reference engine finds no model, but the fast engine does");
}

void engines_agree(Trial& trial) {
  const bool satisfiable = trial.satisfiable();
  trial.tag(satisfiable ? "satisfiable" : "unsatisfiable");
  FastChecker whole;
  expect_verdict(trial, whole.check(trial.spec.formula, trial.budget), satisfiable);
  if (whole.states() > 0) trial.tag("reaches the SCC search");
}

void techniques_agree(Trial& trial) {
  const bool satisfiable = trial.satisfiable();
  trial.tag(satisfiable ? "satisfiable" : "unsatisfiable");
  for (const auto& [name, technique] : kTechniques) {
    // Short lassos would answer for the rest whenever the formula has a model.
    Techniques techniques;
    techniques.short_lassos = false;
    techniques.*technique = false;
    trial.show("switched off", std::string(name));
    expect_verdict(trial, FastChecker(techniques).check(trial.spec.formula, trial.budget),
                   satisfiable);
  }
  Techniques none;
  for (const auto& [name, technique] : kTechniques) none.*technique = false;
  trial.show("switched off", "everything");
  expect_verdict(trial, FastChecker(none).check(trial.spec.formula, trial.budget), satisfiable);
}

/// One checker is asked a run of related questions, each in many small instalments.
void queries_resume(Trial& trial) {
  Techniques techniques;
  techniques.short_lassos = false;
  techniques.reduction = trial.random.one_in(2);
  FastChecker checker(techniques);
  for (int question = 0; question < 4; ++question) {
    std::vector<Formula> conjuncts = conjuncts_of(trial.spec.formula);
    std::erase_if(conjuncts,
                  [&](Formula f) { return trial.random.one_in(f.is(Op::Always) ? 8 : 2); });
    const Formula query = trial.spec.formula.store().conjunction(conjuncts);
    trial.show("query " + std::to_string(question), query);
    Answer answer;
    for (std::uint64_t work = 1; answer.verdict == Verdict::Unknown; ++work) {
      trial.budget.check();
      Budget instalment(trial.budget, work);
      answer = checker.check(query, instalment);
    }
    expect_verdict(trial, answer, trial.model(query).has_value());
  }
}

/// With constants on its wires a circuit is a constant. Each subformula is tried at each
/// position, because its context would often mask a wrong value.
void expect_values_of_the_evaluator(Trial& trial, const Lasso& lasso) {
  Circuit circuit(lasso.shape());
  Wires wires;
  for (const Letter& letter : lasso.letters) {
    for (Formula v : trial.spec.variables()) {
      wires[v].push_back(is_true(letter, v) ? SatSolver::kTrue : SatSolver::kFalse);
    }
  }
  for (Formula f : Subformulas(trial.spec.formula)) {
    for (std::size_t step = 0; step < lasso.letters.size(); ++step, f = X(f)) {
      const bool value = circuit.holds(Subformulas(f), wires, trial.budget) == SatSolver::kTrue;
      if (value != satisfies(lasso, f)) trial.show("subformula", f);
      trial.expect(value == satisfies(lasso, f), "the circuit and the evaluator disagree");
    }
  }
}

void circuit_is_exact(Trial& trial) {
  for (const char* name : {"alpha", "beta", "gamma"}) {
    expect_values_of_the_evaluator(trial, trial.lasso(name, trial.spec.variables()));
  }
  const Shape shape = trial.shape();
  const auto model = model_of_shape(trial.spec.formula, shape, trial.budget);
  trial.expect(model.has_value() != ShapeSet::models(trial.spec, shape, trial.budget).empty(),
               "the circuit and the enumeration disagree on whether the shape has a model");
  trial.expect(!model || satisfies(*model, trial.spec.formula), "the circuit's lasso is no model");
}

}  // namespace

Properties fast_engine_properties() {
  return {
      {"engines-agree", "The fast engine and the reference engine agree on satisfiability.",
       engines_agree, nearly_unsatisfiable},
      {"techniques-agree",
       "They still agree when any one technique of the fast engine is switched off, or all are.",
       techniques_agree, nearly_unsatisfiable},
      {"queries-resume",
       "They still agree when queries are stopped and resumed, and follow related ones.",
       queries_resume, nearly_unsatisfiable},
      {"circuit",
       "The circuit of a shape has a solution exactly when a lasso of that shape is a model.",
       circuit_is_exact, specifications({Kind::Plain, Kind::Conjunction})},
  };
}

}  // namespace ltlsplit::core
