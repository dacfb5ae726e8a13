// The satisfiability queries in the paper's lemmas, written as the lemmas write them.
#pragma once

#include "decomp/projection.hpp"

namespace ltlsplit::core {

/// φ_V & φ_V̄ & !φ
inline Formula dependence_query(const Projections& phi, const Variables& V) {
  const Formula phi_V = phi.projection(V);
  const Formula both = phi_V & phi.projection(phi.complement(V));
  return both & !phi.spec().formula;
}

/// f & G(z <-> z') & ..., for each z in Z.
inline Formula with_binds(Formula f, const Projections& phi, const Variables& Z) {
  for (Formula z : Z) f = f & G(iff(z, phi.primed(z)));
  return f;
}

/// The trace in which z' does what z does in `trace`, for each z in Z, and all else is false.
inline Lasso primed_copy(const Lasso& trace, const Projections& phi, const Variables& Z) {
  Lasso copy = restrict_to(trace, {});
  for (std::size_t i = 0; i < copy.letters.size(); ++i) {
    for (Formula z : Z) assign(copy.letters[i], phi.primed(z), is_true(trace.letters[i], z));
  }
  return copy;
}

}  // namespace ltlsplit::core
