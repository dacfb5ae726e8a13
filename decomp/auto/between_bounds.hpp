// The default algorithm: the finest partition, found between an upper and a lower bound.
//
// Idea: NDC spends most of its time on the unsatisfiable query that ends each NewParseTrace. Here
// the syntax gives an upper bound (syntactic_bound.hpp) and short lassos a lower one (linker.hpp),
// and the model checker is asked only whether a class of the lower bound is independent. A proof
// settles that class as a block, and a counterexample links it to another. Longer lassos and
// longer proofs take turns, with an allowance that doubles each round. In a large formula,
// both bounds are also moved by questions about a few pieces (../local/).
//
// Guarantee: the result is NDC's partition. If the work is stopped, it is the upper bound refined
// by the proofs so far.
//
// Tests: tests/decomp/algorithms_test.cpp; the properties "auto-agrees" and
// "interrupted-decompose".
#pragma once

#include "decomp/dc.hpp"
#include "decomp/independence.hpp"

namespace ltlsplit::core {

/// These change the time taken, never the partition.
struct Pace {
  /// The work that a query of the model checker may take in the first round; more for a large
  /// formula. One in a shape is not resumed, and may take twice as much.
  std::uint64_t first_allowance = 10000;
  /// The shapes that are tried before the model checker is asked, and in all.
  std::size_t first_shapes = 3;
  std::size_t most_shapes = 12;
  /// With this many outputs in open regions, questions are first asked locally (../local/).
  std::size_t fewest_outputs_for_locality = 48;
  std::size_t window_width = 12;
};

Decomposition decompose_between_bounds(const Specification& spec, const Environment& environment,
                                       const Pace& pace = {});

/// The independence test, on the smaller query that the syntax allows (cut_query.hpp).
IndependenceResult test_crossing_part(const Specification& spec, const Variables& V,
                                      ModelChecker& checker, Budget& budget);

}  // namespace ltlsplit::core
