// Judges a satisfiability solver: its verdict by our engine, and its lasso, if it gives one, by
// the evaluator. A lasso that is a model also judges us.
#include "apps/cli/crosscheck/judge.hpp"
#include "apps/cli/outside/solver_output.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::cli {
namespace {

class SolverJudge final : public Judge {
 public:
  /// `known` is null for a shell command.
  SolverJudge(Tool tool, const Method& method, const Solver* known)
      : Judge(std::move(tool), method), known_(known) {}

 private:
  std::string write(const Specification& question) const override {
    const Formula f = question.formula;
    return known_ != nullptr ? known_->write(f, variables_of(f)) : to_string(f) + '\n';
  }

  Finding judge(const Specification& question, const std::string& output,
                Budget& budget) const override {
    const Formula f = question.formula;
    const Variables variables = variables_of(f);
    const Claim claim =
        known_ != nullptr ? known_->read(output, variables, budget) : read_plain_output(output);
    if (claim.verdict == Verdict::Unknown) return {Outcome::ToolGaveUp, "", "The tool gave up"};

    const Answer ours = method().make_checker()->check(f, budget);
    if (claim.model && satisfies(*claim.model, f)) {
      if (ours.verdict != Verdict::Unsatisfiable) return {};
      throw SelfCheckFailed("the tool has a model of " + to_string(f) + ", and we found none");
    }
    if (ours.verdict == Verdict::Unsatisfiable) {
      if (claim.verdict == Verdict::Unsatisfiable) return {};
      return shown_by_search("wrong-sat", "The tool says sat, but the formula has no model",
                             "found no accepting cycle in the whole tableau");
    }
    if (claim.model) {
      return shown_by_lasso("wrong-model",
                            "The tool says sat, but the lasso that it gives is no model",
                            *claim.model, variables);
    }
    if (ours.verdict == Verdict::Unknown) return {Outcome::ReferenceLimit, "", ours.reason};
    if (claim.verdict == Verdict::Satisfiable) return {};
    return shown_by_lasso("wrong-unsat", "The tool says unsat, but this lasso is a model",
                          ours.model, variables);
  }

  const Solver* known_;
};

}  // namespace

std::unique_ptr<Judge> make_solver_judge(const std::string& tool, const Method& method) {
  const Solver* known = solver_named(tool);
  if (known != nullptr) known->require_program();
  const CommandLine command = known != nullptr ? known->command() : shell_command(tool);
  return std::make_unique<SolverJudge>(Tool{tool, command, known == nullptr}, method, known);
}

}  // namespace ltlsplit::cli
