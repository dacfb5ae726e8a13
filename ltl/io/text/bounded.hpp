// X[n], F[m:n] and G[m:n], which Spot and TLSF both have, written out with X.
#pragma once

#include <string>

#include "ltl/formula.hpp"
#include "ltl/io/text/limits.hpp"

namespace ltlsplit::core {

/// `f` at some step (Op::Eventually) or at every step (Op::Always) from `first` to `last`.
inline Formula within_steps(Op op, std::size_t first, std::size_t last, Formula f) {
  Formula result = f;
  for (std::size_t i = first; i < last; ++i) {
    result = make(op == Op::Always ? Op::And : Op::Or, f, X(result));
  }
  return after_steps(first, result);
}

inline std::string too_many_bounded_steps() {
  return "X[n], F[m:n] and G[m:n] expand past the limit of " + std::to_string(kMaxBoundedSteps) +
         " steps";
}

}  // namespace ltlsplit::core
