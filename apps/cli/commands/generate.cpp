// The commands that make the exercises of a sheet: generate and mark.
#include <fmt/core.h>

#include "api/certifying.hpp"
#include "apps/cli/commands/trials.hpp"
#include "ltl/io/files.hpp"
#include "present/answers.hpp"
#include "present/trials/gradebook.hpp"
#include "present/trials/sheet.hpp"

namespace ltlsplit::cli {
namespace {

/// Makes an exercise, and calls `use` with it within the same limits. Throws as `nth_exercise`.
template <class Use>
auto with_exercise(const SheetArguments& given, std::uint64_t number, Use use,
                   bool certify = false) {
  Watchdog watchdog(given.limits, [json = given.json](const std::string& reason) {
    return failure(reason, ExitCode::Stopped, json);
  });
  watchdog.progress(fmt::format("specification {}", number));
  if (interrupt_pending()) throw LimitReached(Limit::Interrupt);
  Budget budget(watchdog.limits());
  Exercise exercise;  // outlives the call's checkers
  Call call(Method(given.method), budget, certify);
  const Environment search = call.environment();
  exercise = nth_exercise(given.sheet, number, search.checker, search.budget);
  return use(exercise, call);
}

Certificate certify_exercise(const Exercise& exercise, Call& call) {
  return certify(exercise.spec, IndependentSets{exercise.planted, true}, call, true);
}

Report exercise_report(const GenerateArguments& given, const Exercise& exercise, Call& call) {
  const Style style = output_style(given.json);
  const std::string answer = exercise_answer(exercise, !given.no_answers, style);
  if (!given.certify) return {answer};
  const Certificate made = certify_exercise(exercise, call);
  if (made.checked) return {with_certification(answer, true, style)};
  return {with_certification(answer, false, style), ExitCode::Stopped,
          "ltlsplit: nothing was certified: " + made.stopped + '\n'};
}

/// The whole document, or nothing.
Report latex_report(const GenerateArguments& given, std::uint64_t count) {
  std::vector<Exercise> exercises;
  std::vector<Solution> solutions;
  const auto add = [&](const Exercise& exercise, Call& call) {
    exercises.push_back(exercise);
    if (given.certify) {
      const Certificate made = certify_exercise(exercise, call);
      if (!made.checked) throw GaveUp("nothing was certified: " + made.stopped);
    }
    if (given.no_answers) return;
    solutions.push_back(solve(exercise, *Method({}).make_checker(), call.environment().budget));
  };
  for (std::uint64_t done = 0; done < count; ++done)
    with_exercise(given, done + 1, add, given.certify);
  if (given.no_answers) return {latex_sheet(exercises)};
  return {latex_solutions(
      solutions, fmt::format("--trials {} {}{}", count, given.sheet.as_arguments(),
                             given.method.engine == Engine::Fast ? " --engine fast" : ""))};
}

}  // namespace

ExitCode run_generate(const GenerateArguments& arguments) {
  arguments.sheet.validate();
  const std::uint64_t count = arguments.trials.value_or(kUsualExercises);
  if (arguments.latex)
    return emit(report_of([&] { return latex_report(arguments, count); }, false));
  const auto report = [&](const Exercise& exercise, Call& call) {
    return exercise_report(arguments, exercise, call);
  };
  for (std::uint64_t done = 0; done < count; ++done) {
    const auto work = [&] { return with_exercise(arguments, done + 1, report, arguments.certify); };
    if (const ExitCode code = emit(report_of(work, arguments.json)); code != ExitCode::Yes)
      return code;
  }
  return ExitCode::Yes;
}

ExitCode run_mark(const MarkArguments& arguments) {
  const auto exercise_of = [&](std::uint64_t number) {
    return with_exercise(arguments, number,
                         [](const Exercise& exercise, Call&) { return exercise; });
  };
  const auto work = [&] {
    const Source file = arguments.file == "-" ? load_standard_input() : load_file(arguments.file);
    const Marking marking = mark_answers(file, arguments.sheet, arguments.trials, exercise_of);
    Report report{arguments.csv ? gradebook_csv(marking)
                                : marking_answer(marking, output_style(arguments.json))};
    for (const std::string& warning : marking.warnings)
      report.err += "ltlsplit: warning: " + warning + '\n';
    return report;
  };
  return emit(report_of(work, arguments.json));
}

}  // namespace ltlsplit::cli
