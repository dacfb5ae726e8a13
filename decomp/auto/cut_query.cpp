#include "decomp/auto/cut_query.hpp"

#include "decomp/auto/syntactic_bound.hpp"

namespace ltlsplit::core {

CutQuery::CutQuery(const Specification& spec, const Variables& V, const Variables& region)
    : cut_{V, region}, phi_(spec) {
  const Variables W = without(region, V);
  const Formula crossing = crossing_part(spec.formula, V, W);
  const Formula phi_V = phi_.with_primed(W);
  const Formula phi_W = phi_.with_primed(V);
  formula_ = phi_V & phi_W & !crossing;
}

Dependence CutQuery::dependence(const Lasso& sigma) const {
  return phi_.dependence(cut_.set, without(cut_.region, cut_.set), sigma);
}

}  // namespace ltlsplit::core
