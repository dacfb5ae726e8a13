#include "present/trials/sheet.hpp"

#include <fmt/core.h>

#include <set>

#include "decomp/projection.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/simpler_lassos.hpp"
#include "present/latex.hpp"
#include "present/truth_rows.hpp"

namespace ltlsplit::core {
namespace {

/// All those of a block of four.
constexpr std::size_t kMostCutsShown = 7;

/// The subsets without the last output, one for each way to cut the block: the first few of them.
Partition first_cuts(const Variables& block) {
  Partition cuts;
  for (std::size_t bits = 1; bits <= kMostCutsShown + 1; ++bits) {
    Variables cut;
    for (std::size_t i = 0; bits >> i != 0; ++i) {
      if (i + 1 == block.size()) return cuts;
      if ((bits >> i & 1U) != 0) cut.push_back(block[i]);
    }
    cuts.push_back(cut);
  }
  return cuts;
}

const char* meaning_of(Op op) {
  switch (op) {
    case Op::Xor: return R"(exactly one of $\alpha$ and $\beta$ holds)";
    case Op::Next: return R"($\alpha$ holds at the next step)";
    case Op::Eventually: return R"($\alpha$ holds now or at some later step)";
    case Op::Always: return R"($\alpha$ holds now and at every later step)";
    case Op::Until:
      return R"($\beta$ holds now or later, and $\alpha$ at every step from now until just before)";
    case Op::WeakUntil:
      return R"($\alpha$ holds until just before the first $\beta$, or for ever if there is none)";
    case Op::Release:
      return R"($\beta$ holds up to and including the first $\alpha$, or for ever if there is none)";
    case Op::StrongRelease:
      return R"($\alpha$ holds now or later, and $\beta$ at every step up to and including that one)";
    default: return nullptr;
  }
}

std::string operator_legend(const std::vector<Exercise>& exercises) {
  std::set<Op> used;
  for (const Exercise& exercise : exercises) {
    for (Formula g : Subformulas(exercise.spec.formula)) used.insert(g.op());
  }
  std::string text;
  for (const Op op : used) {
    if (meaning_of(op) == nullptr) continue;
    const char* symbol = latex_symbol(op);
    text += latex_entry(arity(op) == 1 ? fmt::format("${}\\alpha$", symbol)
                                       : fmt::format("$\\alpha{}\\beta$", symbol),
                        meaning_of(op));
  }
  return text;
}

std::string statement_of(const Exercise& exercise) {
  const Specification& spec = exercise.spec;
  return latex_heading(fmt::format("Exercise {}", exercise.number),
                       fmt::format("{}, {}", counted(spec.inputs.size(), "input"),
                                   counted(spec.outputs.size(), "output"))) +
         latex_entry("$\\varphi$", in_dollars(latex_formula(spec.formula))) + "\\nopagebreak\n" +
         latex_entry("variables", fmt::format("inputs ${}$, outputs ${}$", latex_set(spec.inputs),
                                              latex_set(spec.outputs))) +
         "\\nopagebreak\n";
}

std::string witness_entry(const Specification& spec, Formula requirement, const Dependence& found) {
  const Dependence witness = unrolled_to_failure(found, requirement);
  const Failure failed = locate_failure(witness.join, requirement);
  const auto trace = [&](const Lasso& lasso) { return latex_lasso(lasso, spec.variables()); };
  return latex_entry(in_dollars(latex_set(witness.set)),
                     fmt::format("left ${} \\models \\varphi$\\newline "
                                 "right ${} \\models \\varphi$\\newline "
                                 "join ${} \\not\\models \\varphi$: at step {} it breaks ${}$",
                                 trace(witness.left), trace(witness.right), trace(witness.join),
                                 failed.position, latex_formula(failed.subformula)));
}

std::string reasons_of(const Solution& solution) {
  const Exercise& exercise = solution.exercise;
  const Partition& blocks = exercise.planted;
  std::string text = latex_entry("\\textbf{answer}", in_dollars(latex_partition(blocks)));
  text += blocks.size() > 1
              ? "\nThese sets are independent, because $\\varphi$ is equivalent to the conjunction "
                "of these requirements, which share no output:\\par\\nopagebreak\n"
              : "\nThe set of all outputs is always independent.\n";
  for (std::size_t i = 0; blocks.size() > 1 && i < blocks.size(); ++i) {
    text += latex_entry(fmt::format("block {}", i + 1),
                        in_dollars(latex_formula(exercise.requirements[i])));
  }
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const auto& [witnesses, complete] = solution.cuts[i];
    if (witnesses.empty()) continue;
    text +=
        fmt::format("\n${}$ does not split, because {}:\\par\\nopagebreak\n", latex_set(blocks[i]),
                    complete ? "every way to cut it in two leaves a dependent set"
                             : "NDC has proved every proper part of it dependent. For instance");
    for (const Dependence& witness : witnesses)
      text += witness_entry(exercise.spec,
                            blocks.size() > 1 ? exercise.requirements[i] : exercise.spec.formula,
                            witness);
  }
  return text;
}

}  // namespace

Solution solve(const Exercise& exercise, ModelChecker& checker, Budget& budget) {
  Specification plain = exercise.spec;
  plain.formula = exercise.store->conjunction(exercise.requirements);
  const Projections phi(plain);
  Solution solution{exercise, {}};
  for (const Variables& block : exercise.planted) {
    Partition cuts = first_cuts(block);
    CutWitnesses& shown = solution.cuts.emplace_back();
    shown.complete = cuts.size() <= kMostCutsShown;
    if (!shown.complete) cuts.resize(2);
    for (const Variables& cut : cuts) {
      const Formula query = !phi.independence_formula(cut);
      const Answer answer = checker.check(query, budget);
      if (answer.verdict == Verdict::Unknown) throw GaveUp(answer.reason);
      self_check(answer.verdict == Verdict::Satisfiable, "a block of an exercise splits");
      const Dependence found = phi.dependence(cut, simplest_model(query, answer.model));
      // The block is independent, so the right model may take the other outputs from the left.
      shown.witnesses.push_back(checked_dependence(exercise.spec, cut, found.left,
                                                   join_on(block, found.right, found.left)));
    }
  }
  return solution;
}

std::string latex_sheet(const std::vector<Exercise>& exercises) {
  std::string body =
      latex_entry("name", "") +
      "\nA set $V$ of outputs is \\emph{independent} in $\\varphi$ if, for any two models on the "
      "same inputs, the trace that takes $V$ from the first and the other outputs from the second "
      "is a model too. For each formula, find the finest partition of the outputs into independent "
      "sets. Write each set in braces, as in $\\{x, z\\}\\;\\{y\\}$.\n\n" +
      operator_legend(exercises);
  for (const Exercise& exercise : exercises)
    body += statement_of(exercise) + latex_entry("answer", "");
  return latex_document("Independent sets of outputs", body);
}

std::string latex_solutions(const std::vector<Solution>& solutions, const std::string& arguments) {
  std::string body =
      "A trace lists the true variables of each step, from step 0, and the part under $\\omega$ "
      "repeats for ever. A set is dependent if two models on the same inputs, \\emph{left} and "
      "\\emph{right}, have a \\emph{join} that is no model. The join takes the set from left and "
      "the other outputs from right.\n\n" +
      latex_entry("to mark", joined(folded_lines("ltlsplit mark answers.csv " + arguments, 0), " ",
                                    latex_verbatim));
  for (const Solution& solution : solutions)
    body += statement_of(solution.exercise) + reasons_of(solution);
  return latex_document("Independent sets of outputs: solutions", body);
}

}  // namespace ltlsplit::core
