#include "present/trials/crosscheck.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/word.hpp"
#include "present/json.hpp"
#include "present/trace_table.hpp"

namespace ltlsplit::core {
namespace {

std::string replay_command(const Specification& question, const TrialOrigin& origin) {
  const auto as_list = [](const Variables& variables) {
    return joined(variables, ",", [](Formula v) {
      return is_plain_word(v.name()) ? v.name() : double_quoted(v.name());
    });
  };
  std::vector<std::string> words = origin.replay;
  words.insert(words.end(), {"-f", to_string(question.formula)});
  if (origin.role == Role::Decomposer) {
    if (!question.inputs.empty()) words.push_back("--ins=" + as_list(question.inputs));
    words.push_back("--outs=" + as_list(question.outputs));
  }
  return joined(words, " ", as_shell_word);
}

Json evidence_json(const Specification& question, const Evidence& evidence) {
  if (const auto* by = std::get_if<ByLasso>(&evidence)) {
    return {{"lasso", lasso_json(by->lasso, by->variables)},
            {"word", to_word(by->lasso, by->variables)}};
  }
  if (const auto* by = std::get_if<ByFinerSets>(&evidence)) {
    return {{"set", names_json(by->set)}, {"finer", partition_json(by->finer)}};
  }
  const auto* dependence = std::get_if<Dependence>(&evidence);
  return dependence != nullptr ? dependence_json(question, *dependence) : Json::object();
}

std::string evidence_text(const Specification& question, const Evidence& evidence,
                          std::size_t width) {
  const auto by_search = [](const std::string& what_it_did) {
    return "No trace can show this. It rests on our engine, which " + what_it_did + ".\n\n";
  };
  if (const auto* by = std::get_if<ByLasso>(&evidence)) {
    const std::string word = "  " + to_word(by->lasso, by->variables) + "\n\n";
    if (by->variables.empty()) return word;
    return word + trace_table({{"", by->lasso, by->variables}}, {}, width) + '\n';
  }
  if (const auto* by = std::get_if<ByFinerSets>(&evidence)) {
    return by_search("proved each of " + joined(by->finer, ", ", set_text) + " independent");
  }
  if (std::holds_alternative<ByEmptyTableau>(evidence)) {
    return by_search("found no accepting cycle in the whole tableau");
  }
  const auto* dependence = std::get_if<Dependence>(&evidence);
  return dependence != nullptr ? dependence_text(question, *dependence, width) + '\n' : "";
}

std::string indented(const std::string& text) {
  std::string result;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) result += "  " + line + '\n';
  return result;
}

/// A long one would bury the report.
std::string certificate_text(const Specification& question, const std::string& certificate) {
  constexpr std::ptrdiff_t kMostLines = 60;
  if (certificate.empty()) return "";
  const std::string start = "Our checker has accepted a certificate of that";
  if (std::ranges::count(certificate, '\n') > kMostLines) return start + "; --json gives it.\n\n";
  std::string text = start + ". For ltlsplit-check, the two files are\n\n  " +
                     json_line(specification_json(question)) + "\nand\n\n";
  return text + indented(certificate) + '\n';
}

std::string case_json(const Case& found, const TrialOrigin& origin, const std::string& replay) {
  const auto& [question, finding, original, certificate] = found;
  Json record{{"formula", to_string(question.formula)}};
  if (origin.role == Role::Decomposer) record.update(specification_json(question));
  record.update({{"fault", finding.fault}, {"message", finding.message}});
  record.update(evidence_json(question, finding.evidence));
  if (origin.role == Role::Translator && finding.agreement == Agreement::Disagreed) {
    record["automaton"] = finding.output;
  }
  if (!finding.errors.empty()) record["stderr"] = finding.errors;
  record.update({{"input", finding.input},
                 {"trial", origin.number},
                 {"original", to_string(original)},
                 {"replay", replay}});
  if (!certificate.empty()) {
    record.update({{"specification", specification_json(question)}, {"certificate", certificate}});
  }
  if (!origin.source.empty()) record["source"] = origin.source;
  return json_line(record);
}

std::string case_text(const Case& found, const TrialOrigin& origin, const std::string& replay,
                      std::size_t width) {
  const auto& [question, finding, original, certificate] = found;
  const bool disagreed = finding.agreement == Agreement::Disagreed;
  const std::string place = origin.source.empty()   ? fmt::format(" in trial {}", origin.number)
                            : origin.source == "-f" ? ""
                                                    : " in " + origin.source;
  std::string text =
      fmt::format("{}{}, shrunk to\n\n  {}\n\n", disagreed ? "Disagreement" : "Failure", place,
                  to_string(question.formula));
  if (origin.role == Role::Decomposer) {
    text += fmt::format("with the inputs {} and the outputs {}\n\n", set_text(question.inputs),
                        set_text(question.outputs));
  }
  return printable(fmt::format(
      "{}{}{}\n\n{}To replay it:\n  {}\n\n", text, finding.message, disagreed ? "." : "",
      evidence_text(question, finding.evidence, width) + certificate_text(question, certificate) +
          (finding.errors.empty() ? "" : "Its error output:\n\n" + indented(finding.errors) + '\n'),
      replay));
}

}  // namespace

WrittenTrial written_trial(const Case& found, const TrialOrigin& origin, const Style& style) {
  if (found.finding.fault.empty()) return {found.finding.agreement};
  const std::string replay = replay_command(found.question, origin);
  return {found.finding.agreement, found.finding.fault + ' ' + printable(replay),
          style.json ? case_json(found, origin, replay)
                     : case_text(found, origin, replay, style.width)};
}

std::string Tally::add(const WrittenTrial& trial) {
  constexpr std::size_t kMostShown = 3;
  accounts_[trial.agreement].push_back(json_ ? trial.account : "");
  if (json_ || trial.account.empty() || !distinct_.insert(trial.identity).second) return "";
  if (shown_[trial.agreement] == kMostShown) return "";
  ++shown_[trial.agreement];
  return trial.account;
}

std::size_t Tally::count(Agreement agreement) const {
  return accounts_.contains(agreement) ? accounts_.at(agreement).size() : 0;
}

std::size_t Tally::trials() const {
  std::size_t total = 0;
  for (const auto& entry : accounts_) total += entry.second.size();
  return total;
}

std::string Tally::summary_text() const {
  std::string text =
      fmt::format("{}{}: {} agreed, {} disagreed, {} undecided.\n",
                  interrupted ? "Interrupted after " : "", counted(trials(), "trial"),
                  count(Agreement::Agreed), count(Agreement::Disagreed), trials() - decided());
  for (const auto& [agreement, why] :
       {std::pair(Agreement::ToolLimit, "the tool ran out of time or memory"),
        std::pair(Agreement::ToolFailed, "the tool crashed or printed something unreadable"),
        std::pair(Agreement::ToolGaveUp, "the tool gave up or could not be asked"),
        std::pair(Agreement::ReferenceLimit, "ltlsplit ran out of time or memory")}) {
    if (count(agreement) > 0) {
      text += fmt::format("  In {}, {}.\n", counted(count(agreement), "trial"), why);
    }
  }
  std::size_t shown = 0;
  for (const auto& entry : shown_) shown += entry.second;
  if (distinct_.size() > shown) {
    text += fmt::format("{} not shown; --json lists them all.\n",
                        counted(distinct_.size() - shown, "more shrunk formula"));
  }
  return text;
}

std::string Tally::summary_line() const {
  const auto records = [&](Agreement agreement) {
    if (count(agreement) == 0) return Json::array();
    return array_of(accounts_.at(agreement), [](const std::string& a) { return Json::parse(a); });
  };
  Json line{{"trials", trials()},
            {"agreed", count(Agreement::Agreed)},
            {"undecided", trials() - decided()},
            {"disagreements", records(Agreement::Disagreed)},
            {"tool_limits", count(Agreement::ToolLimit)},
            {"tool_gave_up", count(Agreement::ToolGaveUp)},
            {"reference_limits", count(Agreement::ReferenceLimit)},
            {"failures", records(Agreement::ToolFailed)}};
  if (!errors.empty()) line["errors"] = errors;
  if (interrupted) line["stopped"] = describe(Limit::Interrupt);
  return json_line(line);
}

}  // namespace ltlsplit::core
