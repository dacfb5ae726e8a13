#include <fmt/core.h>

#include "apps/cli/commands/trials.hpp"
#include "apps/cli/watchdog.hpp"
#include "present/answers.hpp"
#include "present/json.hpp"
#include "present/text.hpp"
#include "proptests/runner.hpp"

namespace ltlsplit::cli {
namespace {

/// Broken at spaces, with each line indented.
std::string paragraph(std::string_view text, const std::string& indent) {
  const std::size_t room = std::max<std::size_t>(terminal_width(), 40) - indent.size();
  std::string lines;
  while (!text.empty()) {
    const std::size_t end = text.size() <= room ? text.size() : text.rfind(' ', room);
    lines.append(indent).append(text.substr(0, end)) += '\n';
    text.remove_prefix(end < text.size() ? end + 1 : text.size());
  }
  return lines;
}

/// What the trials of one property showed, in words and as JSON.
struct PropertyReport {
  Property property;
  RunOptions options;
  Findings found;

  bool broken() const { return found.counterexample && found.counterexample->broken; }
  std::string expected() const {
    return property.expected == Expected::Holds ? "holds" : "refuted";
  }
  std::string result() const {
    if (broken() || found.nonvacuous == 0) return "undecided";
    return found.counterexample ? "refuted" : "holds";
  }

  ExitCode code() const {
    if (broken()) return ExitCode::Bug;
    if (!found.stopped.empty() || found.nonvacuous == 0) return ExitCode::Stopped;
    return result() == expected() ? ExitCode::Yes : ExitCode::No;
  }

  std::string replay(std::uint64_t first_trial, std::uint64_t trials) const {
    std::string command = fmt::format("ltlsplit lemmas --only {} --seed {} --trials {}",
                                      property.name, options.seed, trials);
    if (first_trial != 1) command += fmt::format(" --first-trial {}", first_trial);
    if (options.work != RunOptions().work) command += fmt::format(" --work {}", options.work);
    return command;
  }

  std::string json() const {
    Json line{{"name", property.name},
              {"expected", expected()},
              {"result", result()},
              {"trials", found.trials},
              {"nonvacuous", found.nonvacuous},
              {"undecided", found.undecided},
              {"failed", found.failed},
              {"classes", found.tags},
              {"statement", property.statement},
              {"seed", options.seed},
              {"replay", replay(options.first_trial, options.trials)}};
    if (found.undecided > 0) line["undecided_trials"] = found.undecided_trials;
    if (!found.stopped.empty()) line["stopped"] = found.stopped;
    if (const auto& example = found.counterexample) {
      if (broken()) line["error"] = "a self-check failed: " + example->reason;
      Json facts = Json::object();
      for (const auto& [name, value] : example->facts) facts[name] = value;
      line["counterexample"] = {{"inputs", example->inputs},
                                {"outputs", example->outputs},
                                {"formula", example->formula},
                                {"operators", example->operators},
                                {"facts", facts},
                                {"reason", example->reason},
                                {"trial", example->trial},
                                {"replay", replay(example->trial, 1)}};
    }
    return json_line(line);
  }

  std::string headline() const {
    if (broken()) return "A SELF-CHECK FAILED, which is a bug in ltlsplit";
    if (result() == "undecided") return "undecided";
    if (result() == "refuted") {
      return result() == expected() ? "refuted, as expected" : "REFUTED, though it should hold";
    }
    if (!found.stopped.empty()) return "not refuted so far";
    return result() == expected() ? "holds" : "NOT REFUTED, though it is false; try more --trials";
  }

  std::string text() const {
    std::string out =
        property.name + ": " + headline() + '\n' + paragraph(property.statement, "  ");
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
                               counterexample_text(*example, "    "), replay(example->trial, 1));
    }
    return out + "  Replay: " + replay(options.first_trial, options.trials) + "\n\n";
  }
};

class LemmasCommand {
 public:
  explicit LemmasCommand(const LemmasArguments& given) : given_(given) {}

  ExitCode run() {
    const Properties properties = chosen();
    if (given_.list) return list(properties);
    given_.run.threads = std::min<std::uint64_t>(given_.run.threads,
                                                 std::max(std::thread::hardware_concurrency(), 1U));
    std::vector<PropertyReport> reports;
    for (const Property& property : properties) reports.push_back({property, given_.run, {}});

    ExitCode code = ExitCode::Yes;
    for (std::size_t i = 0; i < reports.size(); ++i) {
      test(reports, i);
      if (!reports[i].found.stopped.empty()) {
        return std::max(code, emit(the_rest(reports, i, reports[i].found.stopped)));
      }
      print(given_.json ? reports[i].json() : reports[i].text());
      code = std::max(code, reports[i].code());
    }
    if (!given_.json) print(summary(reports));
    return code;
  }

 private:
  Properties chosen() const {
    Properties all = all_properties();
    if (given_.only.empty()) return all;
    Properties some;
    for (const std::string& name : given_.only) {
      const auto found = std::find_if(all.begin(), all.end(),
                                      [&](const Property& other) { return other.name == name; });
      if (found == all.end()) {
        throw InputError("--only: no property is called '" + name +
                         "'. 'ltlsplit lemmas --list' names them all.");
      }
      some.push_back(*found);
    }
    return some;
  }

  ExitCode list(const Properties& properties) const {
    for (const Property& property : properties) {
      const std::string expected = PropertyReport{property, {}, {}}.expected();
      print(given_.json ? json_line({{"name", property.name},
                                     {"expected", expected},
                                     {"statement", property.statement}})
                        : property.name + (expected == "holds" ? "\n" : " (false)\n") +
                              paragraph(property.statement, "  "));
    }
    return ExitCode::Yes;
  }

  /// A watchdog for each property, so that its progress line is gone before the report is printed.
  void test(std::vector<PropertyReport>& reports, std::size_t i) const {
    const auto stop_report = [&]() -> StopReport {
      return [this, reports, i](const std::string& reason) { return the_rest(reports, i, reason); };
    };
    LimitOptions limits = given_.limits;
    if (limits.timeout)
      *limits.timeout -= std::chrono::duration<double>(Clock::now() - start_).count();
    Watchdog watchdog(limits, stop_report());
    RunOptions options = given_.run;
    options.limits = watchdog.limits();
    PropertyReport& report = reports[i];
    report.found = run_property(report.property, options, [&](const Findings& so_far) {
      report.found = so_far;
      watchdog.if_stopped(stop_report());
      watchdog.progress(fmt::format("{} ({} of {}): {} of {} trials", report.property.name, i + 1,
                                    reports.size(), so_far.trials, options.trials));
    });
    // Ctrl-C that came too late for this property still stops the run.
    if (*options.limits.interrupt) report.found.stopped = describe(Limit::Interrupt);
  }

  /// The property that was stopped, and those that never started.
  Report the_rest(std::vector<PropertyReport> reports, std::size_t first,
                  const std::string& reason) const {
    Report rest{"", ExitCode::Stopped};
    for (std::size_t i = first; i < reports.size(); ++i) {
      reports[i].found.stopped = reason;
      rest.code = std::max(rest.code, reports[i].code());
      rest.out += given_.json ? reports[i].json() : i == first ? reports[i].text() : "";
    }
    if (!given_.json) rest.out += summary(reports);
    return rest;
  }

  static std::string summary(const std::vector<PropertyReport>& reports) {
    std::size_t as_expected = 0;
    std::size_t unfinished = 0;
    std::string surprises;
    for (const PropertyReport& report : reports) {
      if (report.code() == ExitCode::Yes) {
        ++as_expected;
      } else if (report.code() == ExitCode::Stopped) {
        ++unfinished;
      } else {
        surprises += (surprises.empty() ? " Unexpected: " : ", ") + report.property.name;
      }
    }
    return fmt::format(
        "As expected: {} of {}.{}{}\n", as_expected, reports.size(),
        unfinished > 0 ? fmt::format(" Undecided or unfinished: {}.", unfinished) : "",
        surprises.empty() ? "" : surprises + '.');
  }

  LemmasArguments given_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace

ExitCode run_lemmas(const LemmasArguments& arguments) { return LemmasCommand(arguments).run(); }

}  // namespace ltlsplit::cli
