#include "proptests/runner.hpp"

#include <gtest/gtest.h>

#include <future>

#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"

namespace ltlsplit::core {
namespace {

Findings findings_of(const Trial::Check& check, Expected expected = Expected::Holds,
                     const RunOptions& options = {.trials = 40, .limits = {}}) {
  return run_property({"test", "", check, specifications(), expected}, options);
}

TEST(Runner, ATrialWithoutAConclusionIsVacuous) {
  const Findings found = findings_of([](Trial&) {});
  EXPECT_EQ(found.trials, 40U);
  EXPECT_EQ(found.nonvacuous, 0U);
}

TEST(Runner, ALimitAfterAConclusionIsStillUndecided) {
  const Findings found = findings_of([](Trial& trial) {
    trial.expect(true, "");
    trial.tag("seen");
    trial.budget.spend(RunOptions().work);
  });
  EXPECT_EQ(found.undecided, 40U);
  EXPECT_EQ(found.nonvacuous, 0U);
  EXPECT_TRUE(found.tags.empty());
  EXPECT_EQ(found.undecided_trials.front(), 1U);
  EXPECT_EQ(found.stopped, "");
}

TEST(Runner, AFailedSelfCheckIsNeitherAPassNorARefutation) {
  int calls = 0;
  const Findings found = findings_of(
      [&](Trial& trial) {
        self_check(++calls < 3, "on purpose");
        trial.expect(false, "an ordinary failure");
      },
      Expected::Refuted);
  ASSERT_TRUE(found.counterexample);
  EXPECT_TRUE(found.counterexample->broken);
  EXPECT_EQ(found.counterexample->reason, "on purpose");
  EXPECT_EQ(found.trials, 3U);
}

TEST(Runner, ShrinksSetsAndLassosWithTheFormula) {
  const Findings found = findings_of([](Trial& trial) {
    const Variables V = trial.subset("V", trial.spec.outputs);
    const Lasso lasso = trial.lasso("lasso", trial.spec.variables());
    if (!V.empty()) trial.expect(!satisfies(lasso, G(F(V.front()))), "");
  });
  ASSERT_TRUE(found.counterexample);
  const Counterexample& example = *found.counterexample;
  EXPECT_EQ(example.operators, 0U);
  ASSERT_EQ(example.outputs.size(), 1U);
  EXPECT_TRUE(example.inputs.empty());
  const std::string set = '{' + example.outputs[0] + '}';
  EXPECT_EQ(example.facts, (Facts{{"V", set}, {"lasso", "cycle" + set}}));
}

TEST(Runner, ThreadsChangeNoFinding) {
  const auto check = [](Trial& trial) { trial.expect(trial.independent(trial.cut("V")), ""); };
  RunOptions options{.trials = 40, .threads = 2, .limits = {}};
  std::uint64_t asked_for = 0;
  options.run_on_threads = [&](std::uint64_t threads, const std::function<void()>& work) {
    asked_for = threads;
    std::future<void> other = std::async(std::launch::async, work);
    work();
    other.get();
  };
  const auto summary = [](const Findings& found) {
    return std::tuple(found.trials, found.nonvacuous, found.failed,
                      counterexample_text(found.counterexample.value_or(Counterexample{}), ""));
  };
  EXPECT_EQ(summary(findings_of(check, Expected::Refuted, options)),
            summary(findings_of(check, Expected::Refuted)));
  EXPECT_EQ(asked_for, 2U);
}

TEST(Runner, AnInterruptKeepsTheTrialsSoFar) {
  std::atomic<bool> interrupt = false;
  int calls = 0;
  const Findings found = findings_of(
      [&](Trial& trial) {
        interrupt = ++calls == 7;
        trial.expect(true, "");
      },
      Expected::Holds, {.limits = {{}, {}, &interrupt}});
  EXPECT_EQ(found.trials, 7U);
  EXPECT_EQ(found.nonvacuous, 7U);
  EXPECT_EQ(found.stopped, "interrupted");
}

}  // namespace
}  // namespace ltlsplit::core
