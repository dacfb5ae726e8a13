#include "apps/cli/watchdog.hpp"

#include <gtest/gtest.h>

namespace ltlsplit::cli {
namespace {

StopReport saying(const std::string& text) {
  return [text](const std::string& reason) { return Report{"", ExitCode::Stopped, text + reason}; };
}

/// The limit is reached during the step, and the work after it would go on for long.
void outlast_the_limit_in_a_step() {
  Watchdog watchdog({.timeout = 0.2}, saying("cut short: "));
  watchdog.without_stopping([](StopReport& if_stopped) {
    std::this_thread::sleep_for(std::chrono::seconds(1));
    if_stopped = saying("written whole: ");
  });
  std::this_thread::sleep_for(std::chrono::seconds(60));
}

TEST(WatchdogDeathTest, EndsTheProcessOnlyAfterAStepThatMustNotBeCutShort) {
  EXPECT_EXIT(outlast_the_limit_in_a_step(), testing::ExitedWithCode(3),
              "written whole: the time limit was reached");
}

}  // namespace
}  // namespace ltlsplit::cli
