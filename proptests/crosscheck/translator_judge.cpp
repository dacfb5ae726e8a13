// Judges a translator's automaton A for a formula f.
//
// Idea: A accepts too much exactly when its product with our automaton for !f accepts something.
// It accepts too little if its product with our automaton for f is empty though f has a model, or
// if it rejects one of many sampled models.
//
// Guarantee: each disagreement is a lasso on which the evaluator and A differ. Too large a
// language is always found. Too small a one may be missed: to be sure would take A's complement.
#include "automata/emptiness.hpp"
#include "automata/product.hpp"
#include "automata/tableau.hpp"
#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"
#include "proptests/crosscheck/judge.hpp"
#include "proptests/crosscheck/sample_models.hpp"
#include "proptests/generators/shrink.hpp"

namespace ltlsplit::core {
namespace {

std::optional<Lasso> accepted_non_model(const Automaton& theirs, Formula f, Budget& budget) {
  const Automaton both = product(theirs, translate(!f, budget), budget);
  const auto run = find_accepting_run(both);
  return run ? std::optional(lasso_of(both, *run)) : std::nullopt;
}

std::optional<Lasso> rejected_model(const Automaton& theirs, Formula f, Budget& budget) {
  const Automaton ours = translate(f, budget);
  const std::vector<Lasso> models = sample_models(f, ours, budget);
  if (!models.empty() && !find_accepting_run(product(theirs, ours, budget))) return models.front();
  for (const Lasso& model : models) {
    if (!accepts(theirs, model, budget)) return model;
  }
  return std::nullopt;
}

}  // namespace

Finding judge_automaton(Formula f, const Automaton& theirs, Budget& budget) {
  std::optional<Lasso> lasso = accepted_non_model(theirs, f, budget);
  const bool too_large = lasso.has_value();
  if (!too_large) lasso = rejected_model(theirs, f, budget);
  if (!lasso) return {};

  const auto shows_it = [&](const Lasso& candidate) {
    return satisfies(candidate, f) != too_large && accepts(theirs, candidate, budget) == too_large;
  };
  self_check(shows_it(*lasso), "a lasso from a product does not show what the product says");
  const Lasso small = shortest(shrink(shortest(*lasso), shows_it));
  // The tool may have read a name as another one.
  Variables variables = variables_of(f);
  for (Formula foreign : without(theirs.variables, variables)) variables.push_back(foreign);
  return {Agreement::Disagreed, too_large ? "too-large" : "too-small",
          too_large ? "The automaton accepts this lasso, which is no model"
                    : "The automaton rejects this lasso, which is a model",
          ByLasso{small, variables}};
}

}  // namespace ltlsplit::core
