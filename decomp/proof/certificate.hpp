// Writes the certificate of an answer (docs/certificate-format.md).
//
// Idea: the default algorithm's run is replayed as partition steps. Its syntactic bound becomes
// `parts`, each proof of the model checker a `cut` or `fixed`, and each link of the linker a
// `link`. Loose pieces share a few cuts (loose_cuts.hpp). An answer that was found in another way
// is found again by the default algorithm.
//
// Guarantee: a true answer gets its certificate, given time. A false one throws SelfCheckFailed or
// gets a certificate that does not show it, so only the checker's verdict counts.
//
// Tests: tests/proptests/certificate_test.cpp; the properties "certified-sat",
// "certified-partitions" and "certified-parts".
#pragma once

#include <variant>

#include "automata/compare.hpp"
#include "decomp/dc.hpp"

namespace ltlsplit::core {

/// What can be certified about a specification. A Lasso is a model.
struct NoModel {};
struct IndependentSets {
  Partition sets;
  /// Whether they are the blocks.
  bool finest = false;
  /// If the default algorithm has found some of this, its result.
  std::optional<Decomposition> run = {};
};
struct EquivalentParts {
  std::vector<Formula> formulas;
};
/// The specification has the first formula, and the variables of both.
struct Compared {
  Formula second;
  Comparison found;
};
using Assertion =
    std::variant<Lasso, NoModel, Dependence, IndependentSets, EquivalentParts, Compared>;

/// The environment's checker is a FastChecker that keeps trails: if there is one, that which gave
/// the answer. Throws LimitReached and GaveUp.
std::string write_certificate(const Specification& spec, const Assertion& assertion,
                              const Environment& environment);

}  // namespace ltlsplit::core
