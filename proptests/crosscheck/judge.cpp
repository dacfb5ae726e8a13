#include "proptests/crosscheck/judge.hpp"

#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {

Finding Judge::examine(const Specification& question) const {
  Reply reply = tool(question, allowance);
  Finding finding = reply.finding;
  const auto stopped = stop_reason([&] {
    if (!reply.claim) return;
    Budget budget = allowance.start();
    if (const auto* answer = std::get_if<Answer>(&*reply.claim)) {
      finding = judge_verdict(question.formula, *answer, *make_checker(), budget);
    } else if (const auto* automaton = std::get_if<Automaton>(&*reply.claim)) {
      finding = judge_automaton(question.formula, *automaton, budget);
    } else {
      const auto& blocks = std::get<Decomposition>(*reply.claim);
      finding = judge_decomposition(question, blocks, *make_checker(), budget);
    }
  });
  if (Budget({.interrupt = allowance.limits.interrupt}).reached()) {
    throw LimitReached(Limit::Interrupt);
  }
  if (stopped) finding = {Agreement::ReferenceLimit};
  finding.input = std::move(reply.finding.input);
  finding.output = std::move(reply.finding.output);
  finding.errors = std::move(reply.finding.errors);
  return finding;
}

/// A lasso that is a model also judges us.
Finding judge_verdict(Formula f, const Answer& claimed, ModelChecker& checker, Budget& budget) {
  if (claimed.verdict == Verdict::Unknown) return {Agreement::ToolGaveUp};
  const Answer ours = checker.check(f, budget);
  const bool has_lasso = !claimed.model.letters.empty();
  if (has_lasso && satisfies(claimed.model, f)) {
    if (ours.verdict != Verdict::Unsatisfiable) return {};
    throw SelfCheckFailed("the tool has a model of " + to_string(f) + ", and we found none");
  }
  if (ours.verdict == Verdict::Unsatisfiable) {
    if (claimed.verdict == Verdict::Unsatisfiable) return {};
    return {Agreement::Disagreed, "wrong-sat", "The tool says sat, but the formula has no model",
            ByEmptyTableau{}};
  }
  if (has_lasso) {
    return {Agreement::Disagreed, "wrong-model",
            "The tool says sat, but the lasso that it gives is no model",
            ByLasso{claimed.model, variables_of(f)}};
  }
  if (ours.verdict == Verdict::Unknown) throw GaveUp(ours.reason);
  if (claimed.verdict == Verdict::Satisfiable) return {};
  return {Agreement::Disagreed, "wrong-unsat", "The tool says unsat, but this lasso is a model",
          ByLasso{ours.model, variables_of(f)}};
}

}  // namespace ltlsplit::core
