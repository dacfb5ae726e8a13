#include "cli/method_options.hpp"

#include "automata/reference_checker.hpp"

namespace ltlsplit::cli {

void MethodOptions::add_algorithm_option(Options& options) {
  options.choice("--algorithm", algorithm_, {{"ndc", Algorithm::Ndc}, {"dc", Algorithm::Dc}},
                 "The paper's NDC, or its DC, whose sets may not be minimal.");
}

void MethodOptions::add_engine_option(Options& options) {
  options.choice("--engine", engine_, {{"reference", Engine::Reference}},
                 "Which tableau decides a query.");
}

void MethodOptions::add_checker_option(Options& /*options*/) {}

void MethodOptions::validate() const {}

Algorithm MethodOptions::algorithm() const { return algorithm_.value_or(Algorithm::Ndc); }

std::unique_ptr<ModelChecker> MethodOptions::make_checker() const {
  return std::make_unique<ReferenceChecker>();
}

}  // namespace ltlsplit::cli
