// The independence query, made as small as what is already known allows.
//
// Idea: let V lie inside an independent set, the region. Then the two models can be taken to agree
// outside the region (Lemma 6), so those outputs need no primed copies and count as inputs. And
// the join can fail only a piece of φ that mentions both V and the rest of the region.
//
// Guarantee: the formula is satisfiable exactly when V is dependent.
//
// Source: the paper's Corollary 1 and Lemma 6. Tests: the property "crossing-part".
#pragma once

#include "decomp/projection.hpp"

namespace ltlsplit::core {

class CutQuery {
 public:
  /// The specification's formula is in negation normal form.
  CutQuery(const Specification& spec, const Variables& V, const Variables& region);

  const Cut& cut() const { return cut_; }
  Formula formula() const { return formula_; }
  /// From a model of the formula.
  Dependence dependence(const Lasso& sigma) const;

 private:
  Cut cut_;
  Projections phi_;
  Formula formula_;
};

}  // namespace ltlsplit::core
