#include "proptests/crosscheck/questions.hpp"

#include "decomp/dc.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/subformulas.hpp"
#include "proptests/generators/generators.hpp"

namespace ltlsplit::core {
namespace {

/// A primed name needs quotes, which would test the tool's lexer and nothing else.
Formula with_neutral_names(Formula f) {
  const Variables variables = variables_of(f);
  const Renaming names = neutral_names(variables);
  Substitution renaming;
  for (Formula variable : variables) renaming[variable] = f.store().variable(names.at(variable));
  return substitute(f, renaming);
}

class QueryRecorder final : public ModelChecker {
 public:
  explicit QueryRecorder(ModelChecker& checker) : checker_(checker) {}

  std::vector<Formula> asked;

 private:
  Answer search(Formula f, Budget& budget) override {
    asked.push_back(with_neutral_names(f));
    return checker_.check(f, budget);
  }

  ModelChecker& checker_;
};

/// Does `f` imply a formula that differs from it in one place? That turns on fine points.
Formula against_a_variant(Formula f, const std::vector<Formula>& leaves, Random& random) {
  const Subformulas parts(f);
  const Formula part = parts[random.below(parts.size())];
  const Formula variant = random_formula(random, {part, part, random.pick(leaves)}, 1);
  const Formula changed = substitute(f, {{part, variant}});
  return random.one_in(2) ? f & !changed : changed & !f;
}

}  // namespace

Specification question_about(Formula f) { return {f, {}, variables_of(f)}; }

Formula random_question(FormulaStore& store, Random& random, Role role) {
  const Variables variables = blank_specification(store, 0, random.between(2, 4)).outputs;
  std::vector<Formula> leaves = variables;
  if (random.one_in(8)) leaves.push_back(store.constant(random.one_in(2)));
  const Formula f = random_formula(random, leaves, random.between(1, 8));
  if (role == Role::Translator || random.one_in(4)) return f;
  if (random.one_in(2)) return against_a_variant(f, leaves, random);
  std::vector<Formula> conjuncts{f};
  for (std::size_t more = random.between(1, 4); more > 0; --more) {
    const Formula requirement = random_formula(random, variables, random.between(1, 3));
    conjuncts.push_back(random.one_in(2) ? G(requirement) : requirement);
  }
  return store.conjunction(conjuncts);
}

NdcQueries ndc_queries(const Specification& spec, ModelChecker& checker, Budget& budget) {
  QueryRecorder recorder(checker);
  const bool complete = ndc(spec, {recorder, budget}).stopped.empty();
  return {std::move(recorder.asked), complete};
}

Formula random_ndc_query(FormulaStore& store, Random& random, Role role, ModelChecker& checker,
                         Budget& budget) {
  // A query holds three copies of the formula, and a translator must build all of its automaton.
  constexpr Dimensions kTiny{1, 2, 2};
  const Specification spec = role == Role::Translator
                                 ? generate(store, random, Kind::Plain, kTiny).spec
                                 : random_specification(store, random);
  const std::vector<Formula> queries = ndc_queries(spec, checker, budget).asked;
  if (queries.empty()) throw LimitReached(budget.reached().value_or(Limit::Memory));
  return random.pick(queries);
}

}  // namespace ltlsplit::core
