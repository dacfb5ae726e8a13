// Every property of `ltlsplit lemmas`, with rapidcheck drawing, discarding and shrinking.
#include <gtest/gtest.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <sstream>

#include "proptests/generators/arbitrary.hpp"
#include "proptests/generators/shrink.hpp"
#include "proptests/runner.hpp"

namespace ltlsplit::core {
namespace {

class EachProperty : public testing::TestWithParam<std::size_t> {};

TEST_P(EachProperty, HasItsExpectedResult) {
  const Property property = all_properties()[GetParam()];
  const bool should_hold = property.expected == Expected::Holds;
  // RC_PARAMS="seed=7 max_success=1000" asks for another run than the usual one.
  rc::detail::TestParams params{.seed = 1, .maxSuccess = should_hold ? 50 : 200};
  if (std::getenv("RC_PARAMS") != nullptr) params = rc::detail::configuration().testParams;

  rc::detail::TestListenerAdapter silent;
  int undecided = 0;
  std::optional<TrialResult> last_failure;
  const auto result = rc::detail::checkTestable(
      [&] {
        const TrialResult trial = *arbitrary_trial(property, RunOptions().work);
        if (trial.outcome == Outcome::Undecided) ++undecided;
        RC_PRE(trial.outcome != Outcome::Vacuous && trial.outcome != Outcome::Undecided);
        EXPECT_NE(trial.outcome, Outcome::Broken) << trial.reason;
        if (trial.outcome != Outcome::Held) last_failure = trial;
        RC_ASSERT(trial.outcome == Outcome::Held);
      },
      rc::detail::TestMetadata{property.name, property.statement}, params, silent);

  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  RecordProperty("undecided", undecided);
  if (should_hold) {
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << report.str();
    EXPECT_LE(undecided, params.maxSuccess / 10) << "too many trials reached the work limit";
  } else {
    ASSERT_TRUE(result.is<rc::detail::FailureResult>() && last_failure) << report.str();
    EXPECT_LE(count_operators(last_failure->example.spec.formula), 10U) << report.str();
  }
}

std::string property_test_name(const testing::TestParamInfo<std::size_t>& info) {
  std::string name = all_properties()[info.param].name;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

INSTANTIATE_TEST_SUITE_P(Properties, EachProperty,
                         testing::Range<std::size_t>(0, all_properties().size()),
                         property_test_name);

}  // namespace
}  // namespace ltlsplit::core
