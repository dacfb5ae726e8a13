#include "cli/method_options.hpp"

#include "automata/reference_checker.hpp"
#include "cli/outside/outside_checker.hpp"

namespace ltlsplit::cli {

void MethodOptions::add_algorithm_option(Options& options) {
  options.choice("--algorithm", algorithm_, {{"ndc", Algorithm::Ndc}, {"dc", Algorithm::Dc}},
                 "The paper's NDC, or its DC, whose sets may not be minimal.");
}

void MethodOptions::add_engine_option(Options& options) {
  options.choice("--engine", engine_, {{"reference", Engine::Reference}},
                 "Which tableau decides a query.");
}

void MethodOptions::add_checker_option(Options& options) {
  std::vector<std::pair<std::string, const Solver*>> choices;
  for (const Solver& solver : known_solvers()) choices.emplace_back(solver.name, &solver);
  options.choice("--checker", checker_, choices,
                 "Have this program, found on PATH, decide the queries, as in the paper.");
}

void MethodOptions::validate() const {
  if (!checker_) return;
  if (engine_) throw InputError("--engine and --checker both say who decides a query; give one");
  (*checker_)->require_program();
}

Algorithm MethodOptions::algorithm() const { return algorithm_.value_or(Algorithm::Ndc); }

std::unique_ptr<ModelChecker> MethodOptions::make_checker() const {
  if (checker_) return std::make_unique<OutsideChecker>(**checker_);
  return std::make_unique<ReferenceChecker>();
}

}  // namespace ltlsplit::cli
