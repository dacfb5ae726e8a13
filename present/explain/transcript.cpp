#include "present/explain/transcript.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"
#include "present/explain/notation.hpp"
#include "present/truth_rows.hpp"

namespace ltlsplit::core {
namespace {

constexpr const char* kBoldCode = "1";
constexpr const char* kFaintCode = "2";

const char* colour_code(Tone tone) {
  return tone == Tone::Yes ? "32" : tone == Tone::No ? "31" : nullptr;
}

std::vector<Fact> join_facts(const Specification& spec, const Dependence& dependence) {
  const auto trace = [&](const Lasso& lasso) { return paper_trace(lasso, spec.variables()); };
  const Failure failed =
      locate_failure(unrolled_to_failure(dependence.join, spec.formula), spec.formula);
  return {{"left", trace(dependence.left) + " ⊨ φ"},
          {"right", trace(dependence.right) + " ⊨ φ"},
          {"join", fmt::format("{} ⊭ φ: at step {} it breaks {}", trace(dependence.join),
                               failed.position, paper_formula(failed.subformula))}};
}

std::string paint(const Style& style, const std::string& text, const char* code) {
  return style.colour && code != nullptr ? fmt::format("\x1b[{}m{}\x1b[0m", code, text) : text;
}

/// Breaks `text` at spaces. The first line starts with `lead`, and the rest are indented as far.
std::string hanging(const Style& style, const std::string& lead, const std::string& text,
                    const char* code = nullptr) {
  constexpr std::size_t kNarrowest = 20;
  const std::size_t indent = display_width(lead);
  const std::size_t room = std::max(style.width, indent + kNarrowest) - indent;
  const auto painted = [&](const std::string& line) { return paint(style, line, code); };
  return lead + joined(folded_lines(text, room), '\n' + std::string(indent, ' '), painted) + '\n';
}

std::string facts_text(const Style& style, const std::vector<Fact>& facts) {
  constexpr std::size_t kNameColumns = 9;
  std::string text;
  for (const Fact& fact : facts) {
    text += hanging(style, "   " + padded_to(kNameColumns, fact.name), fact.value,
                    colour_code(fact.tone));
  }
  return text;
}

std::string heading_text(const Style& style, const Specification& spec, Algorithm algorithm) {
  return hanging(style, fmt::format("{} on φ = ", paper_name(algorithm)),
                 paper_formula(spec.formula)) +
         facts_text(style,
                    {{"inputs", set_text(spec.inputs)}, {"outputs", set_text(spec.outputs)}});
}

std::string step_text(const Style& style, const Projections& phi, Algorithm algorithm,
                      const RecordedStep& step, std::size_t number) {
  const Narration words = narrate(phi, algorithm, step);
  return fmt::format("\n{}  {}\n",
                     paint(style, fmt::format("{}. {}", number, words.title), kBoldCode),
                     paint(style, "(" + words.source + ")", kFaintCode)) +
         facts_text(style, words.facts) +
         (step.dependence ? facts_text(style, join_facts(phi.spec(), *step.dependence)) : "") +
         hanging(style, "   ", words.conclusion);
}

std::string outcome_text(const Style& style, Algorithm algorithm, const Decomposition& result) {
  std::string text = hanging(style, "", outcome_sentence(algorithm, result), kBoldCode);
  if (result.status == Status::Unsatisfiable) return text;
  for (const Block& block : result.blocks) text += hanging(style, "   ", set_text(block.outputs));
  return text;
}

std::string comparison_text(const Style& style, const Explanation& dc, const Explanation& ndc) {
  const auto entry = [](const Explanation& run, std::size_t i) {
    return i < run.steps.size() ? fmt::format("{}. {}", i + 1, step_summary(run.steps[i])) : "";
  };
  std::vector<std::pair<std::string, std::string>> rows{{"DC", "NDC"}};
  for (std::size_t i = 0; i < std::max(dc.steps.size(), ndc.steps.size()); ++i) {
    rows.emplace_back(entry(dc, i), entry(ndc, i));
  }
  rows.emplace_back(partition_text(dc.result.partition()), partition_text(ndc.result.partition()));
  std::size_t columns = 0;
  for (const auto& row : rows) columns = std::max(columns, display_width(row.first));

  std::string text;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::string line = padded_to(columns, rows[i].first) + "  │" +
                             (rows[i].second.empty() ? "" : "  " + rows[i].second);
    text += "   " + paint(style, line, i == 0 || i + 1 == rows.size() ? kBoldCode : nullptr) + '\n';
  }
  return text + '\n' + hanging(style, "", comparison_sentence(dc, ndc));
}

std::string rules_text(const Style& style, const RuleByRule& expansion) {
  std::string text =
      paint(style, "The tableau of φ", kBoldCode) + '\n' + facts_text(style, expansion.preamble);
  for (const ExpandedState& state : expansion.states) {
    text += '\n' + hanging(style, "", state.title, kBoldCode);
    std::size_t columns = 0;
    for (const RuleLine& line : state.lines) {
      if (!line.law.empty()) columns = std::max(columns, display_width(line.branches + line.text));
    }
    columns = std::min(columns, style.width / 2);
    for (const RuleLine& line : state.lines) {
      text += line.law.empty()
                  ? "   " + line.branches + paint(style, line.text, colour_code(line.tone))
                  : "   " + padded_to(columns, line.branches + line.text) + "    " +
                        paint(style, "by " + line.law, kFaintCode);
      text += '\n';
    }
  }
  return text + '\n' + hanging(style, "", expansion.summary);
}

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

Transcript::Transcript(const Specification& spec, Algorithm algorithm, const Style& style)
    : phi_(spec),
      algorithm_(algorithm),
      style_(style),
      text_(heading_text(style, spec, algorithm)),
      result_(make_decomposition(spec, Status::Independent, {})) {}

void Transcript::catch_up(const Explanation& run) {
  for (; written_ < run.steps.size(); ++written_) {
    const RecordedStep& step = run.steps[written_];
    if (style_.json) {
      steps_.push_back(step_json(phi_, algorithm_, step));
    } else {
      text_ += step_text(style_, phi_, algorithm_, step, written_ + 1);
    }
  }
  result_ = run.result;
}

Json Transcript::as_json(const Decomposition& result) const {
  Json line{{"algorithm", algorithm_ == Algorithm::Dc ? "dc" : "ndc"}};
  line.update(decomposition_json(phi_.spec(), result));
  line["steps"] = steps_;
  return line;
}

std::string Transcript::answer(const std::string& stopped) const {
  const Decomposition result{
      result_.status, result_.blocks, {}, stopped.empty() ? result_.stopped : stopped};
  if (style_.json) return json_line(as_json(result));
  return text_ + '\n' + outcome_text(style_, algorithm_, result);
}

std::string Transcript::outcome() const { return outcome_text(style_, algorithm_, result_); }

std::string Transcript::comparison(const Explanation& run, const Explanation& other) const {
  if (!style_.json) {
    const bool dc_first = algorithm_ == Algorithm::Dc;
    return comparison_text(style_, dc_first ? run : other, dc_first ? other : run);
  }
  Transcript second(phi_.spec(), other.algorithm, style_);
  second.catch_up(other);
  Json line = as_json(run.result);
  line["other"] = second.as_json(other.result);
  return json_line(line);
}

std::string rules_answer(const RuleByRule& expansion, const Style& style) {
  if (!style.json) return rules_text(style, expansion);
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
