#include "decomp/independence.hpp"

#include "decomp/projection.hpp"

namespace ltlsplit::core {

IndependenceResult test_independence(const Specification& spec, const Variables& V,
                                     ModelChecker& checker, Budget& budget) {
  const Projections phi(spec);
  const Answer answer = checker.check(!phi.independence_formula(V), budget);
  if (answer.verdict == Verdict::Unknown) return {Independence::Unknown, {}, answer.reason};
  if (answer.verdict == Verdict::Unsatisfiable) return {Independence::Independent, {}, {}};
  return {Independence::Dependent, phi.dependence(V, answer.model), {}};
}

}  // namespace ltlsplit::core
