#include "apps/cli/crosscheck/tally.hpp"

#include <fmt/core.h>

#include "present/answers.hpp"
#include "present/text.hpp"

namespace ltlsplit::cli {

std::string Tally::add(const Report& trial, const std::string& died) {
  constexpr std::size_t kMostShown = 3;
  const Json line = Json::parse(trial.out, nullptr, false);
  if (line.contains("error")) throw InputError(line["error"].get<std::string>());
  if (line.contains("interrupted")) {
    interrupted_ = true;
    return "";
  }
  if (!line.contains("outcome")) {
    if (!died.empty()) print_error("ltlsplit: a trial ended with the signal '" + died + "'\n");
    if (trial.code == ExitCode::Stopped) {
      ++counts_[Outcome::ReferenceLimit];
    } else {
      errors_.push_back(died.empty() ? trial.err : died);
      worst_error_ = std::max(worst_error_, trial.code);
    }
    return "";
  }
  const auto outcome = line["outcome"].get<Outcome>();
  ++counts_[outcome];
  if (!line.contains("record")) return "";
  const Json& record = line["record"];
  (outcome == Outcome::Disagreed ? disagreements_ : failures_).push_back(record);
  const bool is_new = distinct_.insert(record["fault"].dump() + record["replay"].dump()).second;
  if (!is_new || shown_[outcome] == kMostShown) return "";
  ++shown_[outcome];
  return printable(line["text"].get<std::string>()) + '\n';
}

std::size_t Tally::count(Outcome outcome) const {
  return counts_.contains(outcome) ? counts_.at(outcome) : 0;
}

std::size_t Tally::trials() const {
  std::size_t total = 0;
  for (const auto& entry : counts_) total += entry.second;
  return total;
}

std::string Tally::summary_text() const {
  const std::size_t agreed = count(Outcome::Agreed);
  const std::size_t disagreed = count(Outcome::Disagreed);
  std::string text = fmt::format(
      "{}{}: {} agreed, {} disagreed, {} undecided.\n", interrupted_ ? "Interrupted after " : "",
      counted(trials(), "trial"), agreed, disagreed, trials() - agreed - disagreed);
  for (const auto& [outcome, why] :
       {std::pair(Outcome::ToolLimit, "the tool ran out of time or memory"),
        std::pair(Outcome::ToolFailed, "the tool crashed or printed something unreadable"),
        std::pair(Outcome::ToolGaveUp, "the tool gave up or could not be asked"),
        std::pair(Outcome::ReferenceLimit, "ltlsplit ran out of time or memory")}) {
    if (count(outcome) > 0)
      text += fmt::format("  In {}, {}.\n", counted(count(outcome), "trial"), why);
  }
  std::size_t shown = 0;
  for (const auto& entry : shown_) shown += entry.second;
  if (distinct_.size() > shown) {
    text += fmt::format("{} not shown; --json lists them all.\n",
                        counted(distinct_.size() - shown, "more shrunk formula"));
  }
  return text;
}

Report Tally::summary(const std::string& tool, bool json) const {
  const std::size_t decided = count(Outcome::Agreed) + count(Outcome::Disagreed);
  Report report;
  if (!disagreements_.empty()) {
    report.code = ExitCode::No;
  } else if (!failures_.empty()) {
    report = failure(fmt::format("'{}' failed in {}", tool, counted(failures_.size(), "trial")),
                     ExitCode::Stopped, false);
  } else if (decided == 0 && trials() > 0) {
    report = failure(fmt::format("no trial of '{}' was decided, so this run shows nothing", tool),
                     ExitCode::Stopped, false);
  }
  report.code =
      std::max({report.code, worst_error_, interrupted_ ? ExitCode::Stopped : ExitCode::Yes});
  Json line{{"trials", trials()},
            {"agreed", count(Outcome::Agreed)},
            {"undecided", trials() - decided},
            {"disagreements", disagreements_},
            {"tool_limits", count(Outcome::ToolLimit)},
            {"tool_gave_up", count(Outcome::ToolGaveUp)},
            {"reference_limits", count(Outcome::ReferenceLimit)},
            {"failures", failures_}};
  if (!errors_.empty()) line["errors"] = errors_;
  if (interrupted_) line["stopped"] = describe(Limit::Interrupt);
  report.out = json ? json_line(line) : summary_text();
  return report;
}

}  // namespace ltlsplit::cli
