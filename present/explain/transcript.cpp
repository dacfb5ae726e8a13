#include "present/explain/transcript.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ltl/evaluate.hpp"
#include "present/explain/notation.hpp"
#include "present/text.hpp"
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

}  // namespace

std::string Transcript::paint(const std::string& text, const char* code) const {
  return colour_ && code != nullptr ? fmt::format("\x1b[{}m{}\x1b[0m", code, text) : text;
}

std::string Transcript::hanging(const std::string& lead, const std::string& text,
                                const char* code) const {
  constexpr std::size_t kNarrowest = 20;
  const std::size_t indent = display_width(lead);
  const std::size_t room = std::max(width_, indent + kNarrowest) - indent;
  const auto painted = [&](const std::string& line) { return paint(line, code); };
  return lead + joined(folded_lines(text, room), '\n' + std::string(indent, ' '), painted) + '\n';
}

std::string Transcript::facts(const std::vector<Fact>& facts) const {
  constexpr std::size_t kNameColumns = 9;
  std::string text;
  for (const Fact& fact : facts) {
    text += hanging("   " + padded_to(kNameColumns, fact.name), fact.value, colour_code(fact.tone));
  }
  return text;
}

std::string Transcript::heading(const Specification& spec, Algorithm algorithm) const {
  return hanging(fmt::format("{} on φ = ", paper_name(algorithm)), paper_formula(spec.formula)) +
         facts({{"inputs", set_text(spec.inputs)}, {"outputs", set_text(spec.outputs)}});
}

std::string Transcript::step(const Projections& phi, Algorithm algorithm, const RecordedStep& step,
                             std::size_t number) const {
  const Narration words = narrate(phi, algorithm, step);
  return fmt::format("\n{}  {}\n", paint(fmt::format("{}. {}", number, words.title), kBoldCode),
                     paint("(" + words.source + ")", kFaintCode)) +
         facts(words.facts) +
         (step.dependence ? facts(join_facts(phi.spec(), *step.dependence)) : "") +
         hanging("   ", words.conclusion);
}

std::string Transcript::outcome(Algorithm algorithm, const Decomposition& result) const {
  std::string text = hanging("", outcome_sentence(algorithm, result), kBoldCode);
  if (result.status == Status::Unsatisfiable) return text;
  for (const Block& block : result.blocks) text += hanging("   ", set_text(block.outputs));
  return text;
}

std::string Transcript::comparison(const Explanation& dc, const Explanation& ndc) const {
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
    text += "   " + paint(line, i == 0 || i + 1 == rows.size() ? kBoldCode : nullptr) + '\n';
  }
  return text + '\n' + hanging("", comparison_sentence(dc, ndc));
}

std::string Transcript::rules(const RuleByRule& expansion) const {
  std::string text = paint("The tableau of φ", kBoldCode) + '\n' + facts(expansion.preamble);
  for (const ExpandedState& state : expansion.states) {
    text += '\n' + hanging("", state.title, kBoldCode);
    std::size_t columns = 0;
    for (const RuleLine& line : state.lines) {
      if (!line.law.empty()) columns = std::max(columns, display_width(line.branches + line.text));
    }
    columns = std::min(columns, width_ / 2);
    for (const RuleLine& line : state.lines) {
      text += line.law.empty() ? "   " + line.branches + paint(line.text, colour_code(line.tone))
                               : "   " + padded_to(columns, line.branches + line.text) + "    " +
                                     paint("by " + line.law, kFaintCode);
      text += '\n';
    }
  }
  return text + '\n' + hanging("", expansion.summary);
}

}  // namespace ltlsplit::core
