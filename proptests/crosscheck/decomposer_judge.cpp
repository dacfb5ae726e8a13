// Judges a decomposer by what it claims, so that a sound but coarse answer passes.
//
// Idea: the finest partition is unique. A block is independent exactly when it is a union of the
// finest blocks, and minimal exactly when it is one of them.
//
// Guarantee: a dependent block is shown by three traces that the evaluator has checked.
#include <map>

#include "decomp/dc.hpp"
#include "decomp/independence.hpp"
#include "ltl/errors.hpp"
#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/join.hpp"
#include "proptests/crosscheck/judge.hpp"

namespace ltlsplit::core {
namespace {

/// Empty if the blocks are a partition of the outputs.
std::string why_no_partition(const Partition& blocks, const Variables& outputs) {
  std::map<Formula, std::size_t> uses;
  for (const Variables& block : blocks) {
    if (block.empty()) return "a block is empty";
    for (Formula variable : block) {
      if (!contains(outputs, variable)) return in_quotes(variable.name()) + " is not an output";
      if (++uses[variable] > 1) return in_quotes(variable.name()) + " is listed twice";
    }
  }
  for (Formula output : outputs) {
    if (!uses.contains(output)) return in_quotes(output.name()) + " is in no block";
  }
  return "";
}

/// The finest blocks that `set` meets.
Partition blocks_meeting(const Variables& set, Partition finest) {
  std::erase_if(finest, [&](const Variables& block) { return within(block, set).empty(); });
  return finest;
}

Finding judge_blocks(const Specification& spec, const std::vector<Block>& blocks,
                     ModelChecker& checker, Budget& budget) {
  const Decomposition finest = ndc(spec, {checker, budget});
  if (!finest.stopped.empty()) throw GaveUp(finest.stopped);
  for (const Block& block : blocks) {
    if (refines(blocks_meeting(block.outputs, finest.partition()), {block.outputs})) continue;
    const Variables set = within(spec.outputs, block.outputs);
    const IndependenceResult tested = test_independence(spec, set, checker, budget);
    self_check(tested.result != Independence::Independent,
               "a set that cuts a minimal block is independent");
    if (!tested.dependence) throw GaveUp(tested.reason);
    return {Agreement::Disagreed, "dependent",
            "The tool makes " + in_braces(set) + " a block, but it is dependent",
            *tested.dependence};
  }
  for (const Block& block : blocks) {
    const Partition pieces = blocks_meeting(block.outputs, finest.partition());
    if (!block.minimal || pieces.size() == 1) continue;
    return {Agreement::Disagreed, "not-minimal",
            "The tool calls " + in_braces(block.outputs) + " minimal, but it splits",
            ByFinerSets{block.outputs, pieces}};
  }
  return {};
}

}  // namespace

Finding judge_decomposition(const Specification& spec, const Decomposition& claimed,
                            ModelChecker& checker, Budget& budget) {
  const bool says_unsatisfiable = claimed.status == Status::Unsatisfiable;
  const std::string flaw = why_no_partition(claimed.partition(), spec.outputs);
  if (!says_unsatisfiable && !flaw.empty()) {
    return {Agreement::Disagreed, "not-a-partition", "The blocks are no partition: " + flaw};
  }
  const Answer answer = decided(checker.check(spec.formula, budget));
  if (answer.verdict == Verdict::Unsatisfiable && claimed.status == Status::Minimal) {
    return {Agreement::Disagreed, "wrong-sat",
            "The tool says minimal, but the formula has no model", ByEmptyTableau{}};
  }
  if (says_unsatisfiable) {
    if (answer.verdict == Verdict::Unsatisfiable) return {};
    return {Agreement::Disagreed, "wrong-unsat",
            "The tool says unsatisfiable, but this lasso is a model",
            ByLasso{answer.model, spec.variables()}};
  }
  Finding finding = judge_blocks(spec, claimed.blocks, checker, budget);
  if (finding.agreement == Agreement::Agreed && !claimed.stopped.empty()) {
    finding.agreement = Agreement::ToolGaveUp;
  }
  return finding;
}

}  // namespace ltlsplit::core
