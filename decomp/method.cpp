#include "decomp/method.hpp"

#include "decomp/auto/close_in.hpp"

namespace ltlsplit::core {

Decomposition decompose(const Specification& spec, Algorithm algorithm,
                        const Environment& environment) {
  if (algorithm == Algorithm::Auto) return close_in(spec, environment);
  const ModelChecker& checker = environment.checker;
  const Phase before{"", checker.queries(), checker.states()};
  const Clock::time_point start = Clock::now();
  Decomposition result =
      algorithm == Algorithm::Dc ? dc(spec, environment) : ndc(spec, environment);
  result.phases = {{"tableau", checker.queries() - before.queries, checker.states() - before.states,
                    Clock::now() - start}};
  return result;
}

IndependenceResult is_independent(const Specification& spec, const Variables& V,
                                  Algorithm algorithm, const Environment& environment) {
  const auto test = algorithm == Algorithm::Auto ? test_crossing_part : test_independence;
  return test(spec, V, environment.checker, environment.budget);
}

}  // namespace ltlsplit::core
