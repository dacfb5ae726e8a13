#include "proptests/crosscheck/trial.hpp"

#include "proptests/generators/generators.hpp"

namespace ltlsplit::core {
namespace {

/// A fault that makes one language too small often makes the other too large, which is surer.
std::vector<Specification> questions_on(Formula f, Role role) {
  if (role != Role::Translator) return {question_about(f)};
  return {question_about(f), question_about(!f)};
}

}  // namespace

Questions random_questions(FormulaStore& store, std::uint64_t seed, std::size_t number, Ask ask,
                           const Judge& judge) {
  Random random(trial_seed(seed, number));
  if (judge.role == Role::Decomposer) return {{random_specification(store, random)}};
  if (ask == Ask::Formulas || (ask == Ask::Both && number % 3 != 2)) {
    return {questions_on(random_question(store, random, judge.role), judge.role)};
  }
  Budget budget = judge.allowance.start();
  const auto checker = judge.make_checker();
  return {{question_about(random_ndc_query(store, random, judge.role, *checker, budget))}};
}

Questions questions_about(const Specification& spec, Ask ask, const Judge& judge) {
  if (judge.role == Role::Decomposer) return {{spec}};
  Questions questions;
  if (ask != Ask::Queries) questions.list = questions_on(spec.formula, judge.role);
  if (ask == Ask::Formulas) return questions;
  Budget budget = judge.allowance.start();
  const NdcQueries queries = ndc_queries(spec, *judge.make_checker(), budget);
  for (Formula query : queries.asked) questions.list.push_back(question_about(query));
  questions.complete = queries.complete;
  return questions;
}

Case run_trial(const Questions& questions, const Judge& judge,
               const std::function<void(const Case&)>& found) {
  Case worst;
  if (!questions.complete) worst.finding.agreement = Agreement::ReferenceLimit;
  for (const Specification& question : questions.list) {
    Finding finding = judge.examine(question);
    if (finding.agreement > worst.finding.agreement) {
      worst = {question, std::move(finding), question.formula};
    }
    if (worst.finding.agreement == Agreement::Disagreed) break;
  }
  if (worst.finding.fault.empty()) return worst;
  found(worst);
  return reduce(std::move(worst), judge, found);
}

}  // namespace ltlsplit::core
