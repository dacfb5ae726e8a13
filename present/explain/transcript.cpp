#include "present/explain/transcript.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"
#include "present/latex.hpp"
#include "present/truth_rows.hpp"

namespace ltlsplit::core {
namespace {

constexpr const char* kBoldCode = "1";
constexpr const char* kFaintCode = "2";

const char* colour_code(Tone tone) {
  return tone == Tone::Yes ? "32" : tone == Tone::No ? "31" : nullptr;
}

std::vector<Fact> join_facts(const Specification& spec, const Dependence& dependence,
                             Notation write) {
  const auto trace = [&](const Lasso& lasso) { return write.trace(lasso, spec.variables()); };
  const Failure failed =
      locate_failure(unrolled_to_failure(dependence.join, spec.formula), spec.formula);
  return {{"left", trace(dependence.left) + " ⊨ φ"},
          {"right", trace(dependence.right) + " ⊨ φ"},
          {"join", fmt::format("{} ⊭ φ: at step {} it breaks {}", trace(dependence.join),
                               failed.position, write.formula(failed.subformula))}};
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

/// Sets out sentences that are in its notation: for a terminal, or in LaTeX.
struct Typesetter {
  const Style& style;
  Notation write = {};

  std::string heading(const std::string& title, const std::string& source) const {
    if (write.latex) return latex_heading(write.sentence(title), source);
    return fmt::format("\n{}  {}\n", paint(style, title, kBoldCode),
                       paint(style, "(" + source + ")", kFaintCode));
  }

  std::string paragraph(const std::string& lead, const std::string& text,
                        const char* code = nullptr) const {
    if (text.empty()) return "";
    if (!write.latex) return hanging(style, lead, text, code);
    return fmt::format("\n{{{}{}\\par}}\n", code != nullptr ? "\\bigskip\\bfseries\\boldmath " : "",
                       write.sentence(lead + text));
  }

  /// A fact without a value is one to fill in.
  std::string facts(const std::vector<Fact>& facts) const {
    constexpr std::size_t kNameColumns = 9;
    std::string text;
    for (const auto& [name, value, tone] : facts) {
      text += write.latex ? latex_entry(write.sentence(name), write.sentence(value))
                          : hanging(style, "   " + padded_to(kNameColumns - 1, name) + ' ',
                                    value.empty() ? "____________" : value, colour_code(tone));
    }
    return text;
  }

  std::string specification(const Specification& spec, Algorithm algorithm) const {
    return paragraph(fmt::format("{} on φ = ", paper_name(algorithm)),
                     write.formula(spec.formula)) +
           facts({{"inputs", write.set(spec.inputs)}, {"outputs", write.set(spec.outputs)}});
  }

  std::string rounds(const std::string& title, const std::vector<Round>& rounds,
                     Algorithm algorithm) const {
    std::string text = heading(title, counted(rounds.empty() ? 0 : rounds.back().last, "step"));
    for (const Round& round : rounds)
      text += facts({{round.numbers(), round.summary(algorithm, write)}});
    return text;
  }

  std::string blocks(const Decomposition& result) const {
    std::string text;
    if (result.status == Status::Unsatisfiable) return text;
    for (const Block& block : result.blocks) text += paragraph("   ", write.set(block.outputs));
    return text;
  }

  std::string whole(const std::string& text) const {
    return write.latex ? latex_document("Independent sets, step by step", text) : text;
  }
};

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

/// One run after the other, where two columns would be too wide.
std::string stacked_comparison(const Typesetter& out, bool brief, const Explanation& dc,
                               const Explanation& ndc) {
  std::string text;
  for (const Explanation* run : {&dc, &ndc}) {
    const char* name = paper_name(run->algorithm);
    text += brief ? out.rounds(name, rounds_of(*run), run->algorithm)
                  : out.heading(name, counted(run->steps.size(), "step"));
    for (std::size_t i = 0; !brief && i < run->steps.size(); ++i)
      text += out.facts({{std::to_string(i + 1), step_summary_in(out.write, run->steps[i])}});
    text += out.facts({{"sets", joined(run->result.partition(), " ",
                                       [&](const Variables& set) { return out.write.set(set); })}});
  }
  return text + '\n' + out.paragraph("", comparison_sentence(dc, ndc, out.write), kBoldCode);
}

std::string rules_text(const Style& style, const RuleByRule& expansion) {
  std::string text = paint(style, "The tableau of φ", kBoldCode) + '\n' +
                     Typesetter{style}.facts(expansion.preamble);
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

Json step_json(const Projections& phi, Algorithm algorithm, const RecordedStep& step,
               bool with_answer) {
  const bool precondition = step.kind == RecordedStep::Kind::Precondition;
  Json line{{"kind", step.kind_name()},
            {"query", to_string(precondition ? phi.spec().formula : step.query.formula)}};
  if (with_answer) {
    line["verdict"] = precondition ? (step.has_trace() ? "sat" : "unsat")
                                   : (step.has_trace() ? "not-valid" : "valid");
  }
  if (!step.chosen.is_null()) line["chosen"] = step.chosen.name();
  if (!precondition) {
    line["set"] = names_json(step.query.V);
    line["bound"] = names_json(step.query.bound);
  }
  if (!with_answer) return line;
  if (!precondition) line["added"] = names_json(step.added);
  if (step.has_trace()) line["trace"] = lasso_json(step.answer.model, with_primed_copies(phi));
  if (step.dependence) {
    line["differing"] = names_json(step.differing);
    line.update(dependence_json(phi.spec(), *step.dependence));
  }
  line["conclusion"] = narrate(phi, algorithm, step, {.brief = true}).conclusion;
  return line;
}

}  // namespace

Transcript::Transcript(const Specification& spec, Algorithm algorithm, const Style& style,
                       const Telling& telling)
    : phi_(spec),
      algorithm_(algorithm),
      style_(style),
      telling_(telling),
      result_(make_decomposition(spec, Status::Independent, {})) {
  const Typesetter out{style_, telling_.notation};
  heading_ = out.specification(spec, algorithm);
  if (telling.hides_answers) heading_ += '\n' + out.paragraph("", kWorksheetTask);
}

void Transcript::catch_up(const Explanation& run) {
  const Typesetter out{style_, telling_.notation};
  for (; written_ < run.steps.size(); ++written_) {
    const RecordedStep& step = run.steps[written_];
    if (style_.json) {
      steps_.push_back(step_json(phi_, algorithm_, step, !telling_.hides_answers));
    } else if (folds()) {
      add_to_rounds(rounds_, step);
    } else {
      const Narration words = narrate(phi_, algorithm_, step, telling_);
      text_ += out.heading(fmt::format("{}. {}", written_ + 1, words.title), words.source) +
               out.facts(words.facts);
      if (step.dependence && !telling_.hides_answers)
        text_ += out.facts(join_facts(phi_.spec(), *step.dependence, out.write));
      text_ += out.paragraph("   ", words.conclusion);
    }
  }
  result_ = run.result;
}

Json Transcript::as_json(const Decomposition& result) const {
  Json line{{"algorithm", algorithm_ == Algorithm::Dc ? "dc" : "ndc"}};
  line.update(decomposition_json(phi_.spec(), result));
  if (telling_.hides_answers) {
    line.erase("status");
    line.erase("blocks");
  }
  if (fell_back_) line["fell_back"] = true;
  line["steps"] = steps_;
  return line;
}

std::string Transcript::outcome_of(const Decomposition& result) const {
  const Typesetter out{style_, telling_.notation};
  const std::string note = out.paragraph("", fell_back_ ? kFallbackNote : "");
  if (!telling_.hides_answers) {
    return note + out.paragraph("", outcome_sentence(algorithm_, result, out.write), kBoldCode) +
           out.blocks(result);
  }
  return note + out.paragraph("", worksheet_sentence(algorithm_, result, out.write), kBoldCode) +
         (result.stopped.empty() ? out.facts({{"sets", ""}}) : "");
}

std::string Transcript::answer(const std::string& stopped) const {
  const Decomposition result{
      result_.status, result_.blocks, {}, stopped.empty() ? result_.stopped : stopped};
  if (style_.json) return json_line(as_json(result));
  const Typesetter out{style_, telling_.notation};
  return out.whole(heading_ + (folds() ? out.rounds("In brief", rounds_, algorithm_) : text_) +
                   '\n' + outcome_of(result));
}

std::string Transcript::outcome() const { return outcome_of(result_); }

std::string Transcript::comparison(const Explanation& run, const Explanation& other) const {
  if (style_.json) {
    Transcript second(phi_.spec(), other.algorithm, style_);
    second.catch_up(other);
    Json line = as_json(run.result);
    line["other"] = second.as_json(other.result);
    return json_line(line);
  }
  const Explanation& dc = algorithm_ == Algorithm::Dc ? run : other;
  const Explanation& ndc = algorithm_ == Algorithm::Dc ? other : run;
  const Typesetter out{style_, telling_.notation};
  const std::string text = telling_.brief || out.write.latex
                               ? heading_ + stacked_comparison(out, telling_.brief, dc, ndc)
                               : comparison_text(style_, dc, ndc);
  return out.whole(text + out.paragraph("", fell_back_ ? kFallbackNote : ""));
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
