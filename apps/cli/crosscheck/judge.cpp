#include "apps/cli/crosscheck/judge.hpp"

#include "ltl/io/text/word.hpp"
#include "present/answers.hpp"
#include "present/text.hpp"

namespace ltlsplit::cli {
namespace {

// The shell's own exit codes.
constexpr int kShellCannotRun = 126;
constexpr int kShellCannotFind = 127;

}  // namespace

Budget Allowance::start() const {
  Limits timed = limits;
  const std::chrono::duration<double> timeout(seconds);
  timed.deadline = Clock::now() + std::chrono::duration_cast<Clock::duration>(timeout);
  return Budget(timed);
}

Finding Judge::examine(const Specification& question, const Allowance& allowance) const {
  std::string input;
  try {
    input = write(question);
  } catch (const InputError& error) {
    return {Outcome::ToolGaveUp, "", std::string("The tool cannot be asked: ") + error.what()};
  }
  Budget budget = allowance.start();
  const ProcessResult ran = tool_.is_shell ? run_process(tool_.command, input, budget)
                                           : run_in_scratch_folder(tool_.command, input, budget);
  Finding finding = judge_run(question, ran, allowance);
  if (allowance.limits.interrupt->load()) throw LimitReached(Limit::Interrupt);
  finding.keys["input"] = input;
  return finding;
}

Finding Judge::judge_run(const Specification& question, const ProcessResult& ran,
                         const Allowance& allowance) const {
  using End = ProcessResult::End;
  const bool exited = ran.end == End::Exited;
  if (ran.end == End::Missing ||
      (exited && (ran.code == kShellCannotRun || ran.code == kShellCannotFind))) {
    throw MissingTool("cannot run '" + tool_.given + "': it " + ran.describe());
  }
  const std::string how_it_ended = "The tool " + ran.describe();
  if (ran.end == End::Stopped) return {Outcome::ToolLimit, "", how_it_ended};
  // Solvers often exit with 1, 10 or 20 to give their verdict. Higher codes report a signal.
  if (!ran.succeeded() && !(exited && tool_.is_shell && ran.code < kShellCannotRun)) {
    return {Outcome::ToolFailed, "crash", how_it_ended};
  }
  try {
    Budget budget = allowance.start();
    return judge(question, ran.out, budget);
  } catch (const InputError& error) {
    if (!ran.succeeded()) return {Outcome::ToolFailed, "crash", how_it_ended};
    return {Outcome::ToolFailed, "unreadable",
            std::string("The tool printed something unreadable: ") + error.what()};
  } catch (const LimitReached& reached) {
    return {Outcome::ReferenceLimit, "", reached.what()};
  } catch (const std::bad_alloc&) {
    return {Outcome::ReferenceLimit, "", describe(Limit::Memory)};
  }
}

Finding shown_by_lasso(std::string fault, std::string message, const Lasso& lasso,
                       const Variables& variables) {
  const std::string word = to_word(lasso, variables);
  std::string evidence = "  " + printable(word) + "\n";
  if (!variables.empty()) evidence += "\n" + trace_table({{"", lasso, variables}});
  return {Outcome::Disagreed,
          std::move(fault),
          std::move(message),
          std::move(evidence),
          {{"lasso", lasso_json(lasso, variables)}, {"word", word}}};
}

Finding shown_by_search(std::string fault, std::string message, const std::string& what_we_found) {
  return {Outcome::Disagreed, std::move(fault), std::move(message),
          "No trace can show this. It rests on our engine, which " + what_we_found + ".\n"};
}

}  // namespace ltlsplit::cli
