#include "apps/cli/outside/tools.hpp"

#include <fmt/core.h>

#include <sstream>

#include "apps/cli/outside/placeholders.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"
#include "proptests/crosscheck/questions.hpp"

namespace ltlsplit::cli {
namespace {

// The shell's own exit codes.
constexpr int kShellCannotRun = 126;
constexpr int kShellCannotFind = 127;

ProcessResult run_known(const Protocol& protocol, const std::string& input, Budget& budget) {
  CommandLine command{std::string(protocol.program)};
  std::istringstream words{std::string(protocol.arguments)};
  for (std::string word; words >> word;) command.push_back(word);
  return run_in_scratch_folder(command, input, budget);
}

Reply read_reply(const Protocol& protocol, const Specification& question, const ProcessResult& ran,
                 const Allowance& allowance) {
  if (ran.end == ProcessResult::End::Stopped) return {{}, {Agreement::ToolLimit}};
  Reply reply{{}, {Agreement::ToolFailed, "crash", "The tool " + ran.describe()}};
  // Solvers often exit with 1, 10 or 20 to give their verdict. Higher codes report a signal.
  const bool may_be_a_verdict =
      protocol.name.empty() && ran.end == ProcessResult::End::Exited && ran.code < kShellCannotRun;
  if (!ran.succeeded() && !may_be_a_verdict) return reply;
  try {
    Budget budget = allowance.start();
    if (stop_reason([&] { reply = {protocol.read(ran.out, question, budget), {}}; })) {
      reply.finding = {Agreement::ReferenceLimit};
    }
  } catch (const InputError& error) {
    if (!ran.succeeded()) return reply;
    reply.finding = {Agreement::ToolFailed, "unreadable",
                     std::string("The tool printed something unreadable: ") + error.what()};
  }
  return reply;
}

}  // namespace

void require_program(const Protocol& protocol) {
  if (protocol.name.empty() || find_program(std::string(protocol.program))) return;
  throw InputError(
      protocol.name == "lbt"
          ? "the program 'lbt' is not on PATH; Debian has it in the package lbt"
          : fmt::format("{} needs the program '{}', which is not on PATH; install it, or add its "
                        "folder to PATH",
                        protocol.name, protocol.program));
}

Answer OutsideChecker::gave_up(const std::string& what_happened) const {
  const std::string program =
      solver_.name == solver_.program ? "" : fmt::format(" ({})", solver_.program);
  return Answer::unknown(fmt::format("the checker {}{} {}", solver_.name, program, what_happened));
}

Answer OutsideChecker::search(Formula f, Budget& budget) {
  const Specification question = question_about(f);
  const char* trouble = "cannot be asked: ";
  try {
    const ProcessResult ran = run_known(solver_, solver_.write(question), budget);
    if (!ran.succeeded()) return gave_up(ran.describe());
    trouble = "printed something unreadable: ";
    const auto claim = std::get<Answer>(solver_.read(ran.out, question, budget));
    if (claim.verdict == Verdict::Unsatisfiable) return Answer::unsatisfiable();
    if (claim.model.letters.empty()) return gave_up("gave up");
    if (!satisfies(claim.model, f)) return gave_up("gave a lasso that is not a model");
    return Answer::satisfiable(shortest(claim.model));
  } catch (const InputError& error) {
    return gave_up(std::string(trouble) + error.what());
  }
}

Tool outside_tool(Role role, const ToolOptions& options) {
  const Protocol& protocol = protocol_for(role, options.given);
  if ((options.placeholders || options.syntax) &&
      (!protocol.name.empty() || role == Role::Decomposer)) {
    throw InputError("--placeholders and --to are for your own command as a solver or translator");
  }
  require_program(protocol);
  if (options.placeholders) check_placeholders(options.given);
  return [&protocol, options](const Specification& question, const Allowance& allowance) -> Reply {
    const std::string& given = options.given;
    std::string input;
    ProcessResult ran;
    try {
      input = options.syntax ? to_string(question.formula, {*options.syntax}) + '\n'
                             : protocol.write(question);
      Budget budget = allowance.start();
      // A user's own command runs in the current folder.
      ran = options.placeholders    ? run_with_placeholders(given, question.formula, input, budget)
            : protocol.name.empty() ? run_process(shell_command(given), input, budget)
                                    : run_known(protocol, input, budget);
    } catch (const InputError&) {
      return {{}, {Agreement::ToolGaveUp}};
    }
    if (ran.end == ProcessResult::End::Missing ||
        (ran.end == ProcessResult::End::Exited &&
         (ran.code == kShellCannotRun || ran.code == kShellCannotFind))) {
      throw MissingTool("cannot run '" + given + "': it " + ran.describe());
    }
    Reply reply = read_reply(protocol, question, ran, allowance);
    reply.finding.input = std::move(input);
    reply.finding.output = std::move(ran.out);
    reply.finding.errors = std::move(ran.err);
    return reply;
  };
}

}  // namespace ltlsplit::cli
