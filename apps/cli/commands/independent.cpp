#include "apps/cli/explain/blame.hpp"
#include "apps/cli/json.hpp"
#include "apps/cli/method_options.hpp"
#include "apps/cli/page/html_option.hpp"
#include "apps/cli/spec_command.hpp"
#include "apps/cli/text.hpp"
#include "ltl/io/reader.hpp"

namespace ltlsplit::cli {
namespace {

class IndependentCommand final : public SpecCommand {
 public:
  IndependentCommand() : SpecCommand(Sides::Needed) {}

  About about() const override {
    return {"independent", "--set OUTPUTS [OPTIONS] (-f FORMULA | FILE...)",
            "Is this set of outputs independent? If not, which traces show it?",
            "ltlsplit independent -f 'F(p -> X(a & b))' --ins p --set a"};
  }

 private:
  void add_own_options(Options& options) override {
    options.text("--set", "OUTPUTS", set_, "The set to test, as in a,b.");
    method_.add_algorithm_option(options);
    method_.add_engine_option(options);
    method_.add_checker_option(options);
    html_.add_option(options);
  }

  void prepare(const std::vector<Input>& inputs) override {
    if (!set_) throw InputError("name the outputs to test with --set, as in --set a,b");
    html_.prepare(inputs, method_);
    method_.validate();
  }

  Report answer(Job& job) override {
    unknown_if_stopped(job);
    const Variables V = within(job.spec.outputs, find_outputs(job.spec, *set_, "--set"));
    const auto checker = method_.make_checker();
    const auto tested = is_independent(job.spec, V, method_.algorithm(), {*checker, job.budget});
    if (tested.result == Independence::Unknown) return unknown(tested.reason);
    if (html_.wanted()) html_.write(job, independence_page(job.spec, V, tested.dependence));
    if (tested.result == Independence::Independent) {
      return {json() ? json_line({{"result", "independent"}, {"set", names_json(V)}})
                     : set_text(V) + " is independent.\n"};
    }
    if (!json()) {
      const Dependence shown = unrolled_to_failure(*tested.dependence, job.spec.formula);
      return {set_text(V) + " is dependent.\n\n" + dependence_text(job.spec, shown), ExitCode::No};
    }
    Json line{{"result", "dependent"}};
    line.update(dependence_json(job.spec, *tested.dependence));
    return {json_line(line), ExitCode::No};
  }

  std::optional<std::string> set_;
  MethodOptions method_;
  HtmlOption html_;
};

}  // namespace

std::unique_ptr<Command> make_independent_command() {
  return std::make_unique<IndependentCommand>();
}

}  // namespace ltlsplit::cli
