#include <fmt/core.h>

#include "apps/cli/command.hpp"
#include "apps/cli/crosscheck/tally.hpp"
#include "apps/cli/crosscheck/trial.hpp"
#include "apps/cli/workers.hpp"

namespace ltlsplit::cli {
namespace {

class CrosscheckCommand final : public Command {
 public:
  CrosscheckCommand() { method_.default_to_paper(); }

  About about() const override {
    return {"crosscheck", "(--solver | --translator | --decomposer) TOOL [OPTIONS] [FILE...]",
            "Does another tool agree with this one?",
            "ltlsplit crosscheck --translator 'ltlsplit translate -' --trials 20"};
  }

  void add_options(Options& options) override {
    options.text("--solver", "TOOL", solver_,
                 "spot, nusmv, black, aalta, or a shell command that reads a formula and prints "
                 "sat or unsat.");
    options.text("--translator", "TOOL", translator_,
                 "lbt, or a shell command that reads a formula and prints a Büchi or generalised "
                 "Büchi automaton in HOA.");
    options.text("--decomposer", "TOOL", decomposer_,
                 "A shell command that reads a line as 'convert --json' prints it, and prints one "
                 "as 'decompose --json' does.");
    options.number("--trials", "N", trials_, 1,
                   "How many random trials to run; 100 by default. With files or -f, each "
                   "specification is one trial.");
    options.number("--seed", "N", seed_, 0, "The same seed gives the same trials; 1 by default.");
    options.choice("--ask", ask_,
                   {{"formulas", Ask::Formulas}, {"queries", Ask::Queries}, {"both", Ask::Both}},
                   "Give a solver or translator the formulas themselves, or the queries that NDC "
                   "asks about them. By default both in random trials, and your own formulas as "
                   "they are.");
    method_.add_engine_option(options);
    sources_.add_options(options);
    options.seconds("--timeout", limits_.timeout,
                    "For each run of the tool, and for our own work on it; 10 by default.");
    options.number("--memory-limit", "MIB", limits_.memory_mib, 1,
                   "For each run of the tool, and for our own work on it.");
    options.number("-j,--jobs", "N", jobs_, 1, "Run this many trials at a time.");
    options.flag("--json", json_, "Print one line of JSON, with every disagreement.");
  }

  ExitCode run() override {
    return emit(report_of([this] { return crosscheck(); }, json_));
  }

 private:
  static constexpr std::uint64_t kDefaultTrials = 100;
  static constexpr double kDefaultSeconds = 10;

  Report crosscheck() {
    if (int{solver_.has_value()} + int{translator_.has_value()} + int{decomposer_.has_value()} !=
        1) {
      throw InputError("give exactly one of --solver, --translator and --decomposer");
    }
    if (decomposer_ && ask_) throw InputError("--ask is for --solver and --translator only");
    method_.validate();
    const std::string tool = solver_ ? *solver_ : translator_ ? *translator_ : *decomposer_;
    if (tool.empty()) throw InputError("the tool's command is empty");
    const auto make_judge = solver_       ? make_solver_judge
                            : translator_ ? make_translator_judge
                                          : make_decomposer_judge;
    const std::unique_ptr<Judge> judge = make_judge(tool, method_);
    const Plan plan = make_plan(tool, *judge);

    Tally tally;
    const auto finished = [&](std::size_t /*trial*/, const Report& report,
                              const std::string& died) {
      print_error(report.err);
      const std::string news = tally.add(report, died);
      if (!json_) print(news);
    };
    const std::size_t count = !plan.inputs.empty() ? plan.inputs.size()
                              : trials_ > 0        ? trials_
                                                   : kDefaultTrials;
    const auto run_task = [&](std::size_t trial) { return run_trial(plan, trial); };
    if (run_in_workers({count, run_task, finished, "trials"}, jobs_) < count)
      tally.note_interrupt();
    return tally.summary(tool, json_);
  }

  Plan make_plan(const std::string& tool, const Judge& judge) const {
    const bool needs_sides = decomposer_ || ask_.value_or(Ask::Formulas) != Ask::Formulas;
    std::vector<Input> inputs =
        sources_.empty() ? std::vector<Input>{}
                         : sources_.inputs(needs_sides ? Sides::Needed : Sides::Optional);
    if (!inputs.empty() && trials_ > 0) {
      throw InputError(
          "--trials counts random trials; each specification that you give is one trial");
    }
    const Role role = solver_ ? Role::Solver : translator_ ? Role::Translator : Role::Decomposer;
    const Ask ask = ask_.value_or(inputs.empty() ? Ask::Both : Ask::Formulas);
    const char* option = solver_ ? "--solver" : translator_ ? "--translator" : "--decomposer";
    std::vector<std::string> replay{"ltlsplit", "crosscheck", option, tool};
    if (limits_.timeout > kDefaultSeconds)
      replay.push_back(fmt::format("--timeout={}", *limits_.timeout));
    if (method_.engine() == Engine::Fast) replay.emplace_back("--engine=fast");
    const LimitOptions limits{limits_.timeout.value_or(kDefaultSeconds), limits_.memory_mib};
    return {role, judge, method_, ask, seed_, std::move(inputs), limits, std::move(replay)};
  }

  std::optional<std::string> solver_;
  std::optional<std::string> translator_;
  std::optional<std::string> decomposer_;
  /// 0 if not given.
  std::uint64_t trials_ = 0;
  std::uint64_t seed_ = 1;
  std::optional<Ask> ask_;
  MethodOptions method_;
  Sources sources_;
  LimitOptions limits_;
  std::uint64_t jobs_ = 1;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> make_crosscheck_command() { return std::make_unique<CrosscheckCommand>(); }

}  // namespace ltlsplit::cli
