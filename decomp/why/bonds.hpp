// The requirements that tie the outputs of each block together.
//
// Idea: the join of each link violates a requirement. Either that mentions outputs of both sides,
// or one of the two models violates it too, and is excused by an assumption that the join meets.
// One link may tie many outputs. So those that are explained join its set, and the next join
// violates the next requirement.
//
// Guarantee: the traces of a bond are two models and their join, cut down to the variables of its
// requirements. The join violates the first of those, and meets the others, which are assumptions.
//
// Tests: tests/program/test_why.py; the property "bonds".
#pragma once

#include "decomp/why/requirements.hpp"
#include "ltl/budget.hpp"

namespace ltlsplit::core {

struct Bond {
  std::vector<WrittenRequirement> requirements;
  /// Theirs, in the specification's order.
  Variables inputs;
  Variables outputs;
  Dependence traces;
};

/// For each block. Throws LimitReached.
std::vector<std::vector<Bond>> find_bonds(const Specification& spec,
                                          const Decomposition& decomposition, Budget& budget);

}  // namespace ltlsplit::core
