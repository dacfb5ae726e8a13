// Single traces of the kind that a dependence is made of.
//
// Idea: where a dependence takes a long trace, the model checker finds one sooner in one copy of φ
// than in the three of an independence query. The shape search can then add the other two. The
// join of a dependence violates φ. And its right model *needs* the set V: it would no longer be a
// model if each occurrence of V took the value that hurts most.
//
// Guarantee: none is needed, as these only say where to look. A dependence is checked as any other.
//
// Tests: the properties "auto-agrees" and "needed-sets".
#pragma once

#include "decomp/weaken.hpp"

namespace ltlsplit::core {

/// Satisfiable if V is dependent.
inline Formula model_that_needs(Formula phi, const Variables& V) {
  const Formula whatever_V_does = approximate(phi, Groups(Partition{V}), kNoGroup).strong;
  return phi & !whatever_V_does;
}

}  // namespace ltlsplit::core
