#include "apps/cli/spec_command.hpp"

#include <fmt/core.h>

#include "apps/cli/files.hpp"
#include "apps/cli/outside/process.hpp"
#include "apps/cli/outside/tools.hpp"
#include "apps/cli/workers.hpp"
#include "decomp/vacuity.hpp"
#include "ltl/vectors.hpp"
#include "present/answers.hpp"
#include "present/page/page.hpp"
#include "present/why.hpp"

namespace ltlsplit::cli {

SpecCommand::SpecCommand(const SpecArguments& arguments, std::vector<Input> inputs)
    : arguments_(arguments), inputs_(std::move(inputs)) {
  check_target("--html", arguments.html, "page", "page.html");
  check_target("--certificate", arguments.certificate, "certificate", "proof.txt");
  if (arguments.html && arguments.html == arguments.certificate) {
    throw InputError("--html and --certificate name the same file; give each its own");
  }
}

void SpecCommand::check_target(const char* option, const std::optional<std::string>& path,
                               const char* content, const char* example) const {
  if (!path) return;
  if (path->empty()) {
    throw InputError(fmt::format("{0} needs the name of a file, as in {0} {1}", option, example));
  }
  if (has_several()) {
    throw InputError(fmt::format("{} writes one {}, so give one specification", option, content));
  }
  const SourceOptions& sources = arguments_.sources;
  std::vector<std::string> read = sources.formula_lists + sources.files;
  for (const std::string& name : sources.formula_lists + sources.files) {
    read.push_back(std::filesystem::path(name).replace_extension(".part").string());
  }
  if (sources.part_file) read.push_back(*sources.part_file);
  for (const std::string& source : read) {
    std::error_code error;
    if (std::filesystem::equivalent(*path, source, error)) {
      throw InputError(fmt::format("{} would overwrite the specification {}", option, *path));
    }
  }
}

Method SpecCommand::method() const {
  MethodOptions options = arguments_.method;
  if (arguments_.html) options.paper_by_default = options.may_fall_back = true;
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
  for (const Input& input : inputs_) {
    if (!input.unreadable.empty())
      print_error(failure(input.unreadable, ExitCode::BadInput, json).err);
  }
  const auto finished = [&](std::size_t i, Report report, const std::string& died) {
    if (!inputs_[i].unreadable.empty()) report.err.clear();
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

Report Job::certified(Report answer, Call& call, std::optional<Assertion> assertion) const {
  if (!arguments.certificate && !arguments.certify) return answer;
  const auto report = [answer = std::move(answer), check = arguments.certify, style = style](
                          bool checked, const std::string& trouble, ExitCode code) {
    return Report{check ? with_certification(answer.out, checked, style) : answer.out,
                  std::max(answer.code, code),
                  answer.err + (trouble.empty() ? "" : "ltlsplit: " + trouble + '\n')};
  };
  const StopReport unfinished =
      [report, file = arguments.certificate.has_value()](const std::string& reason) {
        return report(false,
                      (file ? "no certificate was written: " : "nothing was certified: ") + reason,
                      ExitCode::Stopped);
      };
  watchdog.if_stopped(unfinished);
  watchdog.progress("writing the certificate");
  const Certificate made = certify(spec, std::move(assertion), call, arguments.certify);
  if (!made.stopped.empty()) return unfinished(made.stopped);
  Report finished = report(made.checked, "", ExitCode::Yes);
  watchdog.without_stopping([&](StopReport& if_stopped) {
    try {
      if (arguments.certificate) write_file(*arguments.certificate, made.text);
    } catch (const InputError& error) {
      finished = report(made.checked, error.what(), ExitCode::BadInput);
    }
    if_stopped = [finished](const std::string& /*reason*/) { return finished; };
  });
  return finished;
}

Report Job::with_core(Report answer, bool is_satisfiable, Call& call) const {
  const auto report = [answer = std::move(answer), style = style](const Core& core) {
    return Report{core::with_core(answer.out, core, style),
                  core.stopped.empty() ? answer.code : ExitCode::Stopped, answer.err};
  };
  watchdog.if_stopped([report](const std::string& reason) { return report({{}, reason}); });
  watchdog.progress("looking for a core");
  return report(find_core(spec, is_satisfiable, call.environment()));
}

Report Job::warned_if_vacuous(Report answer, bool may_have_no_model) const {
  if (answer.code > ExitCode::No) return answer;
  watchdog.if_stopped([answer](const std::string& /*reason*/) { return answer; });
  const std::unique_ptr<ModelChecker> checker = Method({}).make_checker();
  const char* cause = vacuity_of(spec.formula, may_have_no_model, *checker, budget);
  if (cause != nullptr) answer.err += fmt::format("ltlsplit: warning: {}: {}\n", name, cause);
  return answer;
}

void Job::write_page(Page page, const Call* call) const {
  if (call != nullptr && call->fell_back()) page.notes.emplace_back(kFallbackNote);
  watchdog.progress("drawing the page");
  write_file(arguments.html.value_or(""), render_page(spec, page, run_graphviz, budget));
}

Specification read_and_warn(const Input& input, FormulaStore& store) {
  std::vector<std::string> warnings;
  const auto print_warnings = [&] {
    for (const std::string& warning : warnings) print_error("ltlsplit: warning: " + warning + "\n");
  };
  try {
    Specification spec = input.read(store, warnings);
    print_warnings();
    return spec;
  } catch (const InputError&) {
    print_warnings();  // one may be the cause of the error
    throw;
  }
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
