// Learning from a state that has no edge.
//
// Why it is sound: if a set of obligations has no edge, or only edges into empty states, then it
// is empty, and so is every set that includes it. The smaller the set, the more it excludes. The
// refutation must not rest on clauses that only block edges already taken.
//
// Source: Li, Zhu, Pu and Vardi, "SAT-based explicit LTL reasoning" (2015). Tests: the property
// "techniques-agree".
#pragma once

#include "automata/fast/step_solver.hpp"

namespace ltlsplit::core {

/// `steps.solve(state, ...)` has just failed without using any extra assumption or clause. Learns
/// a part of the state from which no obligation can be dropped.
void learn_from_dead_end(StepSolver& steps, const Obligations& state, Budget& budget);

}  // namespace ltlsplit::core
