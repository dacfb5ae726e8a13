#include <fmt/core.h>

#include "apps/cli/command.hpp"
#include "apps/cli/json.hpp"
#include "apps/cli/method_options.hpp"
#include "apps/cli/text.hpp"
#include "apps/cli/watchdog.hpp"
#include "ltl/io/text/printer.hpp"
#include "proptests/generators/exercise.hpp"

namespace ltlsplit::cli {
namespace {

class GenerateCommand final : public Command {
 public:
  GenerateCommand() { method_.default_to_paper(); }

  About about() const override {
    return {"generate", "[OPTIONS]", "What are some random specifications, with their answers?",
            "ltlsplit generate --trials 3 --inputs 1 --outputs 4 --blocks 2"};
  }

  void add_options(Options& options) override {
    options.number("--trials", "N", trials_, 1, "How many specifications. By default 5.");
    options.number("--seed", "N", seed_, 0, "The same seed gives the same ones. By default 1.");
    options.number("--inputs", "N", inputs_, 0, "Inputs of each. By default 1.");
    options.number("--outputs", "N", outputs_, 1, "Outputs of each. By default 4.");
    options.number("--blocks", "N", blocks_, 1,
                   "Minimal independent sets of each. By default random.");
    options.number("--size", "N", size_, 1,
                   "About this many operators, before the blocks are hidden. By default three for "
                   "each output.");
    options.flag("--plain", plain_, "Do not hide the blocks: write one conjunct for each.");
    options.flag("--no-answers", no_answers_,
                 "Leave out the partitions, as for an exercise sheet.");
    method_.add_engine_option(options);
    options.seconds("--timeout", limits_.timeout, "Stop after this long, for each specification.");
    options.number("--memory-limit", "MIB", limits_.memory_mib, 1, "Stop at this much memory.");
    options.flag("--json", json_, "Print one line of JSON for each specification.");
  }

  ExitCode run() override {
    validate();
    for (std::uint64_t done = 0; done < trials_; ++done) {
      const ExitCode code = emit(report_of([&] { return specification(done + 1); }, json_));
      if (code != ExitCode::Yes) return code;
    }
    return ExitCode::Yes;
  }

 private:
  void validate() const {
    constexpr std::uint64_t kMostVariables = 1000;
    constexpr std::uint64_t kMostOperatorsPerOutput = 50;
    if (std::max(inputs_, outputs_) > kMostVariables) {
      throw InputError(fmt::format("--inputs and --outputs can be at most {}", kMostVariables));
    }
    if (blocks_ > outputs_) {
      throw InputError(fmt::format("--blocks {} needs as many --outputs, but there are only {}",
                                   blocks_, outputs_));
    }
    if (size_ > kMostOperatorsPerOutput * outputs_) {
      throw InputError(fmt::format("--size can be at most {} for each output, so {} here",
                                   kMostOperatorsPerOutput, kMostOperatorsPerOutput * outputs_));
    }
  }

  Report specification(std::uint64_t number) const {
    const auto stopped = [json = json_](const std::string& reason) {
      return failure(reason, ExitCode::Stopped, json);
    };
    Watchdog watchdog(limits_, stopped);
    watchdog.progress(fmt::format("specification {} of {}", number, trials_));
    if (interrupt_pending()) return stopped(describe(Limit::Interrupt));
    Budget budget(watchdog.limits());
    FormulaStore store;
    Random random(trial_seed(seed_, number));
    const Dimensions dimensions{inputs_, outputs_, size_ > 0 ? size_ : 3 * outputs_, blocks_};
    const auto exercise =
        make_exercise(store, random, dimensions, !plain_, *method_.make_checker(), budget);
    budget.check();
    if (!exercise) {
      return stopped(
          "found no formula whose partition could be proved; try more --blocks, fewer --outputs or "
          "--engine fast");
    }
    return {json_ ? as_json(*exercise) : as_text(*exercise, number)};
  }

  std::string as_json(const Generated& exercise) const {
    Json line = specification_json(exercise.spec);
    if (no_answers_) return json_line(line);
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
    if (no_answers_) return text;
    text += "  answer  ";
    for (const Variables& block : exercise.planted) text += ' ' + set_text(block);
    return text + '\n';
  }

  std::uint64_t trials_ = 5;
  std::uint64_t seed_ = 1;
  std::uint64_t inputs_ = 1;
  std::uint64_t outputs_ = 4;
  /// These two are 0 unless given.
  std::uint64_t blocks_ = 0;
  std::uint64_t size_ = 0;
  bool plain_ = false;
  bool no_answers_ = false;
  bool json_ = false;
  MethodOptions method_;
  LimitOptions limits_;
};

}  // namespace

std::unique_ptr<Command> make_generate_command() { return std::make_unique<GenerateCommand>(); }

}  // namespace ltlsplit::cli
