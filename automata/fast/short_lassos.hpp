// Looks for a model of one given shape, as a single SAT problem.
//
// Why it is sound: it only ever answers with a lasso. Finding none says nothing about the formula.
//
// Tests: the property "circuit".
#pragma once

#include <optional>

#include "automata/fast/circuit.hpp"

namespace ltlsplit::core {

/// Some variables may be given their `wires` as constants. Throws LimitReached.
std::optional<Lasso> model_of_shape(Formula f, Shape shape, Budget& budget, Wires wires = {});

/// The shapes to try, in order. Each is about half as long again as the one before, and the
/// cycles have many divisors, because a cycle holds every cycle that divides it.
Shape nth_shape(std::size_t n);

}  // namespace ltlsplit::core
