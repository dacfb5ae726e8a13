#include "apps/cli/method_options.hpp"

#include "apps/cli/outside/outside_checker.hpp"
#include "automata/fast/fast_checker.hpp"
#include "automata/reference_checker.hpp"

namespace ltlsplit::cli {

void MethodOptions::add_algorithm_option(Options& options) {
  options.choice("--algorithm", algorithm_,
                 {{"auto", Algorithm::Auto}, {"ndc", Algorithm::Ndc}, {"dc", Algorithm::Dc}},
                 "ndc and dc are the paper's, query for query; the sets of dc may not be minimal. "
                 "auto gives the answer of ndc, faster.");
}

void MethodOptions::add_engine_option(Options& options) {
  options.choice("--engine", engine_, {{"fast", Engine::Fast}, {"reference", Engine::Reference}},
                 "Which tableau decides a query: the SAT-based one, or the textbook one.");
}

void MethodOptions::add_checker_option(Options& options) {
  std::vector<std::pair<std::string, const Solver*>> choices;
  for (const Solver& solver : known_solvers()) choices.emplace_back(solver.name, &solver);
  options.choice("--checker", checker_, choices,
                 "Have this program, found on PATH, decide the queries, as in the paper.");
}

void MethodOptions::validate() const {
  if (algorithm_ == Algorithm::Auto && paper_only()) {
    throw InputError(
        std::string("--algorithm auto needs the fast engine; use --algorithm ndc with ") +
        (checker_ ? "--checker" : "--engine reference"));
  }
  if (!checker_) return;
  if (engine_) throw InputError("--engine and --checker both say who decides a query; give one");
  (*checker_)->require_program();
}

Algorithm MethodOptions::algorithm() const {
  return algorithm_.value_or(paper_by_default_ || paper_only() ? Algorithm::Ndc : Algorithm::Auto);
}

Engine MethodOptions::engine() const {
  const bool reference_by_default = paper_by_default_ && algorithm_ != Algorithm::Auto;
  return engine_.value_or(reference_by_default ? Engine::Reference : Engine::Fast);
}

std::unique_ptr<ModelChecker> MethodOptions::make_checker() const {
  if (checker_) return std::make_unique<OutsideChecker>(**checker_);
  if (engine() == Engine::Reference) return std::make_unique<ReferenceChecker>();
  return std::make_unique<FastChecker>();
}

}  // namespace ltlsplit::cli
