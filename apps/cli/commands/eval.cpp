#include <fmt/core.h>

#include "apps/cli/explain/blame.hpp"
#include "apps/cli/json.hpp"
#include "apps/cli/page/html_option.hpp"
#include "apps/cli/spec_command.hpp"
#include "apps/cli/terminal.hpp"
#include "apps/cli/text.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/word.hpp"

namespace ltlsplit::cli {
namespace {

class EvalCommand final : public SpecCommand {
 public:
  EvalCommand() : SpecCommand(Sides::Optional) {}

  About about() const override {
    return {"eval", "--word LASSO [OPTIONS] (-f FORMULA | FILE...)",
            "Does this lasso satisfy the formula?",
            "ltlsplit eval -f 'G(p -> X a)' --word 'p & !a; cycle{a}'"};
  }

 private:
  void add_own_options(Options& options) override {
    options.text("--word", "LASSO", word_,
                 "The lasso, as in 'p & !a; cycle{a}'. Unmentioned variables are false.");
    html_.add_option(options);
  }

  void prepare(const std::vector<Input>& inputs) override {
    if (!word_) throw InputError("give the lasso with --word, as in --word 'p & !a; cycle{a}'");
    html_.prepare(inputs);
  }

  Report answer(Job& job) override {
    unknown_if_stopped(job);
    const Formula f = job.spec.formula;
    const Variables variables = job.spec.variables();
    const Lasso lasso = parse_word(f.store(), *word_);
    const bool model = satisfies(lasso, f);
    if (html_.wanted()) html_.write(job, evaluation_page(job.spec, lasso));
    Report report{"", model ? ExitCode::Yes : ExitCode::No, stray_warning(lasso, variables)};
    if (json()) {
      report.out = json_line(
          {{"result", model ? "model" : "not-model"}, {"word", lasso_json(lasso, variables)}});
      return report;
    }
    const Lasso shown = unrolled_to_failure(lasso, f);
    std::optional<std::size_t> step;
    report.out = "A model.\n";
    if (!model) {
      const Failure failed = locate_failure(shown, f);
      step = failed.position;
      report.out = fmt::format("No model: at step {} it breaks {}\n", *step,
                               printable(to_string(failed.subformula)));
    }
    report.out += "\n" + trace_table({{"", shown, variables}}, step) +
                  "\nA variable that a letter does not mention is false.\n";
    return report;
  }

  static std::string stray_warning(const Lasso& lasso, const Variables& variables) {
    Letter strays;
    for (const Letter& letter : lasso.letters) {
      for (Formula variable : without(letter, variables)) assign(strays, variable, true);
    }
    if (strays.empty()) return "";
    return "ltlsplit: warning: --word sets " + set_text(strays) +
           ", which the specification does not have\n";
  }

  std::optional<std::string> word_;
  HtmlOption html_;
};

}  // namespace

std::unique_ptr<Command> make_eval_command() { return std::make_unique<EvalCommand>(); }

}  // namespace ltlsplit::cli
