// Each trial runs in a worker, which sends one line of JSON: the trial written out, or the news
// that it was interrupted or that the tool is missing.
#include "present/trials/crosscheck.hpp"

#include <fmt/core.h>

#include "api/crosschecking.hpp"
#include "apps/cli/commands/trials.hpp"
#include "apps/cli/outside/tools.hpp"
#include "apps/cli/spec_command.hpp"
#include "apps/cli/workers.hpp"
#include "present/answers.hpp"
#include "present/json.hpp"
#include "proptests/certified.hpp"
#include "proptests/generators/operators.hpp"

namespace ltlsplit::cli {
namespace {

constexpr std::uint64_t kDefaultTrials = 100;
constexpr std::size_t kDefaultSize = 8;
constexpr std::size_t kLargestSize = 100'000;
constexpr double kDefaultSeconds = 10;

Report sent(const WrittenTrial& trial) {
  return {json_line({{"trial", {trial.agreement, trial.identity, trial.account}}})};
}

Report unfinished_trial(const std::string& reason) {
  if (reason == describe(Limit::Interrupt)) return {json_line({{"interrupted", true}})};
  return sent({Agreement::ReferenceLimit});
}

class Crosscheck {
 public:
  explicit Crosscheck(const CrosscheckArguments& given) : given_(given) {
    int tools = 0;
    for (const auto& [role, option, tool] :
         {std::tuple(Role::Solver, "--solver", given.solver),
          std::tuple(Role::Translator, "--translator", given.translator),
          std::tuple(Role::Decomposer, "--decomposer", given.decomposer)}) {
      if (!tool) continue;
      ++tools;
      role_ = role;
      tool_name_ = *tool;
      replay_ = {"ltlsplit", "crosscheck", option, *tool};
    }
    if (tools != 1) throw InputError("give exactly one of --solver, --translator and --decomposer");
    if (given.decomposer && given.ask) {
      throw InputError("--ask is for --solver and --translator only");
    }
    if (tool_name_.empty()) throw InputError("the tool's command is empty");
    tool_ = outside_tool(role_, {tool_name_, given.placeholders, given.to});
    if (given.placeholders) replay_.emplace_back("--placeholders");
    if (given.to) replay_.push_back(fmt::format("--to={}", dialect_of(*given.to).option));
    choose_formulas();
    if (seconds_ > kDefaultSeconds) replay_.push_back(fmt::format("--timeout={}", seconds_));
    if (method_.engine() == Engine::Fast) replay_.emplace_back("--engine=fast");
    if (given.certify) replay_.emplace_back("--certify");
    if (given.sources.empty()) return;
    const bool needs_lists = given.decomposer || given.ask.value_or(Ask::Formulas) != Ask::Formulas;
    inputs_ = inputs_of(given.sources,
                        needs_lists ? InputsAndOutputs::Needed : InputsAndOutputs::Optional);
    if (given.trials > 0) {
      throw InputError(
          "--trials counts random trials; each specification that you give is one trial");
    }
  }

  Report run() {
    const std::size_t count = !inputs_.empty()    ? inputs_.size()
                              : given_.trials > 0 ? given_.trials
                                                  : kDefaultTrials;
    const Tasks tasks{count, [this](std::size_t i) { return emit(trial(i)); },
                      [this](std::size_t, const Report& report, const std::string& died) {
                        receive(report, died);
                      },
                      "trials"};
    if (run_in_workers(tasks, given_.jobs) < count) tally_.interrupted = true;

    Report report;
    const auto trouble = [](const std::string& what) {
      return failure(what, ExitCode::Stopped, false);
    };
    if (tally_.count(Agreement::Disagreed) > 0) {
      report.code = ExitCode::No;
    } else if (const std::size_t failures = tally_.count(Agreement::ToolFailed); failures > 0) {
      report = trouble(fmt::format("'{}' failed in {}", tool_name_, counted(failures, "trial")));
    } else if (tally_.decided() == 0 && tally_.trials() > 0) {
      report = trouble("no trial of '" + tool_name_ + "' was decided, so this run shows nothing");
    }
    report.code = std::max(
        {report.code, worst_error_, tally_.interrupted ? ExitCode::Stopped : ExitCode::Yes});
    report.out = tally_.summary();
    return report;
  }

 private:
  void choose_formulas() {
    if (!given_.operators && given_.size == 0) return;
    if (given_.decomposer || !given_.sources.empty() ||
        given_.ask.value_or(Ask::Formulas) != Ask::Formulas) {
      throw InputError(
          "--size and --operators are for the random formulas of a solver or translator");
    }
    if (given_.size > kLargestSize)
      throw InputError(fmt::format("--size is at most {}", kLargestSize));
    size_ = given_.size > 0 ? given_.size : kDefaultSize;
    if (given_.operators) operators_ = read_operators(*given_.operators);
  }

  std::unique_ptr<ModelChecker> make_checker() const {
    auto checker = method_.make_checker(given_.certify);
    return given_.certify ? with_certified_refutations(std::move(checker)) : std::move(checker);
  }

  Report trial(std::size_t i) const {
    FormulaStore store;
    Watchdog watchdog({std::nullopt, given_.limits.memory_mib}, unfinished_trial, false);
    const Judge judge{
        role_, tool_, [this] { return make_checker(); }, {watchdog.limits(), seconds_}, operators_};
    const TrialOrigin origin{role_, i + 1, inputs_.empty() ? "" : inputs_[i].name, replay_};
    const auto report_on = [&](const Case& found) {
      return sent(written_trial(found, origin, style_));
    };
    const auto keep_safe = [&](const Case& so_far) {
      watchdog.if_stopped([report = report_on(so_far)](const std::string&) { return report; });
    };
    try {
      Report report;
      const auto stopped = stop_reason([&] {
        const Questions questions =
            inputs_.empty() ? random_questions(store, given_.seed, i,
                                               given_.ask.value_or(Ask::Both), size_, judge)
                            : questions_about(read_and_warn(inputs_[i], store),
                                              given_.ask.value_or(Ask::Formulas), judge);
        Case found = run_trial(questions, judge, keep_safe);
        found.certificate = certificate_of_case(found, method_, judge.allowance);
        report = report_on(found);
      });
      return stopped ? unfinished_trial(*stopped) : report;
    } catch (const MissingTool& missing) {
      return {error_line(missing.what()), ExitCode::BadInput};
    }
  }

  void receive(const Report& report, const std::string& died) {
    print_error(report.err);
    if (!died.empty()) print_error("ltlsplit: a trial ended with the signal '" + died + "'\n");
    const Json line = Json::parse(report.out, nullptr, false);
    if (line.contains("error")) throw InputError(line["error"].get<std::string>());
    if (line.contains("trial")) {
      print(tally_.add({line["trial"][0], line["trial"][1], line["trial"][2]}));
    } else if (line.contains("interrupted")) {
      tally_.interrupted = true;
    } else if (report.code == ExitCode::Stopped) {
      tally_.add({Agreement::ReferenceLimit});
    } else {
      tally_.errors.push_back(died.empty() ? report.err : died);
      worst_error_ = std::max(worst_error_, report.code);
    }
  }

  const CrosscheckArguments& given_;
  const Method method_{given_.method};
  const Style style_ = output_style(given_.json);
  const double seconds_ = given_.limits.timeout.value_or(kDefaultSeconds);
  Role role_ = Role::Solver;
  std::string tool_name_;
  Tool tool_;
  std::size_t size_ = 0;
  std::vector<Op> operators_;
  std::vector<std::string> replay_;
  /// One for each trial; empty for random trials.
  std::vector<Input> inputs_;
  Tally tally_{style_};
  ExitCode worst_error_ = ExitCode::Yes;
};

}  // namespace

ExitCode run_crosscheck(const CrosscheckArguments& arguments) {
  return emit(report_of([&] { return Crosscheck(arguments).run(); }, arguments.json));
}

}  // namespace ltlsplit::cli
