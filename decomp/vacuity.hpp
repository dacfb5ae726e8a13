// Answers that are true and say nothing. Where a formula has no model, every set of outputs is
// independent. Where its assumptions have none, nothing that it guarantees counts.
//
// Guarantee: bounded work. "Yes" is proved, and "no" may mean that the work was not enough.
//
// Tests: tests/program/test_reading.py.
#pragma once

#include "automata/model_checker.hpp"

namespace ltlsplit::core {

bool is_found_unsatisfiable(Formula f, ModelChecker& checker, Budget& budget);

/// The assumptions are the left sides of the implications that `f` is made of, at its top.
bool are_assumptions_found_contradictory(Formula f, ModelChecker& checker, Budget& budget);

/// Why an answer about `f` says nothing, for a warning; null if no reason was found.
const char* vacuity_of(Formula f, bool may_have_no_model, ModelChecker& checker, Budget& budget);

}  // namespace ltlsplit::core
