#include "apps/cli/commands/commands.hpp"
#include "present/explain/transcript.hpp"
#include "present/page/answers.hpp"

namespace ltlsplit::cli {
namespace {

Report explain_tableau(const Job& job) {
  const RuleByRule expansion = expand_rule_by_rule(job.spec.formula, job.budget);
  if (job.arguments.html) job.write_page(rules_page(job.spec.formula, expansion));
  return {rules_answer(expansion, job.style), ExitCode::Yes, "", job.style.colour};
}

Report explain_steps(const ExplainArguments& arguments, const Method& method, const Job& job) {
  const bool page = arguments.html.has_value();
  const bool colour = job.style.colour && !arguments.telling.notation.latex;
  Telling telling = arguments.telling;
  telling.brief = telling.brief || is_too_large_to_tell(job.spec);
  // Shared with the watchdog, which outlives this function.
  const auto transcript =
      std::make_shared<Transcript>(job.spec, method.algorithm(), job.style, telling);
  job.watchdog.if_stopped([transcript, page, colour](const std::string& reason) {
    return Report{transcript->answer(reason), ExitCode::Stopped,
                  page ? "ltlsplit: no page was written\n" : "", colour};
  });
  Call call(method, job.budget);
  const auto write_steps = [&](const Explanation& so_far) {
    job.watchdog.without_stopping([&](StopReport& /*if_stopped*/) {
      transcript->catch_up(so_far);
      if (call.fell_back()) transcript->note_fallback();
    });
    job.watchdog.progress(counted(so_far.steps.size(), "step") + " done");
  };
  const Explanation run = explain_run(job.spec, arguments.script, call, write_steps);
  write_steps(run);

  const bool finished = run.result.stopped.empty();
  std::optional<Explanation> other;
  if (finished && (arguments.compare || (page && !telling.brief && !telling.hides_answers))) {
    other = record_other_run(job.spec, run, call.environment().checker, job.budget);
    write_steps(run);
  }
  if (page) job.write_page(explanation_page(job.spec, run, other, telling), &call);
  const bool stopped =
      !finished || (other && !other->result.stopped.empty()) || (page && job.budget.reached());

  const Status status = telling.hides_answers ? Status::Independent : run.result.status;
  Report report{"", code_of(status, stopped), "", colour};
  if (arguments.compare && other) {
    report.out = transcript->comparison(run, *other);
  } else if (page && !stopped && !arguments.json && !telling.notation.latex) {
    report.out = transcript->outcome();
  } else {
    report.out = transcript->answer();
  }
  return report;
}

}  // namespace

ExitCode run_explain(const ExplainArguments& arguments) {
  const SpecCommand command(
      arguments, arguments.tableau ? InputsAndOutputs::Optional : InputsAndOutputs::Needed);
  const Method method = command.method();
  if (arguments.telling.notation.latex && command.has_several()) {
    throw InputError("--latex writes one document, so give one specification");
  }
  if (!arguments.tableau) {
    return command.answer_each([&](Job& job) { return explain_steps(arguments, method, job); });
  }
  if (arguments.method.algorithm || arguments.compare || !arguments.script.choices.empty() ||
      !arguments.script.traces.empty()) {
    throw InputError(
        "--tableau runs neither DC nor NDC, so it takes no --algorithm, --choose, --trace or "
        "--compare");
  }
  return command.answer_each(explain_tableau);
}

}  // namespace ltlsplit::cli
