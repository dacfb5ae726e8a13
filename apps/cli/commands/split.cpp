#include "apps/cli/commands/commands.hpp"
#include "apps/cli/folder.hpp"

namespace ltlsplit::cli {
namespace {

StopReport stopped_split(WrittenSplit so_far, bool wants_files, const Style& style) {
  return [split = std::move(so_far), wants_files, style](const std::string& reason) mutable {
    split.stopped = reason;
    return Report{split_answer(split, style), ExitCode::Stopped,
                  wants_files && !split.folder ? "ltlsplit: no files were written\n" : ""};
  };
}

Report split_one(const SplitArguments& arguments, const Method& method, const Job& job) {
  const bool wants_files = arguments.folder.has_value();
  SplitOptions options = arguments.split;
  if (wants_files && !options.format) options.format = PartFormat::Tlsf;
  Call call = job.call(method);
  SplitWithFiles result =
      split_with_files(job.spec, options, call, [&](WrittenSplit so_far, const std::string& next) {
        job.watchdog.if_stopped(stopped_split(std::move(so_far), wants_files, job.style));
        job.watchdog.progress(next);
      });
  WrittenSplit& split = result.split;
  if (arguments.folder) {
    job.watchdog.without_stopping([&](StopReport& if_stopped) {
      fill_folder(*arguments.folder, result.files, arguments.force);
      split.folder = arguments.folder;
      if_stopped = stopped_split(split, wants_files, job.style);
    });
  }
  Report report{split_answer(split, job.style), code_of(split.status, !split.stopped.empty())};
  if (options.format == PartFormat::Ltl &&
      (job.spec.semantics == Semantics::Moore || job.spec.target == Semantics::Moore)) {
    report.err =
        "ltlsplit: warning: an .ltl file cannot say that the controller must be a Moore machine; "
        "tell your synthesis tool, or use --format tlsf\n";
  }
  report = job.certified(std::move(report), call, std::move(result.assertion));
  const bool all_alone = split.parts.size() >= job.spec.outputs.size();
  return all_alone && report.code == ExitCode::Yes ? job.warned_if_vacuous(report) : report;
}

}  // namespace

ExitCode run_split(const SplitArguments& arguments) {
  const SpecCommand command(arguments, InputsAndOutputs::Needed);
  const Method method = command.method();
  if (arguments.folder) {
    if (arguments.folder->empty()) throw InputError("--out-dir needs the name of a folder");
    if (command.has_several()) {
      throw InputError("--out-dir holds the parts of one specification; split one at a time");
    }
    check_folder(*arguments.folder, arguments.force);
  } else if (arguments.split.format || arguments.split.lower_case.has_value() || arguments.force) {
    throw InputError("--format, --names and --force are about files; add --out-dir DIR");
  }
  return command.answer_each([&](Job& job) { return split_one(arguments, method, job); });
}

}  // namespace ltlsplit::cli
