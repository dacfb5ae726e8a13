#include "decomp/auto/cut_query.hpp"

#include "decomp/auto/syntactic_bound.hpp"

namespace ltlsplit::core {

CutQuery::CutQuery(const Specification& spec, const Variables& V, const Variables& region)
    : V_(V), phi_({spec.formula, without(spec.variables(), region), region}) {
  const Variables W = phi_.complement(V);
  const Formula crossing = crossing_part(spec.formula, V, W);
  const Formula phi_V = phi_.projection(V);
  const Formula phi_W = phi_.projection(W);
  formula_ = phi_V & phi_W & !crossing;
}

}  // namespace ltlsplit::core
