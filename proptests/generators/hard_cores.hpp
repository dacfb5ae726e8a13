// Propositional formulas that make a SAT solver work, planted so that the answers stay known.
//
// Idea: a random formula is too easy for any SAT call to be interrupted. A pigeonhole or parity
// formula on fresh inputs is not, and is satisfiable or not by construction. One that is not can be
// joined to any subformula as "or this" without changing it. One that is can stand for an input,
// since its own inputs give it any value at any step.
//
// Guarantee: planting keeps satisfiability and the independent sets. So the answers for the large
// formula are those that the reference engine gives for the small one.
//
// Tests: tests/proptests/hard_cores_test.cpp.
#pragma once

#include "ltl/specification.hpp"
#include "proptests/generators/random.hpp"

namespace ltlsplit::core {

/// Each pigeon sits in a hole, and no two in one. Satisfiable unless there are fewer holes.
/// The variables' names begin with `prefix`.
Formula pigeonhole(FormulaStore& store, const std::string& prefix, std::size_t pigeons,
                   std::size_t holes);

/// An odd number of the variables are true; and, counted in another order, an odd number again if
/// `satisfiable`, and else an even one.
Formula parity(FormulaStore& store, Random& random, const std::string& prefix,
               std::size_t variables, bool satisfiable);

/// With one or two cores, behind guards and up to three X.
Specification with_hard_cores(Random& random, Specification spec);

}  // namespace ltlsplit::core
