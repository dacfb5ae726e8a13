// The steps of DC, NDC and the tableau.
#include "api/explaining.hpp"
#include "apps/python/native/functions.hpp"
#include "present/explain/transcript.hpp"
#include "present/page/answers.hpp"

namespace ltlsplit::python {
namespace {

Explanation recorded_run(Request& r, Call& call) {
  if (!r.flag("choose")) return explain_run(r.spec, {r["choices"], r["traces"]}, call);
  PythonChooser chooser(r.host);
  call.expect_run_on(r.spec);
  return record_run(r.spec, call.algorithm(), chooser.added_to(call.environment()));
}

Json explain_steps(Request& r) {
  MethodOptions options = r.method_options();
  if (options.algorithm == Algorithm::Auto) throw InputError("explain follows ndc or dc, not auto");
  options.paper_by_default = options.may_fall_back = true;
  Call call = r.call(options);
  const Explanation run = recorded_run(r, call);
  Telling telling{r.flag("brief") || is_too_large_to_tell(r.spec), !r.flag("answers")};
  std::optional<Explanation> other;
  if (run.result.stopped.empty() && r.flag("compare"))
    other = record_other_run(r.spec, run, call.environment().checker, r.budget);

  const auto write = [&](const Style& style) {
    // Only what is shown hides the answers.
    Transcript transcript(r.spec, run.algorithm, style, style.json ? Telling() : telling);
    transcript.catch_up(run);
    if (call.fell_back()) transcript.note_fallback();
    return other ? transcript.comparison(run, *other) : transcript.answer();
  };
  Json answer = Request::answer(write);
  r.add_page(
      answer, [&] { return explanation_page(r.spec, run, other, telling); }, &call);
  telling.notation.latex = true;
  if (r.flag("latex")) answer["latex"] = write({});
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
