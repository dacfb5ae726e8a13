// What a tool under test is asked.
#pragma once

#include "proptests/crosscheck/tool.hpp"
#include "proptests/generators/random.hpp"

namespace ltlsplit::core {

/// For a tool that does not care which variables are inputs.
Specification question_about(Formula f);

/// For a solver, often unsatisfiable. For a translator, with every operator.
Formula random_question(FormulaStore& store, Random& random, Role role);

/// The formulas that NDC hands to its model checker, in order, over the variables p0, p1, ...
struct NdcQueries {
  std::vector<Formula> asked;
  /// False if NDC was stopped.
  bool complete = false;
};
NdcQueries ndc_queries(const Specification& spec, ModelChecker& checker, Budget& budget);

/// One of NDC's queries about a random specification. Throws LimitReached.
Formula random_ndc_query(FormulaStore& store, Random& random, Role role, ModelChecker& checker,
                         Budget& budget);

}  // namespace ltlsplit::core
