#include "present/explain/written_run.hpp"

#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

Json step_json(const Projections& phi, Algorithm algorithm, const RecordedStep& step) {
  const bool precondition = step.kind == RecordedStep::Kind::Precondition;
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

}  // namespace

WrittenRun::WrittenRun(const Specification& spec, Algorithm algorithm, const Style& style)
    : phi_(spec),
      algorithm_(algorithm),
      style_(style),
      text_(Transcript(style).heading(spec, algorithm)),
      result_(make_decomposition(spec, Status::Independent, {})) {}

void WrittenRun::catch_up(const Explanation& run) {
  for (; written_ < run.steps.size(); ++written_) {
    const RecordedStep& step = run.steps[written_];
    if (style_.json) {
      steps_.push_back(step_json(phi_, algorithm_, step));
    } else {
      text_ += Transcript(style_).step(phi_, algorithm_, step, written_ + 1);
    }
  }
  result_ = run.result;
}

Json WrittenRun::as_json(const Decomposition& result) const {
  Json line{{"algorithm", algorithm_ == Algorithm::Dc ? "dc" : "ndc"}};
  line.update(decomposition_json(phi_.spec(), result));
  line["steps"] = steps_;
  return line;
}

std::string WrittenRun::answer(const std::string& stopped) const {
  const Decomposition result{
      result_.status, result_.blocks, {}, stopped.empty() ? result_.stopped : stopped};
  if (style_.json) return json_line(as_json(result));
  return text_ + '\n' + Transcript(style_).outcome(algorithm_, result);
}

std::string WrittenRun::comparison(const Explanation& run, const Explanation& other) const {
  if (!style_.json) {
    const bool dc_first = algorithm_ == Algorithm::Dc;
    return Transcript(style_).comparison(dc_first ? run : other, dc_first ? other : run);
  }
  WrittenRun second(phi_.spec(), other.algorithm, style_);
  second.catch_up(other);
  Json line = as_json(run.result);
  line["other"] = second.as_json(other.result);
  return json_line(line);
}

std::string rules_answer(const RuleByRule& expansion, const Style& style) {
  if (!style.json) return Transcript(style).rules(expansion);
  const auto line_json = [](const RuleLine& line) {
    return Json{{"text", line.branches + line.text}, {"law", line.law}};
  };
  const auto state_json = [&](const ExpandedState& state) {
    return Json{{"state", state.number},
                {"title", state.title},
                {"lines", array_of(state.lines, line_json)}};
  };
  return json_line(
      {{"summary", expansion.summary}, {"states", array_of(expansion.states, state_json)}});
}

}  // namespace ltlsplit::core
