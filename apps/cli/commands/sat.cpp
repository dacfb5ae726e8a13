#include "apps/cli/json.hpp"
#include "apps/cli/method_options.hpp"
#include "apps/cli/page/html_option.hpp"
#include "apps/cli/spec_command.hpp"
#include "apps/cli/terminal.hpp"
#include "apps/cli/text.hpp"
#include "ltl/io/text/word.hpp"

namespace ltlsplit::cli {
namespace {

class SatCommand final : public SpecCommand {
 public:
  SatCommand() : SpecCommand(Sides::Optional) {}

  About about() const override {
    return {"sat", "[OPTIONS] (-f FORMULA | FILE...)",
            "Is the formula satisfiable, and by which lasso?",
            "ltlsplit sat -f 'q & ((p & a) U !q) & G F !a'"};
  }

 private:
  void add_own_options(Options& options) override {
    method_.add_engine_option(options);
    method_.add_checker_option(options);
    html_.add_option(options);
  }

  void prepare(const std::vector<Input>& inputs) override {
    html_.prepare(inputs, method_);
    method_.validate();
  }

  Report answer(Job& job) override {
    unknown_if_stopped(job);
    const Answer found = method_.make_checker()->check(job.spec.formula, job.budget);
    if (found.verdict == Verdict::Unknown) return unknown(found.reason);
    if (html_.wanted()) html_.write(job, satisfiability_page(job.spec, found));
    if (found.verdict == Verdict::Unsatisfiable) {
      return {json() ? json_line({{"result", "unsat"}}) : "Unsatisfiable.\n", ExitCode::No};
    }
    const Variables variables = job.spec.variables();
    if (json())
      return {json_line({{"result", "sat"}, {"model", lasso_json(found.model, variables)}})};
    return {"Satisfiable, by " + printable(to_word(found.model, variables)) + "\n\n" +
            trace_table({{"", found.model, variables}})};
  }

  MethodOptions method_;
  HtmlOption html_;
};

}  // namespace

std::unique_ptr<Command> make_sat_command() { return std::make_unique<SatCommand>(); }

}  // namespace ltlsplit::cli
