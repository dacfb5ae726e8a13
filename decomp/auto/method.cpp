#include "decomp/auto/method.hpp"

#include "decomp/auto/between_bounds.hpp"

namespace ltlsplit::core {

Decomposition decompose(const Specification& spec, Algorithm algorithm,
                        const Environment& environment) {
  if (algorithm == Algorithm::Auto) return decompose_between_bounds(spec, environment);
  const ModelChecker& checker = environment.checker;
  Phase phase{"tableau", checker.queries(), checker.states()};
  Decomposition result;
  {
    const Meter meter(phase, environment.budget);
    result = algorithm == Algorithm::Dc ? dc(spec, environment) : ndc(spec, environment);
  }
  phase.queries = checker.queries() - phase.queries;
  phase.states = checker.states() - phase.states;
  result.phases = {phase};
  return result;
}

IndependenceResult is_independent(const Specification& spec, const Variables& V,
                                  Algorithm algorithm, const Environment& environment) {
  const auto test = algorithm == Algorithm::Auto ? test_crossing_part : test_independence;
  return test(spec, V, environment.checker, environment.budget);
}

}  // namespace ltlsplit::core
