#include "decomp/method.hpp"

namespace ltlsplit::core {

Decomposition decompose(const Specification& spec, Algorithm algorithm,
                        const Environment& environment) {
  return algorithm == Algorithm::Dc ? dc(spec, environment) : ndc(spec, environment);
}

IndependenceResult is_independent(const Specification& spec, const Variables& V,
                                  Algorithm /*algorithm*/, const Environment& environment) {
  return test_independence(spec, V, environment.checker, environment.budget);
}

}  // namespace ltlsplit::core
