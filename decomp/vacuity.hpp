// Answers that are true and say nothing. Where a formula has no model, every set of outputs is
// independent. Where its assumptions have none, nothing that it guarantees counts.
//
// Guarantee: bounded work. A reason is proved, and none may mean that the work was not enough.
//
// Tests: tests/program/test_reading.py.
#pragma once

#include "automata/model_checker.hpp"

namespace ltlsplit::core {

/// Why an answer about `f` says nothing, for a warning; null if no reason was found.
const char* vacuity_of(Formula f, bool may_have_no_model, ModelChecker& checker, Budget& budget);

}  // namespace ltlsplit::core
