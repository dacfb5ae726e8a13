#include <fmt/core.h>

#include "apps/cli/explain/blame.hpp"
#include "apps/cli/json.hpp"
#include "apps/cli/method_options.hpp"
#include "apps/cli/spec_command.hpp"
#include "apps/cli/text.hpp"

namespace ltlsplit::cli {
namespace {

double seconds_of(const Phase& phase) { return std::chrono::duration<double>(phase.time).count(); }

class DecomposeCommand final : public SpecCommand, private Observer {
 public:
  DecomposeCommand() : SpecCommand(Sides::Needed) {}

  About about() const override {
    return {"decompose", "[OPTIONS] (-f FORMULA | FILE...)",
            "What are the minimal independent sets of outputs?",
            "ltlsplit decompose -f 'G((p -> X(t | v)) & (!p -> X(w | x)))' --ins p"};
  }

 private:
  void add_own_options(Options& options) override {
    method_.add_algorithm_option(options);
    method_.add_engine_option(options);
    method_.add_checker_option(options);
    options.flag("--traces", traces_,
                 "Show the checked traces that tie each set's outputs together.");
    options.flag("--stats", stats_, "Show queries, states and time by phase.");
  }

  void prepare(const std::vector<Input>& /*inputs*/) override { method_.validate(); }

  Report answer(Job& job) override {
    job_ = &job;
    progressed(make_decomposition(job.spec, Status::Independent, {}));
    const auto checker = method_.make_checker();
    return report(job.spec, decompose(job.spec, method_.algorithm(), {*checker, job.budget, this}));
  }

  void progressed(const Decomposition& so_far) override {
    std::size_t settled = 0;
    std::size_t left = 0;
    for (const Block& block : so_far.blocks)
      (block.minimal ? ++settled : left += block.outputs.size());
    job_->watchdog.progress(counted(settled, "block") + " settled, " + counted(left, "output") +
                            " left");
    job_->watchdog.if_stopped(
        [this, &spec = job_->spec, blocks = so_far.blocks](const std::string& reason) {
          return report(spec, {Status::Independent, blocks, {}, reason});
        });
  }

  Report report(const Specification& spec, const Decomposition& result) const {
    const ExitCode code = !result.stopped.empty()                  ? ExitCode::Stopped
                          : result.status == Status::Unsatisfiable ? ExitCode::No
                                                                   : ExitCode::Yes;
    return {json() ? json_line(as_json(spec, result)) : as_text(spec, result), code};
  }

  Json as_json(const Specification& spec, const Decomposition& result) const {
    Json line = decomposition_json(spec, result);
    for (const Phase& phase : stats_ ? result.phases : std::vector<Phase>{}) {
      line["stats"][phase.name] = {
          {"queries", phase.queries}, {"states", phase.states}, {"seconds", seconds_of(phase)}};
    }
    if (!traces_) return line;
    line["links"] = Json::array();
    for (const Link& link : result.links) {
      line["links"].push_back(dependence_json(spec, link.traces));
      line["links"].back()["linked"] = names_json(link.linked);
    }
    return line;
  }

  std::string as_text(const Specification& spec, const Decomposition& result) const {
    std::string text = decomposition_text(result);
    if (stats_) {
      text += "\n  phase      queries     states    seconds\n";
      for (const Phase& phase : result.phases) {
        text += fmt::format("  {:7} {:10} {:10} {:10.3f}\n", phase.name, phase.queries,
                            phase.states, seconds_of(phase));
      }
    }
    if (!traces_) return text;
    for (const Link& link : result.links) {
      text += fmt::format("\nWhat ties {} to {}:\n\n{}", set_text(link.linked),
                          set_text(link.traces.set),
                          dependence_text(spec, unrolled_to_failure(link.traces, spec.formula)));
    }
    return text;
  }

  MethodOptions method_;
  bool traces_ = false;
  bool stats_ = false;
  Job* job_ = nullptr;
};

}  // namespace

std::unique_ptr<Command> make_decompose_command() { return std::make_unique<DecomposeCommand>(); }

}  // namespace ltlsplit::cli
