// Puts one question to a tool under test, and judges its claim by our engine and the evaluator.
//
// Guarantee: where we cannot decide, the finding says so, and is never a disagreement.
//
// Tests: tests/program/test_crosscheck.py.
#pragma once

#include <memory>

#include "proptests/crosscheck/tool.hpp"
#include "proptests/generators/operators.hpp"

namespace ltlsplit::core {

struct Judge {
  Role role;
  Tool tool;
  std::function<std::unique_ptr<ModelChecker>()> make_checker;
  Allowance allowance;
  /// The operators and constants that random and shrunk formulas may have. Empty for all.
  Operators operators = {};

  bool may_ask(Formula f) const { return is_written_with(operators, f); }
  /// Throws LimitReached at Ctrl-C, and whatever the tool throws.
  Finding examine(const Specification& question) const;
};

/// Each throws LimitReached or GaveUp if we cannot decide.
Finding judge_verdict(Formula f, const Answer& claimed, ModelChecker& checker, Budget& budget);
Finding judge_automaton(Formula f, const Automaton& theirs, Budget& budget);
Finding judge_decomposition(const Specification& spec, const Decomposition& claimed,
                            ModelChecker& checker, Budget& budget);

}  // namespace ltlsplit::core
