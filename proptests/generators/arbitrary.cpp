#include "proptests/generators/arbitrary.hpp"

#include "proptests/runner.hpp"

namespace ltlsplit::core {

rc::Gen<TrialResult> arbitrary_trial(const Property& property, std::uint64_t work) {
  const auto attempt = [&property, work](const Example& example) {
    Budget budget({}, work);
    return Trial::run(property.check, example, budget);
  };
  // Only a trial that has run knows which sets and lassos it drew, and so what can be shrunk.
  const auto shrinks = [attempt](const TrialResult& result) {
    return rc::seq::map(rc::seq::fromContainer(simpler(result.example)), attempt);
  };
  return [&property, attempt, shrinks](rc::Random random, int /*size*/) {
    return rc::shrinkable::shrinkRecur(attempt(make_example(property.generator, random.next())),
                                       shrinks);
  };
}

void showValue(const TrialResult& result, std::ostream& out) {
  out << counterexample_text(counterexample_of(result, 0), "");
}

}  // namespace ltlsplit::core
