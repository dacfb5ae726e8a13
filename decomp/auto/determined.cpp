#include "decomp/auto/determined.hpp"

namespace ltlsplit::core {

Formula DeterminedQuery::formula() const {
  std::vector<Formula> differences;
  for (const Variables& members : candidates_) {
    for (Formula z : members) differences.push_back(make(Op::Xor, z, phi_.primed(z)));
  }
  const Formula phi = phi_.spec().formula;
  const Formula both = phi & phi_.projection({});
  // One eventuality, so that one invariant serves for all.
  return both & F(phi.store().disjunction(differences));
}

void DeterminedQuery::rule_out(const Lasso& model) {
  std::erase_if(candidates_,
                [&](const Variables& members) { return !phi_.differing(model, members).empty(); });
}

}  // namespace ltlsplit::core
