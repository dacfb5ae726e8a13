// Proves that one formula implies another, piece by piece.
//
// Idea: the parts repeat most of φ's pieces word for word, and those need no proof. The others go
// to the model checker a scope at a time, and one by one if that is too hard.
//
// Guarantee: if there is no gap, the implication is valid. This knows nothing of how either formula
// was found.
//
// Tests: tests/decomp/split_test.cpp; the property "parts".
#pragma once

#include <optional>

#include "decomp/dc.hpp"

namespace ltlsplit::core {

/// Pieces of a conclusion, each under its assumptions, that were refuted or too hard to prove.
using Gap = std::vector<Formula>;

/// An assumption, and the pieces that a conclusion has under it and a premise lacks.
using OpenGoals = std::pair<Formula, std::vector<Formula>>;
std::vector<OpenGoals> open_goals(Formula premise, Formula conclusion);

/// Unsatisfiable if the goal follows.
inline Formula gap_query(Formula premise, Formula assumed, Formula goal) {
  const Formula known = premise & assumed;
  return known & !goal;
}

/// Throws LimitReached and GaveUp.
std::optional<Gap> find_gap(Formula premise, Formula conclusion, const Environment& environment);

}  // namespace ltlsplit::core
