// Requirements that contradict each other, none of which can be left out.
//
// Idea: leave out half of them at a time, then a quarter, and so on, wherever the rest still have
// no model. A model of the rest that violates just one shows that this one is needed. A question
// that is too hard waits for the next round, which has twice the allowance.
//
// Guarantee: the requirements have no common model, even after a limit. Without one, leaving out
// any of them gives a model, which the evaluator has seen.
//
// Source: the deletion method of Chinneck and Dravnieks (1991), with halving as in Junker's
// QuickXplain (2004). Tests: tests/program/test_why.py; the property "minimal-core".
#pragma once

#include "decomp/dc.hpp"
#include "decomp/why/requirements.hpp"

namespace ltlsplit::core {

struct Core {
  /// Empty if there is no contradiction, or a limit came before one was found.
  std::vector<WrittenRequirement> requirements = {};
  /// Why the work stopped early; empty if it did not.
  std::string stopped = {};
};

/// For a formula without models, among its conjuncts. For one with models, among the assumptions
/// and guarantees of a contract, by preference without assumptions.
Core find_core(const Specification& spec, bool is_satisfiable, const Environment& environment);

}  // namespace ltlsplit::core
