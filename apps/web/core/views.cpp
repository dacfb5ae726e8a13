// The blocks, the steps of DC and NDC, and the tableau.
#include "api/explaining.hpp"
#include "apps/web/core/questions.hpp"
#include "ltl/io/text/names.hpp"
#include "present/answers.hpp"
#include "present/explain/notation.hpp"
#include "present/page/answers.hpp"

namespace ltlsplit::web {
using namespace core;
namespace {

Card link_card(const Link& link) {
  Card card{{"What ties " + set_text(link.linked) + " to " + set_text(link.set)}};
  card.dependence = link.traces();
  return card;
}

/// "chosen" and "trace" are written as a script takes them back.
Json step_data(const Projections& phi, const RecordedStep& step) {
  const auto choice = [](Formula z) {
    return Json{{"name", z.name()}, {"word", list_word(z.name())}};
  };
  Json data{{"kind", step.kind_name()},
            {"summary", step_summary(step)},
            {"candidates", array_of(step.candidates, choice)},
            {"added", names_json(step.added)}};
  if (!step.chosen.is_null()) data["chosen"] = list_word(step.chosen.name());
  if (step.dependence) data["trace"] = paper_trace(step.answer.model, with_primed_copies(phi));
  return data;
}

Json run_data(const Projections& phi, const Explanation& run) {
  return {{"steps", array_of(run.steps, [&](const auto& step) { return step_data(phi, step); })},
          {"outcome", outcome_sentence(run.algorithm, run.result)},
          {"finished", run.result.stopped.empty()},
          {"blocks",
           partition_json(run.result.status == Status::Unsatisfiable ? Partition{}
                                                                     : run.result.partition())}};
}

}  // namespace

Json Job::drawn(const Specification& spec, const Card& card) const {
  Json data = card_data(spec, card);
  if (!card.tableau) return data;
  // Drawing bounds its own work, and is wanted even if the search has used up the time.
  Budget unlimited;
  const TableauView view = view_tableau(*card.tableau, unlimited);
  data["tableau"] =
      tableau_data(card.tableau->name, view, draw_tableaux({view}, graphviz, unlimited).front());
  return data;
}

Json answer_blocks(const Job& job) {
  constexpr std::size_t kMostLinks = 12;
  const Specification spec = job.read();
  Decomposition result = job.call().decompose(spec);
  Json reply{{"text", decomposition_answer(spec, result, {}, {})},
             {"status", name_of(result.status)},
             {"blocks", partition_json(result.partition())},
             {"more_links", result.links.size() > kMostLinks}};
  result.links.resize(std::min(result.links.size(), kMostLinks));
  reply["links"] =
      array_of(result.links, [&](const Link& link) { return card_data(spec, link_card(link)); });
  return reply;
}

Json answer_steps(const Job& job) {
  const Specification spec = job.read();
  const bool is_dc = job.request.at("algorithm") == "dc";
  Call call = job.call(is_dc ? Algorithm::Dc : Algorithm::Ndc);
  const Script script{job.request.at("choices"), job.request.at("traces")};
  const Explanation run = explain_run(spec, script, call);
  const Explanation other = record_other_run(spec, run, call.environment().checker, job.budget);
  const Explanation& dc = is_dc ? run : other;
  const Explanation& ndc = is_dc ? other : run;
  const Projections phi(spec);
  Json reply{{"dc", run_data(phi, dc)},
             {"ndc", run_data(phi, ndc)},
             {"common", common_steps(dc, ndc)},
             {"comparison", comparison_sentence(dc, ndc)}};
  if (const std::size_t step = job.request.at("step"); step < run.steps.size()) {
    reply["card"] = job.drawn(
        spec, explanation_page(spec, {run.algorithm, {run.steps[step]}, {}}, {}).cards.front());
  }
  return reply;
}

Json answer_tableau(const Job& job) {
  constexpr std::uint64_t kWorkForRules = 200'000;
  const Specification spec = job.read();
  const Answer answer = decided(job.call().check(spec.formula));
  const Page page = satisfiability_page(spec, answer);
  Json reply{{"answer", page.answer}, {"card", job.drawn(spec, page.cards.front())}};
  Budget allowance(job.budget, kWorkForRules);
  stop_reason([&] {
    const Page rules = rules_page(spec.formula, expand_rule_by_rule(spec.formula, allowance));
    reply["rules"] = array_of(rules.cards, [&](const Card& card) { return card_data(spec, card); });
  });
  return reply;
}

}  // namespace ltlsplit::web
