// The steps of DC, NDC and the tableau.
#include "api/explaining.hpp"
#include "apps/python/native/functions.hpp"
#include "present/explain/transcript.hpp"
#include "present/page/answers.hpp"

namespace ltlsplit::python {
namespace {

Json explain_steps(Request& r) {
  MethodOptions options = r.method_options();
  options.paper_by_default = true;
  Call call = r.call(options);
  const Explanation run = explain_run(r.spec, {r["choices"], r["traces"]}, call);
  std::optional<Explanation> other;
  if (run.result.stopped.empty() && r.flag("compare")) {
    other = record_other_run(r.spec, run, call.environment().checker, r.budget);
  }
  Json answer = Request::answer([&](const Style& style) {
    Transcript transcript(r.spec, run.algorithm, style);
    transcript.catch_up(run);
    return other ? transcript.comparison(run, *other) : transcript.answer();
  });
  r.add_page(answer, [&] { return explanation_page(r.spec, run, other); });
  return answer;
}

Json explain_tableau(Request& r) {
  const RuleByRule expansion = expand_rule_by_rule(r.spec.formula, r.budget);
  Json answer = {{"text", rules_answer(expansion, {})}};
  r.add_page(answer, [&] { return rules_page(r.spec.formula, expansion); });
  return answer;
}

}  // namespace

Functions explanations() {
  return {{"explain", explain_steps}, {"explain_tableau", explain_tableau}};
}

}  // namespace ltlsplit::python
