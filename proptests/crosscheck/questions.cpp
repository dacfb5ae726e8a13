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

  std::vector<Specification> asked;

 private:
  Answer search(Formula f, Budget& budget) override {
    asked.push_back(question_about(with_neutral_names(f)));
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

/// For a solver, often unsatisfiable. For a translator, with every operator.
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

/// Between half of `size` and all of it. For a solver, often a conjunction, which may have no
/// model.
Formula chosen_question(FormulaStore& store, Random& random, std::size_t size, const Judge& judge) {
  std::vector<Formula> leaves = blank_specification(store, 0, random.between(2, 4)).outputs;
  const Formula constant = store.constant(random.one_in(2));
  if (random.one_in(8) && judge.may_ask(constant)) leaves.push_back(constant);
  std::vector<Op> allowed = judge.operators;
  std::erase_if(allowed, [](Op op) { return arity(op) == 0; });
  const bool conjoins = judge.role == Role::Solver && judge.may_ask(leaves[0] & leaves[1]);
  std::vector<Formula> conjuncts;
  for (std::size_t left = random.between((size + 1) / 2, size) + 1; left > 0;) {
    const std::size_t operators = conjoins ? random.below(left) : left - 1;
    conjuncts.push_back(random_formula(random, leaves, operators, allowed));
    left -= operators + 1;
  }
  return store.conjunction(conjuncts);
}

/// The formulas that NDC hands to its model checker, in order, over the variables p0, p1, ...
Questions ndc_queries(const Specification& spec, ModelChecker& checker, Budget& budget) {
  QueryRecorder recorder(checker);
  const bool complete = ndc(spec, {recorder, budget}).stopped.empty();
  return {std::move(recorder.asked), complete};
}

/// One of NDC's queries about a random specification. Throws LimitReached.
Specification random_ndc_query(FormulaStore& store, Random& random, Role role,
                               ModelChecker& checker, Budget& budget) {
  // A query holds three copies of the formula, and a translator must build all of its automaton.
  constexpr Dimensions kTiny{1, 2, 2};
  const Specification spec = role == Role::Translator
                                 ? generate(store, random, Kind::Plain, kTiny).spec
                                 : random_specification(store, random);
  const std::vector<Specification> queries = ndc_queries(spec, checker, budget).list;
  if (queries.empty()) throw LimitReached(budget.reached().value_or(Limit::Memory));
  return random.pick(queries);
}

/// A fault that makes one language too small often makes the other too large, which is surer.
std::vector<Specification> questions_on(Formula f, const Judge& judge) {
  if (judge.role != Role::Translator || !judge.may_ask(!f)) return {question_about(f)};
  return {question_about(f), question_about(!f)};
}

}  // namespace

Specification question_about(Formula f) { return {f, {}, variables_of(f)}; }

Questions random_questions(FormulaStore& store, std::uint64_t seed, std::size_t number, Ask ask,
                           std::size_t size, const Judge& judge) {
  Random random(trial_seed(seed, number));
  if (judge.role == Role::Decomposer) return {{random_specification(store, random)}};
  if (size > 0) return {questions_on(chosen_question(store, random, size, judge), judge)};
  if (ask == Ask::Formulas || (ask == Ask::Both && number % 3 != 2)) {
    return {questions_on(random_question(store, random, judge.role), judge)};
  }
  Budget budget = judge.allowance.start();
  const auto checker = judge.make_checker();
  return {{random_ndc_query(store, random, judge.role, *checker, budget)}};
}

Questions questions_about(const Specification& spec, Ask ask, const Judge& judge) {
  if (judge.role == Role::Decomposer) return {{spec}};
  Questions questions;
  if (ask != Ask::Queries) questions.list = questions_on(spec.formula, judge);
  if (ask == Ask::Formulas) return questions;
  Budget budget = judge.allowance.start();
  const Questions queries = ndc_queries(spec, *judge.make_checker(), budget);
  questions.list.insert(questions.list.end(), queries.list.begin(), queries.list.end());
  questions.complete = queries.complete;
  return questions;
}

}  // namespace ltlsplit::core
