// One proof for many classes: that the inputs determine them.
//
// Idea: in a state machine most outputs have no freedom, and proving each independent repeats the
// same argument. So ask once whether two models on the same inputs can differ on any candidate.
// A pair that does rules out the candidates on which it differs, and the question is asked again.
//
// Guarantee: if the formula is unsatisfiable, every candidate is independent, because joining two
// models on it gives back the right one. A class that is ruled out may be independent all the same.
//
// Tests: the property "determined".
#pragma once

#include <utility>

#include "decomp/projection.hpp"

namespace ltlsplit::core {

class DeterminedQuery {
 public:
  DeterminedQuery(const Specification& spec, Partition candidates)
      : phi_(spec), candidates_(std::move(candidates)) {}

  const Partition& candidates() const { return candidates_; }
  /// φ & φ' & F((z xor z') | ...), over the outputs z of the candidates.
  Formula formula() const;
  /// From a model of the formula. At least one candidate goes.
  void rule_out(const Lasso& model);
  /// When the formula has no model.
  Partition take_candidates() { return std::exchange(candidates_, {}); }

 private:
  Projections phi_;
  Partition candidates_;
};

}  // namespace ltlsplit::core
