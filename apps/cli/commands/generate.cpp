#include <fmt/core.h>

#include "api/method.hpp"
#include "apps/cli/commands/trials.hpp"
#include "apps/cli/watchdog.hpp"
#include "ltl/io/text/printer.hpp"
#include "present/answers.hpp"
#include "present/json.hpp"
#include "proptests/generators/exercise.hpp"

namespace ltlsplit::cli {
namespace {

class GenerateCommand {
 public:
  explicit GenerateCommand(const GenerateArguments& given) : given_(given) {}

  ExitCode run() {
    validate();
    for (std::uint64_t done = 0; done < given_.trials; ++done) {
      const ExitCode code = emit(report_of([&] { return specification(done + 1); }, given_.json));
      if (code != ExitCode::Yes) return code;
    }
    return ExitCode::Yes;
  }

 private:
  void validate() const {
    constexpr std::uint64_t kMostVariables = 1000;
    constexpr std::uint64_t kMostOperatorsPerOutput = 50;
    if (std::max(given_.inputs, given_.outputs) > kMostVariables) {
      throw InputError(fmt::format("--inputs and --outputs can be at most {}", kMostVariables));
    }
    if (given_.blocks > given_.outputs) {
      throw InputError(fmt::format("--blocks {} needs as many --outputs, but there are only {}",
                                   given_.blocks, given_.outputs));
    }
    if (given_.size > kMostOperatorsPerOutput * given_.outputs) {
      throw InputError(fmt::format("--size can be at most {} for each output, so {} here",
                                   kMostOperatorsPerOutput,
                                   kMostOperatorsPerOutput * given_.outputs));
    }
  }

  Report specification(std::uint64_t number) const {
    const auto stopped = [json = given_.json](const std::string& reason) {
      return failure(reason, ExitCode::Stopped, json);
    };
    Watchdog watchdog(given_.limits, stopped);
    watchdog.progress(fmt::format("specification {} of {}", number, given_.trials));
    if (interrupt_pending()) return stopped(describe(Limit::Interrupt));
    Budget budget(watchdog.limits());
    FormulaStore store;
    Random random(trial_seed(given_.seed, number));
    const Dimensions dimensions{given_.inputs, given_.outputs,
                                given_.size > 0 ? given_.size : 3 * given_.outputs, given_.blocks};
    const auto exercise =
        make_exercise(store, random, dimensions, !given_.plain, *method_.make_checker(), budget);
    budget.check();
    if (!exercise) {
      return stopped(
          "found no formula whose partition could be proved; try more --blocks, fewer --outputs or "
          "--engine fast");
    }
    return {given_.json ? as_json(*exercise) : as_text(*exercise, number)};
  }

  std::string as_json(const Generated& exercise) const {
    Json line = specification_json(exercise.spec);
    if (given_.no_answers) return json_line(line);
    line["status"] = name_of(Status::Minimal);
    for (const Variables& block : exercise.planted) {
      line["blocks"].push_back(
          {{"outputs", names_json(block)}, {"minimal", true}, {"proof", "construction"}});
    }
    return json_line(line);
  }

  std::string as_text(const Generated& exercise, std::uint64_t number) const {
    const Specification& spec = exercise.spec;
    std::string text = fmt::format(
        "{}Specification {}\n  formula  {}\n  inputs   {}\n  outputs  {}\n", number > 1 ? "\n" : "",
        number, to_string(spec.formula), set_text(spec.inputs), set_text(spec.outputs));
    if (given_.no_answers) return text;
    text += "  answer  ";
    for (const Variables& block : exercise.planted) text += ' ' + set_text(block);
    return text + '\n';
  }

  GenerateArguments given_;
  Method method_{given_.method};
};

}  // namespace

ExitCode run_generate(const GenerateArguments& arguments) {
  return GenerateCommand(arguments).run();
}

}  // namespace ltlsplit::cli
