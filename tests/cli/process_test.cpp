#include "apps/cli/outside/process.hpp"

#include <gtest/gtest.h>

#include <csignal>
#include <filesystem>

namespace ltlsplit::cli {
namespace {

using End = ProcessResult::End;

ProcessResult run_in_shell(const std::string& command, const std::string& input = "") {
  Budget budget;
  return run_process(shell_command(command), input, budget);
}

TEST(Process, PassesInputAndKeepsTheStreamsApart) {
  const std::string input(1U << 20U, 'x');
  const ProcessResult ran = run_in_shell("cat; echo one >&2; echo two >&2; exit 7", input);
  EXPECT_EQ(ran.out, input);
  EXPECT_EQ(ran.describe(), "ended with exit code 7: two");
}

TEST(Process, AProgramMayCloseItsInput) {
  EXPECT_TRUE(run_in_shell("exec <&-", std::string(1U << 20U, 'x')).succeeded());
}

TEST(Process, TellsACrashAHangAFloodAndAbsenceApart) {
  const ProcessResult crashed = run_in_shell("kill -SEGV $$");
  EXPECT_EQ(crashed.end, End::Crashed);
  EXPECT_EQ(crashed.code, SIGSEGV);

  Budget brief({Clock::now() + std::chrono::milliseconds(50), {}, nullptr});
  EXPECT_EQ(run_process({"sleep", "1000"}, "", brief).describe(),
            "was stopped: the time limit was reached");

  Budget budget;
  EXPECT_EQ(run_process({"yes"}, "", budget, 1000).end, End::Flooded);
  EXPECT_EQ(run_process({"ltlsplit-no-such-program"}, "", budget).end, End::Missing);
}

TEST(Process, EndsADescendantThatLeftTheGroup) {
  const ProcessResult ran = run_in_shell("echo $(setsid sh -c 'echo $$; exec sleep 1000 >&-' &)");
  ASSERT_TRUE(ran.succeeded());
  EXPECT_EQ(kill(std::stoi(ran.out), 0), -1);
}

TEST(Process, AScratchFolderStartsEmptyAndIsRemoved) {
  Budget budget;
  const ProcessResult ran =
      run_in_scratch_folder(shell_command("ls -A; pwd; : > file"), "", budget);
  ASSERT_TRUE(ran.succeeded());
  ASSERT_TRUE(ran.out.starts_with('/'));
  EXPECT_FALSE(std::filesystem::exists(ran.out.substr(0, ran.out.size() - 1)));
}

}  // namespace
}  // namespace ltlsplit::cli
