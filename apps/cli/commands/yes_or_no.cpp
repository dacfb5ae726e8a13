// The commands whose answer is yes, no or unknown: independent, verify, sat and eval.
#include "api/partitions.hpp"
#include "apps/cli/commands/commands.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/output_sets.hpp"
#include "ltl/io/text/word.hpp"
#include "present/page/answers.hpp"

namespace ltlsplit::cli {
namespace {

ExitCode yes_if(bool yes) { return yes ? ExitCode::Yes : ExitCode::No; }

/// The report for a question that is not answered. The watchdog gets it too.
StopReport unknown_if_stopped(const Job& job) {
  StopReport unknown = [style = job.style](const std::string& reason) {
    return Report{unknown_answer(reason, style), ExitCode::Stopped};
  };
  job.watchdog.if_stopped(unknown);
  return unknown;
}

/// These answers have no place to say that the fast engine took over, so standard error does.
void write_noted_page(const Job& job, Page page, const Call& call) {
  if (call.fell_back()) print_error(std::string("ltlsplit: ") + kFallbackNote + '\n');
  job.write_page(std::move(page), &call);
}

std::string stray_warning(const Lasso& lasso, const Variables& variables) {
  Letter strays;
  for (const Letter& letter : lasso.letters) {
    for (Formula variable : without(letter, variables)) assign(strays, variable, true);
  }
  if (strays.empty()) return "";
  return "ltlsplit: warning: --word sets " + set_text(strays) +
         ", which the specification does not have\n";
}

}  // namespace

ExitCode run_independent(const IndependentArguments& arguments) {
  const SpecCommand command(arguments, InputsAndOutputs::Needed);
  if (!arguments.set) throw InputError("name the outputs to test with --set, as in --set a,b");
  const Method method = command.method();
  return command.answer_each([&](Job& job) {
    const StopReport unknown = unknown_if_stopped(job);
    const Variables V = within(job.spec.outputs, find_outputs(job.spec, *arguments.set, "--set"));
    Call call = job.call(method);
    const IndependenceResult tested = call.is_independent(job.spec, V);
    if (tested.result == Independence::Unknown)
      return job.certified(unknown(tested.reason), call, {});
    if (arguments.html)
      write_noted_page(job, independence_page(job.spec, V, tested.dependence), call);
    const Report report = job.certified({independence_answer(job.spec, V, tested, job.style),
                                         yes_if(tested.result == Independence::Independent)},
                                        call, assertion_of(V, tested));
    return tested.dependence ? report : job.warned_if_vacuous(report, true);
  });
}

ExitCode run_verify(const VerifyArguments& arguments) {
  const SpecCommand command(arguments, InputsAndOutputs::Needed);
  if (!arguments.partition) {
    throw InputError("give the blocks with --partition, as in --partition 'a,b;c'");
  }
  const Method method = command.method();
  method.require_finest();
  return command.answer_each([&](Job& job) {
    const StopReport unknown = unknown_if_stopped(job);
    const Partition partition = read_partition(job.spec, *arguments.partition);
    Call call = job.call(method);
    const Verification verified = call.verify(job.spec, partition);
    if (verified.result == Verification::Result::Unknown)
      return job.certified(unknown(verified.reason), call, {});
    if (arguments.html)
      write_noted_page(job, verification_page(job.spec, partition, verified), call);
    const Report report = job.certified({verification_answer(job.spec, verified, job.style),
                                         yes_if(verified.result == Verification::Result::Minimal)},
                                        call, assertion_of(partition, verified));
    return verified.dependence ? report : job.warned_if_vacuous(report);
  });
}

ExitCode run_sat(const SpecArguments& arguments) {
  const SpecCommand command(arguments, InputsAndOutputs::Optional);
  const Method method = command.method();
  return command.answer_each([&](Job& job) {
    const StopReport unknown = unknown_if_stopped(job);
    Call call = job.call(method);
    const Answer found = call.check(job.spec.formula);
    if (found.verdict == Verdict::Unknown) return job.certified(unknown(found.reason), call, {});
    if (arguments.html) write_noted_page(job, satisfiability_page(job.spec, found), call);
    const bool satisfiable = found.verdict == Verdict::Satisfiable;
    Report report{satisfiability_answer(job.spec, found, job.style), yes_if(satisfiable)};
    if (job.asks_why()) report = job.with_core(report, satisfiable, call);
    report = job.certified(report, call, assertion_of(found));
    return satisfiable && job.spec.formula.is(Op::Implies) ? job.warned_if_vacuous(report) : report;
  });
}

ExitCode run_eval(const EvalArguments& arguments) {
  const SpecCommand command(arguments, InputsAndOutputs::Optional);
  if (!arguments.word) {
    throw InputError("give the lasso with --word, as in --word 'p & !a; cycle{a}'");
  }
  return command.answer_each([&](Job& job) {
    unknown_if_stopped(job);
    const Lasso lasso = parse_word(job.spec.formula.store(), *arguments.word);
    if (arguments.html) job.write_page(evaluation_page(job.spec, lasso));
    return Report{evaluation_answer(job.spec, lasso, job.style),
                  yes_if(satisfies(lasso, job.spec.formula)),
                  stray_warning(lasso, job.spec.variables())};
  });
}

}  // namespace ltlsplit::cli
