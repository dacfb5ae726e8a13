#include <mutex>

#include "apps/cli/explain/notation.hpp"
#include "apps/cli/explain/transcript.hpp"
#include "apps/cli/json.hpp"
#include "apps/cli/page/html_option.hpp"
#include "apps/cli/terminal.hpp"
#include "apps/cli/text.hpp"
#include "decomp/scripted.hpp"
#include "ltl/io/reader.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::cli {
namespace {

Transcript terminal_transcript() { return {wants_colour(), terminal_width()}; }

Json step_json(const Projections& phi, Algorithm algorithm, const Step& step) {
  const bool precondition = step.kind == Step::Kind::Precondition;
  Json line{{"kind", precondition               ? "precondition"
                     : step.query.bound.empty() ? "test"
                                                : "bind"},
            {"query", to_string(precondition ? phi.spec().formula : step.query.formula)},
            {"verdict", precondition ? (step.has_trace() ? "sat" : "unsat")
                                     : (step.has_trace() ? "not-valid" : "valid")}};
  if (!step.chosen.is_null()) line["chosen"] = step.chosen.name();
  if (!precondition) {
    line["set"] = names_json(step.query.V);
    line["bound"] = names_json(step.query.bound);
    line["added"] = names_json(step.added);
  }
  if (step.has_trace()) line["trace"] = lasso_json(step.answer.model, with_primed_copies(phi));
  if (step.dependence) {
    line["differing"] = names_json(step.differing);
    line.update(dependence_json(phi.spec(), *step.dependence));
  }
  line["conclusion"] = narrate(phi, algorithm, step).conclusion;
  return line;
}

/// The steps so far, already written out, so that the watchdog can print them beside the work.
class WrittenRun {
 public:
  WrittenRun(const Specification& spec, Algorithm algorithm, bool json)
      : phi_(spec),
        algorithm_(algorithm),
        json_(json),
        text_(terminal_transcript().heading(spec, algorithm)),
        result_(make_decomposition(spec, Status::Independent, {})) {}

  void catch_up(const Explanation& run) {
    const std::lock_guard lock(mutex_);
    for (; written_ < run.steps.size(); ++written_) {
      const Step& step = run.steps[written_];
      if (json_) {
        steps_.push_back(step_json(phi_, algorithm_, step));
      } else {
        text_ += terminal_transcript().step(phi_, algorithm_, step, written_ + 1);
      }
    }
    result_ = run.result;
  }

  Json as_json(const std::string& stopped = "") const {
    const std::lock_guard lock(mutex_);
    Json line{{"algorithm", algorithm_ == Algorithm::Dc ? "dc" : "ndc"}};
    line.update(decomposition_json(phi_.spec(), result(stopped)));
    line["steps"] = steps_;
    return line;
  }

  std::string as_text(const std::string& stopped = "") const {
    const std::lock_guard lock(mutex_);
    return text_ + '\n' + terminal_transcript().outcome(algorithm_, result(stopped));
  }

 private:
  Decomposition result(const std::string& stopped) const {
    return {result_.status, result_.blocks, {}, stopped.empty() ? result_.stopped : stopped};
  }

  const Projections phi_;
  const Algorithm algorithm_;
  const bool json_;
  mutable std::mutex mutex_;
  std::size_t written_ = 0;
  std::string text_;
  Json steps_ = Json::array();
  Decomposition result_;
};

Json rules_json(const RuleByRule& expansion) {
  Json states = Json::array();
  for (const ExpandedState& state : expansion.states) {
    Json lines = Json::array();
    for (const RuleLine& line : state.lines) {
      lines.push_back({{"text", line.branches + line.text}, {"law", line.law}});
    }
    states.push_back({{"state", state.number}, {"title", state.title}, {"lines", lines}});
  }
  return {{"summary", expansion.summary}, {"states", states}};
}

class ExplainCommand final : public SpecCommand {
 public:
  ExplainCommand() : SpecCommand(Sides::Needed) { method_.default_to_paper(); }

  About about() const override {
    return {"explain", "[OPTIONS] (-f FORMULA | FILE...)",
            "How does DC or NDC get there, step by step?",
            "ltlsplit explain -f 'F(p -> X(a & b))' --ins p"};
  }

 private:
  void add_own_options(Options& options) override {
    options.choice("--algorithm", algorithm_, {{"ndc", Algorithm::Ndc}, {"dc", Algorithm::Dc}},
                   "Which of the paper's algorithms to follow. NDC by default.");
    options.texts("--choose", "OUTPUTS", choices_,
                  "The outputs to choose wherever the algorithm leaves it open, in order.");
    options.texts("--trace", "LASSO", traces_,
                  "The counterexample to the next query that is not valid, as in "
                  "\"{p}, {p, a', b}^w\". Repeatable.");
    options.flag("--compare", compare_, "Show DC and NDC side by side, in brief.");
    options.flag("--tableau", tableau_, "Show instead how the tableau expands the formula.");
    html_.add_option(options);
    method_.add_engine_option(options);
    method_.add_checker_option(options);
  }

  void prepare(const std::vector<Input>& inputs) override {
    html_.prepare(inputs);
    method_.validate();
    if (!tableau_) return;
    if (algorithm_ || compare_ || !choices_.empty() || !traces_.empty()) {
      throw InputError(
          "--tableau runs neither DC nor NDC, so it takes no --algorithm, --choose, --trace or "
          "--compare");
    }
    *inputs.front().sides = Sides::Optional;
  }

  Report answer(Job& job) override { return tableau_ ? explain_tableau(job) : explain_run(job); }

  Report explain_tableau(Job& job) const {
    const RuleByRule expansion = expand_rule_by_rule(job.spec.formula, job.budget);
    if (html_.wanted()) html_.write(job, rules_page(job.spec.formula, expansion));
    return {json() ? json_line(rules_json(expansion)) : terminal_transcript().rules(expansion)};
  }

  Report explain_run(Job& job) const {
    const auto written =
        std::make_shared<WrittenRun>(job.spec, algorithm_.value_or(Algorithm::Ndc), json());
    job.watchdog.if_stopped([this, written](const std::string& reason) {
      return Report{json() ? json_line(written->as_json(reason)) : written->as_text(reason),
                    ExitCode::Stopped, html_.wanted() ? "ltlsplit: no page was written\n" : ""};
    });
    const auto checker = method_.make_checker();
    const Explanation run = run_script(job, *checker, *written);
    const bool finished = run.result.stopped.empty();
    std::optional<Explanation> other;
    if (finished && (compare_ || html_.wanted())) {
      other = record_other_run(job.spec, run, *checker, job.budget);
    }
    if (html_.wanted()) html_.write(job, explanation_page(job.spec, run, other));

    const bool compared = compare_ && other;
    const bool stopped = !finished || (other && !other->result.stopped.empty()) ||
                         (html_.wanted() && job.budget.reached());
    const ExitCode code = stopped                                      ? ExitCode::Stopped
                          : run.result.status == Status::Unsatisfiable ? ExitCode::No
                                                                       : ExitCode::Yes;
    if (json()) {
      Json line = written->as_json();
      if (compared) {
        WrittenRun second(job.spec, other->algorithm, true);
        second.catch_up(*other);
        line["other"] = second.as_json();
      }
      return {json_line(line), code};
    }
    const Transcript transcript = terminal_transcript();
    if (compared) {
      const bool dc_first = run.algorithm == Algorithm::Dc;
      return {transcript.comparison(dc_first ? run : *other, dc_first ? *other : run), code};
    }
    return {html_.wanted() && !stopped ? transcript.outcome(run.algorithm, run.result)
                                       : written->as_text(),
            code};
  }

  Explanation run_script(Job& job, ModelChecker& fallback, WrittenRun& written) const {
    ScriptedChecker checker(job.spec.formula, given_traces(job.spec), fallback);
    ScriptedChooser chooser(given_choices(job.spec));
    Explanation run =
        record_run(job.spec, algorithm_.value_or(Algorithm::Ndc),
                   {checker, job.budget, nullptr, &chooser}, [&](const Explanation& so_far) {
                     written.catch_up(so_far);
                     job.watchdog.progress(counted(so_far.steps.size(), "step") + " done");
                   });
    written.catch_up(run);
    if (run.result.stopped.empty()) {
      checker.check_all_used();
      chooser.check_all_used();
    }
    return run;
  }

  std::vector<Lasso> given_traces(const Specification& spec) const {
    const Variables variables = with_primed_copies(Projections(spec));
    std::vector<Lasso> traces;
    for (const std::string& text : traces_) {
      const std::string source = "trace " + std::to_string(traces.size() + 1);
      traces.push_back(read_trace(spec.formula.store(), text, source, variables));
    }
    return traces;
  }

  Variables given_choices(const Specification& spec) const {
    Variables choices;
    for (const std::string& list : choices_) {
      // An output may be chosen twice, and find_outputs lists each once: so give it one at a time.
      bool quoted = false;
      std::size_t start = 0;
      for (std::size_t at = 0; at <= list.size(); ++at) {
        if (at < list.size() && list[at] == '"') quoted = !quoted;
        if (at < list.size() && (quoted || list[at] != ',')) continue;
        const Variables named = find_outputs(spec, list.substr(start, at - start), "--choose");
        choices.insert(choices.end(), named.begin(), named.end());
        start = at + 1;
      }
    }
    return choices;
  }

  std::optional<Algorithm> algorithm_;
  std::vector<std::string> choices_;
  std::vector<std::string> traces_;
  bool compare_ = false;
  bool tableau_ = false;
  HtmlOption html_;
  MethodOptions method_;
};

}  // namespace

std::unique_ptr<Command> make_explain_command() { return std::make_unique<ExplainCommand>(); }

}  // namespace ltlsplit::cli
