#include <fmt/core.h>

#include "api/certifying.hpp"
#include "apps/cli/commands/trials.hpp"
#include "present/answers.hpp"
#include "present/trials/exercises.hpp"
#include "proptests/generators/exercise.hpp"

namespace ltlsplit::cli {
namespace {

void validate(const GenerateArguments& given) {
  constexpr std::uint64_t kMostVariables = 1000;
  constexpr std::uint64_t kMostOperatorsPerOutput = 50;
  if (std::max(given.inputs, given.outputs) > kMostVariables) {
    throw InputError(fmt::format("--inputs and --outputs can be at most {}", kMostVariables));
  }
  if (given.blocks > given.outputs) {
    throw InputError(fmt::format("--blocks {} needs as many --outputs, but there are only {}",
                                 given.blocks, given.outputs));
  }
  if (given.size > kMostOperatorsPerOutput * given.outputs) {
    throw InputError(fmt::format("--size can be at most {} for each output, so {} here",
                                 kMostOperatorsPerOutput, kMostOperatorsPerOutput * given.outputs));
  }
}

Report exercise_report(const GenerateArguments& given, std::uint64_t number) {
  const auto stopped = [json = given.json](const std::string& reason) {
    return failure(reason, ExitCode::Stopped, json);
  };
  Watchdog watchdog(given.limits, stopped);
  watchdog.progress(fmt::format("specification {} of {}", number, given.trials));
  if (interrupt_pending()) return stopped(describe(Limit::Interrupt));
  Budget budget(watchdog.limits());
  FormulaStore store;
  Random random(trial_seed(given.seed, number));
  const Dimensions dimensions{given.inputs, given.outputs,
                              given.size > 0 ? given.size : 3 * given.outputs, given.blocks};
  Call call(Method(given.method), budget, given.certify);
  const Environment search = call.environment();
  const auto exercise =
      make_exercise(store, random, dimensions, !given.plain, search.checker, search.budget);
  search.budget.check();
  if (!exercise) {
    return stopped(
        "found no formula whose partition could be proved; try more --blocks, fewer --outputs or "
        "--engine fast");
  }
  const Style style = output_style(given.json);
  const std::string answer = exercise_answer(*exercise, number, !given.no_answers, style);
  if (!given.certify) return {answer};
  const Certificate made =
      certify(exercise->spec, IndependentSets{exercise->planted, true}, call, true);
  if (made.checked) return {with_certification(answer, true, style)};
  return {with_certification(answer, false, style), ExitCode::Stopped,
          "ltlsplit: nothing was certified: " + made.stopped + '\n'};
}

}  // namespace

ExitCode run_generate(const GenerateArguments& arguments) {
  validate(arguments);
  for (std::uint64_t done = 0; done < arguments.trials; ++done) {
    const ExitCode code =
        emit(report_of([&] { return exercise_report(arguments, done + 1); }, arguments.json));
    if (code != ExitCode::Yes) return code;
  }
  return ExitCode::Yes;
}

}  // namespace ltlsplit::cli
