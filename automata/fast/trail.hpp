// What the fast engine notes down, on request, so that automata/proof can prove its refutations.
#pragma once

#include <memory>

#include "automata/fast/reduction.hpp"

namespace ltlsplit::core {

struct TrailEntry {
  enum class Kind : std::uint8_t {
    Query,  ///< The solver takes in `formula`, and its invariants hold from here on.
    Empty,  ///< No trace satisfies the one set.
    Trap,   ///< Each edge from a set that owes `formula` postpones it, and leads into a set again.
  };

  Kind kind;
  Formula formula = {};
  /// Of obligations.
  std::vector<std::vector<Formula>> sets = {};
};

/// Each entry follows from those before it.
using Trail = std::vector<TrailEntry>;

struct Refutation {
  std::vector<ReductionStep> steps;
  Formula reduced;
  /// Null if the reduced formula is false. Later queries may add to it.
  std::shared_ptr<const Trail> trail;
  std::size_t length = 0;
};

}  // namespace ltlsplit::core
