#include "apps/cli/commands/commands.hpp"

namespace ltlsplit::cli {
namespace {

/// Keeps the watchdog up to date with the blocks that are proved so far.
class BlockProgress final : public Observer {
 public:
  BlockProgress(const Job& job, Details details) : job_(job), details_(details) {}

  void progressed(const Decomposition& so_far) override {
    std::size_t settled = 0;
    std::size_t left = 0;
    for (const Block& block : so_far.blocks) {
      settled += block.minimal ? 1 : 0;
      left += block.minimal ? 0 : block.outputs.size();
    }
    job_.watchdog.progress(counted(settled, "block") + " settled, " + counted(left, "output") +
                           " left");
    job_.watchdog.if_stopped([&spec = job_.spec, details = details_, style = job_.style,
                              blocks = so_far.blocks](const std::string& reason) {
      const Decomposition proved{Status::Independent, blocks, {}, reason};
      return Report{decomposition_answer(spec, proved, details, style), ExitCode::Stopped};
    });
  }

 private:
  const Job& job_;
  Details details_;
};

}  // namespace

ExitCode run_decompose(const DecomposeArguments& arguments) {
  const SpecCommand command(arguments, InputsAndOutputs::Needed);
  const Method method = command.method();
  return command.answer_each([&](Job& job) {
    BlockProgress progress(job, arguments.details);
    progress.progressed(make_decomposition(job.spec, Status::Independent, {}));
    Call call = job.call(method);
    const Decomposition result = call.decompose(job.spec, &progress);
    const Report report =
        job.certified({decomposition_answer(job.spec, result, arguments.details, job.style),
                       code_of(result.status, !result.stopped.empty())},
                      call, assertion_of(result));
    const bool all_alone = result.blocks.size() == job.spec.outputs.size();
    return all_alone && report.code == ExitCode::Yes ? job.warned_if_vacuous(report) : report;
  });
}

}  // namespace ltlsplit::cli
