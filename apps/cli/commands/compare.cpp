#include "apps/cli/commands/commands.hpp"
#include "ltl/vectors.hpp"

namespace ltlsplit::cli {

ExitCode run_compare(const CompareArguments& arguments) {
  std::vector<Input> two = inputs_of(arguments.sources, InputsAndOutputs::Optional);
  if (two.size() != 2 || !arguments.sources.guarantees.empty()) {
    throw InputError(
        "compare takes two specifications, each a file or -f FORMULA; to test for validity, let "
        "the second be -f true");
  }
  if (arguments.is_reversed) std::swap(two[0], two[1]);
  // The job's specification is the first, over the variables of both.
  Formula second;
  const auto read_both = [&](FormulaStore& store, std::vector<std::string>& warnings) {
    const Specification a = two[0].read(store, warnings);
    const Specification b = two[1].read(store, warnings);
    second = b.formula;
    return Specification{a.formula, {}, a.variables() + without(b.variables(), a.variables())};
  };
  const SpecCommand command(arguments, {{two[0].name + " and " + two[1].name, read_both}});
  const Method method = command.method();
  return command.answer_each([&](Job& job) {
    job.watchdog.if_stopped([style = job.style](const std::string& reason) {
      return Report{unknown_answer(reason, style), ExitCode::Stopped};
    });
    Call call = job.call(method);
    const Comparison found = call.compare(job.spec.formula, second);
    const ExitCode code = found.result == Comparison::Result::Equivalent ? ExitCode::Yes
                          : found.result == Comparison::Result::Unknown  ? ExitCode::Stopped
                                                                         : ExitCode::No;
    return job.certified({comparison_answer(found, job.spec.variables(), job.style), code}, call,
                         assertion_of(second, found));
  });
}

}  // namespace ltlsplit::cli
