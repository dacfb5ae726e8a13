// Independence from above: what the syntax alone shows.
//
// Idea: a conjunction distributes through G, X, F G, a disjunction, the left of U and W, and the
// right of R and M, while the other operand joins every piece. So φ is a conjunction of pieces,
// and a piece that mentions only one side of a cut is as true on a join as on the model that gave
// it that side. The pieces are never listed: only which outputs they connect matters.
//
// Guarantee: both results are sound, and take linear time. Formulas are in negation normal form,
// where every position is positive and an implication is a disjunction.
//
// Tests: the properties "syntactic-bound" and "crossing-part".
#pragma once

#include <array>

#include "decomp/partition.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

/// The outputs, grouped by the pieces that connect them. Every group is independent.
Partition syntactic_partition(Formula phi, const Variables& outputs);

/// The operands of a formula that a conjunction distributes out of.
struct Distributes {
  bool left = false;
  bool right = false;
};

constexpr unsigned kInV = 1;
constexpr unsigned kInW = 2;
constexpr unsigned kInBoth = 3;

struct Crossing {
  /// Which of V and W the subformula mentions.
  unsigned sets = 0;
  Distributes through;
  /// What to keep of it, by those of the two that the operands around it add to each of its pieces.
  std::array<Formula, 4> kept;
};

/// For each subformula.
std::vector<Crossing> crossings(const Subformulas& all, const Variables& V, const Variables& W);

/// φ without pieces that do not mention both V and W. If two models of φ differ only in V and W,
/// their join on V is a model of φ exactly when it is a model of this.
inline Formula crossing_part(Formula phi, const Variables& V, const Variables& W) {
  return crossings(Subformulas(phi), V, W).back().kept[0];
}

}  // namespace ltlsplit::core
