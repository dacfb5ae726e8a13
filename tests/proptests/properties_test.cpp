// Every property of `ltlsplit lemmas` has its expected result.
#include "proptests/runner.hpp"
#include "tests/proptests/arbitrary.hpp"

namespace ltlsplit::core {

void PrintTo(const Property& property, std::ostream* out) { *out << property.name; }

void showValue(const TrialResult& result, std::ostream& out) {
  out << counterexample_text(counterexample_of(result, 0), "");
}

namespace {

/// Only a trial that has run knows which sets and lassos it drew, and so what can be shrunk.
rc::Gen<TrialResult> trials_of(const Property& property) {
  const auto run = [&property](const Example& example) {
    Budget budget({}, RunOptions().work);
    return Trial::run(property.check, example, budget);
  };
  const auto shrinks = [run](const TrialResult& result) {
    return rc::seq::map(rc::seq::fromContainer(simpler(result.example)), run);
  };
  return [&property, run, shrinks](rc::Random source, int /*size*/) {
    return rc::shrinkable::shrinkRecur(run(make_example(property.generator, source.next())),
                                       shrinks);
  };
}

class TrueClaim : public testing::TestWithParam<Property> {};
class FalseClaim : public testing::TestWithParam<Property> {};

// RC_GTEST_PROP takes no parameter, so this calls rapidcheck itself.
TEST_P(TrueClaim, Holds) {
  int held = 0;
  int undecided = 0;
  EXPECT_TRUE(rc::check(GetParam().name, [&] {
    const TrialResult trial = *trials_of(GetParam());
    if (trial.status == TrialStatus::Undecided) ++undecided;
    RC_PRE(trial.status != TrialStatus::Vacuous && trial.status != TrialStatus::Undecided);
    RC_ASSERT(trial.status == TrialStatus::Held);
    ++held;
  }));
  EXPECT_LE(undecided, held / 10) << "too many trials reached the work limit";
}

// rapidcheck does not hand its counterexample back, so this asks the runner of `lemmas`.
TEST_P(FalseClaim, IsRefutedByASmallCounterexample) {
  const Findings found = run_property(GetParam(), {});
  ASSERT_GT(found.failed, 0U);
  const Counterexample example = found.counterexample.value_or(Counterexample{});
  EXPECT_FALSE(example.broken) << counterexample_text(example, "");
  EXPECT_LE(example.operators, 10U) << counterexample_text(example, "");
}

auto properties_with(Expected expected) {
  Properties some = all_properties();
  std::erase_if(some, [&](const Property& property) { return property.expected != expected; });
  return testing::ValuesIn(some);
}

std::string property_test_name(const testing::TestParamInfo<Property>& info) {
  std::string name = info.param.name;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

INSTANTIATE_TEST_SUITE_P(Each, TrueClaim, properties_with(Expected::Holds), property_test_name);
INSTANTIATE_TEST_SUITE_P(Each, FalseClaim, properties_with(Expected::Refuted), property_test_name);

}  // namespace
}  // namespace ltlsplit::core
