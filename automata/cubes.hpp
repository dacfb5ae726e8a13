// Edge labels are conjunctions of literals, or cubes. Other tools label with any Boolean formula.
//
// Tests: tests/automata/hoa_reader_test.cpp.
#pragma once

#include <optional>
#include <vector>

#include "ltl/budget.hpp"
#include "ltl/formula.hpp"

namespace ltlsplit::core {

/// Literals of distinct variables. The empty cube is true.
using Cube = std::vector<Formula>;

/// Nothing if the two contradict each other.
std::optional<Cube> conjoin(const Cube& a, const Cube& b);

/// A disjunctive normal form of a formula without temporal operators. It can be exponentially
/// long, so each literal costs work. Throws LimitReached.
std::vector<Cube> cubes_of(Formula f, Budget& budget);

}  // namespace ltlsplit::core
