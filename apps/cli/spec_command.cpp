#include "apps/cli/spec_command.hpp"

#include <fmt/core.h>

#include "apps/cli/files.hpp"
#include "apps/cli/outside/process.hpp"
#include "apps/cli/outside/tools.hpp"
#include "apps/cli/workers.hpp"
#include "present/answers.hpp"
#include "present/page/page.hpp"

namespace ltlsplit::cli {

SpecCommand::SpecCommand(const SpecArguments& arguments, InputsAndOutputs lists)
    : arguments_(arguments), inputs_(inputs_of(arguments.sources, lists)) {
  if (!arguments.html) return;
  const std::string& path = *arguments.html;
  if (path.empty()) throw InputError("--html needs the name of a file, as in --html page.html");
  if (has_several()) throw InputError("--html writes one page, so give one specification");
  std::error_code error;
  if (std::filesystem::equivalent(path, inputs_.front().name, error)) {
    throw InputError("--html would overwrite the specification " + path);
  }
}

Method SpecCommand::method() const {
  MethodOptions options = arguments_.method;
  if (arguments_.html) options.paper_by_default = true;
  const Protocol* solver = arguments_.checker;
  if (solver == nullptr) return Method(options);
  options.outside_checker = [solver] { return std::make_unique<OutsideChecker>(*solver); };
  Method outside(options);
  require_program(*solver);
  return outside;
}

ExitCode SpecCommand::answer_one(const Input& input, const Answerer& answer) const {
  // These outlive the watchdog, whose report may name variables.
  FormulaStore store;
  Specification spec;
  const auto work = [&] {
    Watchdog watchdog(arguments_.limits, [&](const std::string& reason) {
      return failure(input.name + ": " + reason, ExitCode::Stopped, arguments_.json);
    });
    spec = read_and_warn(input, store);
    Budget budget(watchdog.limits());
    Job job{arguments_, spec, input.name, budget, watchdog, output_style(arguments_.json)};
    return answer(job);
  };
  return emit(report_of(work, arguments_.json));
}

ExitCode SpecCommand::answer_each(const Answerer& answer, Headings headings) const {
  if (!has_several()) return answer_one(inputs_.front(), answer);
  const bool json = arguments_.json;
  ExitCode highest = ExitCode::Yes;
  const auto finished = [&](std::size_t i, const Report& report, const std::string& died) {
    const std::string& name = inputs_[i].name;
    if (!json && headings == Headings::Shown) {
      print(fmt::format("{}==> {} <==\n", i > 0 ? "\n" : "", printable(name)));
    }
    const std::string crash = fmt::format("{}: the work ended with the signal '{}'", name, died);
    highest = std::max(highest, emit(died.empty() ? report : failure(crash, report.code, json)));
  };
  const auto run_task = [&](std::size_t i) { return answer_one(inputs_[i], answer); };
  const std::size_t started =
      run_in_workers({inputs_.size(), run_task, finished, "specifications"}, arguments_.jobs);
  if (started == inputs_.size()) return highest;
  for (std::size_t i = started; json && i < inputs_.size(); ++i) {
    print(error_line(inputs_[i].name + ": interrupted"));
  }
  print_error(fmt::format("ltlsplit: interrupted after {} of {} specifications\n", started,
                          inputs_.size()));
  return std::max(highest, ExitCode::Stopped);
}

void Job::write_page(const Page& page) const {
  watchdog.progress("drawing the page");
  write_file(arguments.html.value_or(""), render_page(spec, page, run_graphviz, budget));
}

Specification read_and_warn(const Input& input, FormulaStore& store) {
  std::vector<std::string> warnings;
  Specification spec = input.read(store, warnings);
  for (const std::string& warning : warnings) print_error("ltlsplit: warning: " + warning + "\n");
  return spec;
}

ExitCode code_of(Status status, bool stopped) {
  if (stopped) return ExitCode::Stopped;
  return status == Status::Unsatisfiable ? ExitCode::No : ExitCode::Yes;
}

Drawing run_graphviz(const std::string& graphs, Budget& budget) {
  const auto dot = find_program("dot");
  if (!dot) return {"", "Graphviz's dot is not installed"};
  ProcessResult drawn = run_process({*dot, "-Tsvg"}, graphs, budget);
  if (!drawn.succeeded()) return {"", "Graphviz's dot " + drawn.describe()};
  return {std::move(drawn.out), ""};
}

}  // namespace ltlsplit::cli
