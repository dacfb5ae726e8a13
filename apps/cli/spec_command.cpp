#include "apps/cli/spec_command.hpp"

#include <fmt/core.h>

#include "apps/cli/json.hpp"
#include "apps/cli/terminal.hpp"
#include "apps/cli/workers.hpp"

namespace ltlsplit::cli {

void SpecCommand::add_options(Options& options) {
  add_own_options(options);
  sources_.add_options(options);
  limits_.add_options(options);
  options.number("-j,--jobs", "N", jobs_, 1, "Work on this many specifications at a time.");
  options.flag("--json", json_, "Print one line of JSON for each specification.");
}

ExitCode SpecCommand::run() {
  const std::vector<Input> inputs = sources_.inputs(sides_);
  prepare(inputs);
  return inputs.size() == 1 ? run_one(inputs.front()) : run_many(inputs);
}

ExitCode SpecCommand::run_one(const Input& input) {
  // These outlive the watchdog, whose last words may name variables.
  FormulaStore store;
  Specification spec;
  const auto work = [&] {
    Watchdog watchdog(limits_, [&](const std::string& reason) {
      return failure(input.name + ": " + reason, ExitCode::Stopped, json_);
    });
    std::vector<std::string> warnings;
    spec = input.read(store, warnings);
    for (const std::string& warning : warnings)
      print_error("ltlsplit: " + printable(warning) + "\n");
    Budget budget(watchdog.limits());
    Job job{spec, input.name, budget, watchdog};
    return answer(job);
  };
  return emit(report_of(work, json_));
}

ExitCode SpecCommand::run_many(const std::vector<Input>& inputs) {
  ExitCode highest = ExitCode::Yes;
  const auto finished = [&](std::size_t i, const Report& report, const std::string& died) {
    const std::string& name = inputs[i].name;
    if (!json_ && wants_headings())
      print(fmt::format("{}==> {} <==\n", i > 0 ? "\n" : "", printable(name)));
    const std::string crash = fmt::format("{}: the work ended with the signal '{}'", name, died);
    highest = std::max(highest, emit(died.empty() ? report : failure(crash, report.code, json_)));
  };
  const auto run_task = [&](std::size_t i) { return run_one(inputs[i]); };
  const std::size_t started =
      run_in_workers({inputs.size(), run_task, finished, "specifications"}, jobs_);
  if (started < inputs.size()) {
    for (std::size_t i = started; json_ && i < inputs.size(); ++i) {
      print(failure(inputs[i].name + ": interrupted", ExitCode::Stopped, true).out);
    }
    print_error(fmt::format("ltlsplit: interrupted after {} of {} specifications\n", started,
                            inputs.size()));
    highest = std::max(highest, ExitCode::Stopped);
  }
  return highest;
}

Report SpecCommand::unknown(const std::string& reason) const {
  return {json_ ? json_line({{"result", "unknown"}, {"stopped", reason}})
                : "Unknown: " + printable(reason) + ".\n",
          ExitCode::Stopped};
}

void SpecCommand::unknown_if_stopped(Job& job) const {
  job.watchdog.if_stopped([this](const std::string& reason) { return unknown(reason); });
}

}  // namespace ltlsplit::cli
