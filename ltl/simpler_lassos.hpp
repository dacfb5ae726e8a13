// Making a lasso short enough to read.
//
// Tests: tests/proptests/traces_test.cpp; the property "comparison".
#pragma once

#include "ltl/lasso.hpp"

namespace ltlsplit::core {

/// Without one of the members.
std::vector<Variables> simpler(const Variables& set);
/// Without one of the steps, with a shorter prefix, or with one variable false at one step.
std::vector<Lasso> simpler(const Lasso& lasso);

/// Goes from a model of `f` to a simpler one for as long as there is one, with bounded work.
Lasso simplest_model(Formula f, Lasso model);

}  // namespace ltlsplit::core
