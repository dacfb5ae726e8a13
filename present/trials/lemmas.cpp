#include "present/trials/lemmas.hpp"

#include <fmt/core.h>

#include "present/json.hpp"

namespace ltlsplit::core {
namespace {

using Standing = PropertyReport::Standing;

std::string statement_text(const Property& property, const Style& style) {
  const std::size_t room = std::max<std::size_t>(style.width, 40) - 2;
  return "  " + joined(folded_lines(property.statement, room), "\n  ") + '\n';
}

const char* name_of(Expected expected) { return expected == Expected::Holds ? "holds" : "refuted"; }

bool is_broken(const PropertyReport& report) {
  return report.found.counterexample && report.found.counterexample->broken;
}

std::string result_of(const PropertyReport& report) {
  if (is_broken(report) || report.found.nonvacuous == 0) return "undecided";
  return report.found.counterexample ? "refuted" : "holds";
}

std::string replay_of(const PropertyReport& report, std::uint64_t first_trial,
                      std::uint64_t trials) {
  const auto& [property, options, found] = report;
  std::string command = fmt::format("ltlsplit lemmas --only {} --seed {} --trials {}",
                                    property.name, options.seed, trials);
  if (first_trial != 1) command += fmt::format(" --first-trial {}", first_trial);
  if (options.work != RunOptions().work) command += fmt::format(" --work {}", options.work);
  return options.certify ? command + " --certify" : command;
}

std::string property_line(const PropertyReport& report) {
  const auto& [property, options, found] = report;
  Json line{{"name", property.name},
            {"expected", name_of(property.expected)},
            {"result", result_of(report)},
            {"trials", found.trials},
            {"nonvacuous", found.nonvacuous},
            {"undecided", found.undecided},
            {"failed", found.failed},
            {"classes", found.tags},
            {"statement", property.statement},
            {"seed", options.seed},
            {"replay", replay_of(report, options.first_trial, options.trials)}};
  if (found.undecided > 0) line["undecided_trials"] = found.undecided_trials;
  if (!found.stopped.empty()) line["stopped"] = found.stopped;
  if (const auto& example = found.counterexample) {
    if (is_broken(report)) line["error"] = "a self-check failed: " + example->reason;
    Json facts = Json::object();
    for (const auto& [name, value] : example->facts) facts[name] = value;
    line["counterexample"] = {{"inputs", example->inputs},
                              {"outputs", example->outputs},
                              {"formula", example->formula},
                              {"operators", example->operators},
                              {"facts", facts},
                              {"reason", example->reason},
                              {"trial", example->trial},
                              {"replay", replay_of(report, example->trial, 1)}};
  }
  return json_line(line);
}

std::string headline(const PropertyReport& report) {
  if (is_broken(report)) return "A SELF-CHECK FAILED, which is a bug in ltlsplit";
  if (report.found.nonvacuous == 0) return "undecided";
  const bool should_hold = report.property.expected == Expected::Holds;
  if (report.found.counterexample) {
    return should_hold ? "REFUTED, though it should hold" : "refuted, as expected";
  }
  if (!report.found.stopped.empty()) return "not refuted so far";
  return should_hold ? "holds" : "NOT REFUTED, though it is false; try more --trials";
}

}  // namespace

Standing PropertyReport::standing() const {
  if (is_broken(*this)) return Standing::Broken;
  if (!found.stopped.empty() || found.nonvacuous == 0) return Standing::Unfinished;
  return result_of(*this) == name_of(property.expected) ? Standing::AsExpected
                                                        : Standing::Unexpected;
}

std::string property_entry(const Property& property, const Style& style) {
  if (style.json) {
    return json_line({{"name", property.name},
                      {"expected", name_of(property.expected)},
                      {"statement", property.statement}});
  }
  return property.name + (property.expected == Expected::Holds ? "\n" : " (false)\n") +
         statement_text(property, style);
}

std::string property_answer(const PropertyReport& report, const Style& style) {
  if (style.json) return property_line(report);
  const auto& [property, options, found] = report;
  std::string out =
      property.name + ": " + headline(report) + '\n' + statement_text(property, style);
  out += fmt::format("  {}, {} non-vacuous, {} undecided", counted(found.trials, "trial"),
                     found.nonvacuous, found.undecided);
  out += found.failed > 0 ? fmt::format(", {} failed\n", found.failed) : "\n";
  const std::size_t digits = std::to_string(found.trials).size();
  for (const auto& [tag, count] : found.tags) {
    out += fmt::format("    {:>{}} {}\n", count, digits, tag);
  }
  if (found.undecided > 0) {
    out += "  Reached a limit: trial";
    for (const std::uint64_t trial : found.undecided_trials) out += fmt::format(" {}", trial);
    out += found.undecided > found.undecided_trials.size() ? " ...\n" : "\n";
  }
  if (!found.stopped.empty()) out += "  Stopped: " + found.stopped + ".\n";
  if (const auto& example = found.counterexample) {
    return out + fmt::format("  Counterexample with {}:\n{}  Replay: {}\n\n",
                             counted(example->operators, "operator"),
                             counterexample_text(*example, "    "),
                             replay_of(report, example->trial, 1));
  }
  return out + "  Replay: " + replay_of(report, options.first_trial, options.trials) + "\n\n";
}

std::string properties_summary(const std::vector<PropertyReport>& reports, const Style& style) {
  if (style.json) return "";
  std::size_t as_expected = 0;
  std::size_t unfinished = 0;
  std::string surprises;
  for (const PropertyReport& report : reports) {
    if (report.standing() == Standing::AsExpected) {
      ++as_expected;
    } else if (report.standing() == Standing::Unfinished) {
      ++unfinished;
    } else {
      surprises += (surprises.empty() ? " Unexpected: " : ", ") + report.property.name;
    }
  }
  return fmt::format("As expected: {} of {}.{}{}\n", as_expected, reports.size(),
                     unfinished > 0 ? fmt::format(" Undecided or unfinished: {}.", unfinished) : "",
                     surprises.empty() ? "" : surprises + '.');
}

}  // namespace ltlsplit::core
