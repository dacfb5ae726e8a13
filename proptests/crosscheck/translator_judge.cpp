// Judges a translator's automaton A for a formula f.
//
// Idea: A accepts too much exactly when its product with our automaton for !f accepts something.
// It accepts too little if its product with our automaton for f is empty though f has a model, or
// if it rejects one of many sampled models.
//
// Guarantee: each disagreement is a lasso on which the evaluator and A differ. Too large a
// language is always found. Too small a one may be missed: to be sure would take A's complement.
#include <algorithm>
#include <set>

#include "automata/emptiness.hpp"
#include "automata/product.hpp"
#include "automata/tableau.hpp"
#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"
#include "proptests/crosscheck/judge.hpp"
#include "proptests/generators/generators.hpp"
#include "proptests/generators/shrink.hpp"

namespace ltlsplit::core {
namespace {

/// Open variables are true in `quarters` of four cases.
Letter letter_for(const Automaton& automaton, Automaton::Edge edge, std::size_t quarters,
                  Random& random) {
  Letter letter;
  for (Formula variable : automaton.variables) assign(letter, variable, random.below(4) < quarters);
  for (Formula literal : automaton.graph[edge].label) {
    const bool negated = literal.is(Op::Not);
    assign(letter, negated ? literal.operand() : literal, !negated);
  }
  return letter;
}

/// Walks for a while, and then on until it meets itself. The cycle may miss a mark.
Lasso random_walk(const Automaton& automaton, const EdgesByState& edges, Random& random) {
  constexpr std::size_t kLongestStay = 24;
  const std::size_t least_steps = random.between(1, random.one_in(2) ? 4 : 16);
  const std::size_t quarters = random.below(5);
  const bool lingers = random.one_in(4);
  Lasso lasso;
  std::vector<std::vector<std::size_t>> visits(automaton.size());
  Automaton::State state = Automaton::kInitial;
  for (std::size_t step = 0; step < least_steps || visits[state].empty(); ++step) {
    const Automaton::Edge edge = random.pick(edges[state]);
    const bool stays = lingers && automaton.target(edge) == state && random.one_in(2);
    visits[state].push_back(lasso.letters.size());
    const Letter letter = letter_for(automaton, edge, quarters, random);
    lasso.letters.insert(lasso.letters.end(), stays ? random.between(2, kLongestStay) : 1, letter);
    state = automaton.target(edge);
  }
  lasso.loop = random.pick(visits[state]);
  return lasso;
}

/// Lassos that the evaluator has accepted, shortest first; the same formula gives the same ones.
/// Few random lassos are models of an interesting formula, but most walks through our `automaton`
/// for it are. Some walks linger on an edge, which catches a tool that waits only so long.
std::vector<Lasso> sample_models(Formula f, const Automaton& automaton, Budget& budget) {
  constexpr std::size_t kWalks = 150;
  constexpr std::size_t kLongestBlindLasso = 5;
  const auto run = find_accepting_run(automaton);
  if (!run) return {};
  const EdgesByState edges = hopeful_edges(automaton);
  Random random(1);
  std::set<Lasso> candidates{shortest(lasso_of(automaton, *run))};
  for (std::size_t i = 0; i < kWalks; ++i) {
    budget.check();
    candidates.insert(shortest(random_walk(automaton, edges, random)));
    // These owe nothing to our automaton.
    const Shape shape = random_shape(random, kLongestBlindLasso);
    if (i % 3 == 0) candidates.insert(shortest(random_lasso(random, automaton.variables, shape)));
  }
  const Subformulas parts(f);
  std::vector<Lasso> models;
  for (const Lasso& lasso : candidates) {
    budget.spend(parts.size());
    if (satisfies(lasso, parts)) models.push_back(lasso);
  }
  std::stable_sort(models.begin(), models.end(), [](const Lasso& a, const Lasso& b) {
    return a.letters.size() < b.letters.size();
  });
  return models;
}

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
