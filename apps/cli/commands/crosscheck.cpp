#include <fmt/core.h>

#include "apps/cli/commands/trials.hpp"
#include "apps/cli/crosscheck/tally.hpp"
#include "apps/cli/crosscheck/trial.hpp"
#include "apps/cli/workers.hpp"

namespace ltlsplit::cli {
namespace {

class CrosscheckCommand {
 public:
  explicit CrosscheckCommand(const CrosscheckArguments& given) : given_(given) {}

  ExitCode run() {
    return emit(report_of([this] { return crosscheck(); }, given_.json));
  }

 private:
  static constexpr std::uint64_t kDefaultTrials = 100;
  static constexpr double kDefaultSeconds = 10;

  Report crosscheck() {
    if (int{given_.solver.has_value()} + int{given_.translator.has_value()} +
            int{given_.decomposer.has_value()} !=
        1) {
      throw InputError("give exactly one of --solver, --translator and --decomposer");
    }
    if (given_.decomposer && given_.ask)
      throw InputError("--ask is for --solver and --translator only");
    const std::string tool = given_.solver       ? *given_.solver
                             : given_.translator ? *given_.translator
                                                 : *given_.decomposer;
    if (tool.empty()) throw InputError("the tool's command is empty");
    const auto make_judge = given_.solver       ? make_solver_judge
                            : given_.translator ? make_translator_judge
                                                : make_decomposer_judge;
    const std::unique_ptr<Judge> judge = make_judge(tool, method_);
    const Plan plan = make_plan(tool, *judge);

    Tally tally;
    const auto finished = [&](std::size_t /*trial*/, const Report& report,
                              const std::string& died) {
      print_error(report.err);
      const std::string news = tally.add(report, died);
      if (!given_.json) print(news);
    };
    const std::size_t count = !plan.inputs.empty() ? plan.inputs.size()
                              : given_.trials > 0  ? given_.trials
                                                   : kDefaultTrials;
    const auto run_task = [&](std::size_t trial) { return run_trial(plan, trial); };
    if (run_in_workers({count, run_task, finished, "trials"}, given_.jobs) < count)
      tally.note_interrupt();
    return tally.summary(tool, given_.json);
  }

  Plan make_plan(const std::string& tool, const Judge& judge) const {
    const bool needs_sides =
        given_.decomposer || given_.ask.value_or(Ask::Formulas) != Ask::Formulas;
    std::vector<Input> inputs =
        given_.sources.empty()
            ? std::vector<Input>{}
            : inputs_of(given_.sources,
                        needs_sides ? InputsAndOutputs::Needed : InputsAndOutputs::Optional);
    if (!inputs.empty() && given_.trials > 0) {
      throw InputError(
          "--trials counts random trials; each specification that you give is one trial");
    }
    const Role role = given_.solver       ? Role::Solver
                      : given_.translator ? Role::Translator
                                          : Role::Decomposer;
    const Ask ask = given_.ask.value_or(inputs.empty() ? Ask::Both : Ask::Formulas);
    const char* option = given_.solver       ? "--solver"
                         : given_.translator ? "--translator"
                                             : "--decomposer";
    std::vector<std::string> replay{"ltlsplit", "crosscheck", option, tool};
    if (given_.limits.timeout > kDefaultSeconds)
      replay.push_back(fmt::format("--timeout={}", *given_.limits.timeout));
    if (method_.engine() == Engine::Fast) replay.emplace_back("--engine=fast");
    const LimitOptions limits{given_.limits.timeout.value_or(kDefaultSeconds),
                              given_.limits.memory_mib};
    return {role, judge, method_, ask, given_.seed, std::move(inputs), limits, std::move(replay)};
  }

  CrosscheckArguments given_;
  Method method_{given_.method};
};

}  // namespace

ExitCode run_crosscheck(const CrosscheckArguments& arguments) {
  return CrosscheckCommand(arguments).run();
}

}  // namespace ltlsplit::cli
