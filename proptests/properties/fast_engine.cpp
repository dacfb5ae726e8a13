// The fast engine, judged by the reference engine.
//
// Each formula is also decided with one technique switched off, so that none hides the fault of
// another.
#include "automata/fast/circuit.hpp"
#include "automata/fast/short_lassos.hpp"
#include "ltl/evaluate.hpp"
#include "proptests/certified.hpp"
#include "proptests/generators/tight_formulas.hpp"
#include "proptests/oracles/shape_set.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

void expect_verdict(Trial& trial, const Answer& answer, bool satisfiable) {
  trial.expect((trial.decided(answer).verdict == Verdict::Satisfiable) == satisfiable,
               satisfiable ? "the fast engine finds no model, but the reference engine does"
                           : "the reference engine finds no model, but the fast engine does");
}

void engines_agree(Trial& trial) {
  const bool satisfiable = trial.satisfiable();
  trial.tag(satisfiable ? "satisfiable" : "unsatisfiable");
  const auto whole = fast_checker_for(trial);
  expect_verdict(trial, whole->check(trial.spec.formula, trial.budget), satisfiable);
  if (whole->states() > 0) trial.tag("reaches the SCC search");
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
    expect_verdict(trial,
                   fast_checker_for(trial, techniques)->check(trial.spec.formula, trial.budget),
                   satisfiable);
  }
  Techniques none;
  for (const auto& [name, technique] : kTechniques) none.*technique = false;
  trial.show("switched off", "everything");
  expect_verdict(trial, fast_checker_for(trial, none)->check(trial.spec.formula, trial.budget),
                 satisfiable);
}

/// One checker is asked a run of related questions, each in many small instalments.
void queries_resume(Trial& trial) {
  Techniques techniques;
  techniques.short_lassos = false;
  techniques.reduction = trial.random.one_in(2);
  const auto checker = fast_checker_for(trial, techniques);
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
      answer = checker->check(query, instalment);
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
