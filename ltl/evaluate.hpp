// The truth of a formula on a lasso, straight from the semantics.
//
// Idea: a lasso has finitely many distinct suffixes, one for each position, so each subformula
// is a row of truth values. A temporal operator is filled in backwards. Two passes suffice: the
// first settles the start of the cycle, from which the second settles everything.
//
// Guarantee: exact, in time proportional to subformulas times positions. It shares no code with
// the engines, because it is the judge of every lasso that they find.
//
// Source: the paper's semantics of LTL. Tests: tests/ltl/semantics_test.cpp; the property
// "evaluator".
#pragma once

#include <vector>

#include "ltl/lasso.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

/// The truth of every subformula at every position.
class TruthTable {
 public:
  TruthTable(const Subformulas& formulas, const Lasso& lasso);

  bool at(std::size_t subformula, std::size_t position) const {
    return values_[subformula * length_ + position] != 0;
  }

 private:
  std::size_t length_;
  std::vector<std::uint8_t> values_;
};

/// Whether the lasso is a model of the formula.
bool satisfies(const Lasso& lasso, Formula f);
/// The same, for one formula on many lassos.
bool satisfies(const Lasso& lasso, const Subformulas& f);

/// A part of a formula and the step at which it is false.
struct Failure {
  Formula subformula;
  std::size_t position = 0;
  /// The conjunct that it belongs to. Of G(a & b), that is G a or G b.
  Formula requirement = {};
};

/// For a lasso that is no model: follows the failure inwards through conjunctions, G, X and
/// conclusions, to the smallest requirement whose failure is enough.
Failure locate_failure(const Lasso& lasso, Formula f);

}  // namespace ltlsplit::core
