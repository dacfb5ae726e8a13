// Judges a translator's automaton A for a formula f.
//
// Idea: A accepts too much exactly when its product with our automaton for !f accepts something.
// It accepts too little if its product with our automaton for f is empty though f has a model, or
// if it rejects one of many sampled models.
//
// Guarantee: each disagreement is a lasso on which the evaluator and A differ. Too large a
// language is always found. Too small a one may be missed: to be sure would take A's complement.
#include "apps/cli/crosscheck/judge.hpp"
#include "apps/cli/crosscheck/sample_models.hpp"
#include "apps/cli/outside/lbt.hpp"
#include "automata/emptiness.hpp"
#include "automata/io/hoa_reader.hpp"
#include "automata/product.hpp"
#include "automata/tableau.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"
#include "proptests/generators/shrink.hpp"

namespace ltlsplit::cli {
namespace {

std::optional<Lasso> accepted_non_model(const Automaton& theirs, Formula f, Budget& budget) {
  const Automaton both = product(theirs, translate(!f, budget), budget);
  const auto run = find_accepting_run(both);
  return run ? std::optional(lasso_of(both, *run)) : std::nullopt;
}

std::optional<Lasso> rejected_model(const Automaton& theirs, Formula f, Budget& budget) {
  const Automaton ours = translate(f, budget);
  const std::vector<Lasso> models = sample_models(f, ours, budget);
  if (!models.empty() && !find_accepting_run(product(theirs, ours, budget))) return models.front();
  for (const Lasso& model : models) {
    if (!accepts(theirs, model, budget)) return model;
  }
  return std::nullopt;
}

Finding judge_automaton(const Automaton& theirs, Formula f, Budget& budget) {
  std::optional<Lasso> lasso = accepted_non_model(theirs, f, budget);
  const bool too_large = lasso.has_value();
  if (!too_large) lasso = rejected_model(theirs, f, budget);
  if (!lasso) return {};

  const auto shows_it = [&](const Lasso& candidate) {
    return satisfies(candidate, f) != too_large && accepts(theirs, candidate, budget) == too_large;
  };
  self_check(shows_it(*lasso), "a lasso from a product does not show what the product says");
  const Lasso small = shortest(shrink(shortest(*lasso), shows_it));
  // The tool may have read a name as another one.
  Variables variables = variables_of(f);
  for (Formula foreign : without(theirs.variables, variables)) variables.push_back(foreign);
  return too_large
             ? shown_by_lasso("too-large", "The automaton accepts this lasso, which is no model",
                              small, variables)
             : shown_by_lasso("too-small", "The automaton rejects this lasso, which is a model",
                              small, variables);
}

class TranslatorJudge final : public Judge {
 public:
  TranslatorJudge(Tool tool, const Method& method, bool is_lbt)
      : Judge(std::move(tool), method), is_lbt_(is_lbt) {}

 private:
  std::string write(const Specification& question) const override {
    const Formula f = question.formula;
    return (is_lbt_ ? to_lbt(f, variables_of(f)) : to_string(f)) + '\n';
  }

  Finding judge(const Specification& question, const std::string& output,
                Budget& budget) const override {
    const Formula f = question.formula;
    const Text text{"<output>", output};
    const Automaton theirs = is_lbt_ ? read_lbt_automaton(f.store(), text, variables_of(f), budget)
                                     : read_hoa(f.store(), text, budget);
    Finding finding = judge_automaton(theirs, f, budget);
    if (finding.outcome == Outcome::Disagreed) finding.keys["automaton"] = output;
    return finding;
  }

  bool is_lbt_;
};

}  // namespace

std::unique_ptr<Judge> make_translator_judge(const std::string& tool, const Method& method) {
  const bool is_lbt = tool == "lbt";
  if (is_lbt && !find_program(tool)) {
    throw InputError("the program 'lbt' is not on PATH; Debian has it in the package lbt");
  }
  const CommandLine command = is_lbt ? CommandLine{tool} : shell_command(tool);
  return std::make_unique<TranslatorJudge>(Tool{tool, command, !is_lbt}, method, is_lbt);
}

}  // namespace ltlsplit::cli
