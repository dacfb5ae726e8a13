// Random specifications with a prescribed number of minimal independent sets.
//
// Idea: for each block, draw requirements on it until NDC finds that one does not split. Their
// conjunction has these blocks as independent sets. It could still split further, because one
// requirement may forbid the inputs on which another ties its outputs. So a requirement is kept
// only if every requirement has a model on the inputs of every witness that NDC used.
//
// Guarantee: the formula is satisfiable and the partition is its finest. Each witness extends to
// the whole formula, and each bind that left no witness in a part leaves none in the whole. NDC
// only ever sees one block, so the number of blocks costs little.
//
// Tests: the property "exercises".
#pragma once

#include <optional>

#include "automata/model_checker.hpp"
#include "proptests/generators/generators.hpp"

namespace ltlsplit::core {

/// `planted` is the finest partition. With `hidden`, conjuncts mention several blocks.
/// Nothing if no requirement was found for some block. Throws LimitReached, and InputError if the
/// allowed operators cannot say "and".
std::optional<Generated> make_exercise(FormulaStore& store, Random& random,
                                       const Dimensions& dimensions, bool hidden,
                                       ModelChecker& checker, Budget& budget);

}  // namespace ltlsplit::core
