// Judges a decomposer by what it claims, so that a sound but coarse answer passes.
//
// Idea: the finest partition is unique. A block is independent exactly when it is a union of the
// finest blocks, and minimal exactly when it is one of them.
//
// Guarantee: a dependent block is shown by three traces that the evaluator has checked.
#include <map>

#include "apps/cli/crosscheck/judge.hpp"
#include "apps/cli/outside/tool_json.hpp"
#include "ltl/subformulas.hpp"
#include "present/answers.hpp"

namespace ltlsplit::cli {
namespace {

Status read_status(const Json& status) {
  for (const Status known : {Status::Minimal, Status::Independent, Status::Unsatisfiable}) {
    if (status == name_of(known)) return known;
  }
  throw InputError("the status must be minimal, independent or unsatisfiable");
}

Decomposition read_decomposition(FormulaStore& store, const std::string& output) {
  const Json answer = parse_tool_json(output);
  try {
    Decomposition claimed;
    claimed.status = read_status(answer.at("status"));
    if (answer.contains("stopped")) claimed.stopped = "The tool gave up";
    if (claimed.status == Status::Unsatisfiable) return claimed;
    for (const Json& entry : answer.at("blocks").get<Json::array_t>()) {
      Block& block = claimed.blocks.emplace_back();
      block.minimal = claimed.status == Status::Minimal || entry.value("minimal", false);
      for (const Json& name : entry.at("outputs").get<Json::array_t>()) {
        block.outputs.push_back(store.variable(name.get<std::string>()));
      }
    }
    return claimed;
  } catch (const Json::exception&) {
    throw InputError(R"(expected {"status": ..., "blocks": [{"outputs": [...]}, ...]}, found )" +
                     in_quotes(output));
  }
}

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

Finding shown_to_split(const Variables& set, const Partition& pieces) {
  std::string listed;
  Json finer = Json::array();
  for (const Variables& piece : pieces) {
    listed.append(listed.empty() ? "" : ", ").append(set_text(piece));
    finer.push_back(names_json(piece));
  }
  Finding finding =
      shown_by_search("not-minimal", "The tool calls " + set_text(set) + " minimal, but it splits",
                      "proved each of " + listed + " independent");
  finding.keys = {{"set", names_json(set)}, {"finer", finer}};
  return finding;
}

class DecomposerJudge final : public Judge {
 public:
  using Judge::Judge;

 private:
  std::string write(const Specification& spec) const override {
    return json_line(specification_json(spec));
  }

  Finding judge(const Specification& spec, const std::string& output,
                Budget& budget) const override {
    const Decomposition claimed = read_decomposition(spec.formula.store(), output);
    const bool says_unsatisfiable = claimed.status == Status::Unsatisfiable;
    const std::string flaw = why_no_partition(claimed.partition(), spec.outputs);
    if (!says_unsatisfiable && !flaw.empty()) {
      return {Outcome::Disagreed, "not-a-partition", "The blocks are no partition: " + flaw};
    }

    Call call(method(), budget);
    const Answer answer = call.check(spec.formula);
    if (answer.verdict == Verdict::Unknown) return {Outcome::ReferenceLimit, "", answer.reason};
    if (answer.verdict == Verdict::Unsatisfiable && claimed.status == Status::Minimal) {
      return shown_by_search("wrong-sat", "The tool says minimal, but the formula has no model",
                             "found no accepting cycle in the whole tableau");
    }
    if (says_unsatisfiable) {
      if (answer.verdict == Verdict::Unsatisfiable) return {};
      return shown_by_lasso("wrong-unsat", "The tool says unsatisfiable, but this lasso is a model",
                            answer.model, spec.variables());
    }
    Finding finding = judge_blocks(spec, claimed.blocks, call);
    const bool gave_up = finding.outcome == Outcome::Agreed && !claimed.stopped.empty();
    return gave_up ? Finding{Outcome::ToolGaveUp, "", claimed.stopped} : finding;
  }

  Finding judge_blocks(const Specification& spec, const std::vector<Block>& blocks,
                       Call& call) const {
    const Decomposition finest = call.decompose(spec);
    if (!finest.stopped.empty()) return {Outcome::ReferenceLimit, "", finest.stopped};
    for (const Block& block : blocks) {
      if (refines(blocks_meeting(block.outputs, finest.partition()), {block.outputs})) continue;
      const Variables set = within(spec.outputs, block.outputs);
      const IndependenceResult tested = call.is_independent(spec, set);
      self_check(tested.result != Independence::Independent,
                 "a set that cuts a minimal block is independent");
      if (!tested.dependence) return {Outcome::ReferenceLimit, "", tested.reason};
      return {Outcome::Disagreed, "dependent",
              "The tool makes " + set_text(set) + " a block, but it is dependent",
              dependence_text(spec, *tested.dependence), dependence_json(spec, *tested.dependence)};
    }
    for (const Block& block : blocks) {
      const Partition pieces = blocks_meeting(block.outputs, finest.partition());
      if (block.minimal && pieces.size() > 1) return shown_to_split(block.outputs, pieces);
    }
    return {};
  }
};

}  // namespace

std::unique_ptr<Judge> make_decomposer_judge(const std::string& tool, const Method& method) {
  return std::make_unique<DecomposerJudge>(Tool{tool, shell_command(tool), true}, method);
}

}  // namespace ltlsplit::cli
