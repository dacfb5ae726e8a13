#include "api/memory.hpp"

#include <gtest/gtest.h>
#include <unistd.h>

#include <fstream>

namespace ltlsplit::core {
namespace {

namespace fs = std::filesystem;

class Cgroups : public testing::Test {
 protected:
  ~Cgroups() override { fs::remove_all(root); }

  void write(const std::string& name, const std::string& text) const {
    fs::create_directories((root / name).parent_path());
    std::ofstream(root / name) << text;
  }

  const fs::path root = fs::path(testing::TempDir()) / ("cgroups-" + std::to_string(getpid()));
};

TEST_F(Cgroups, ThereMayBeNoLimit) {
  EXPECT_EQ(cgroup_limit_bytes(root), std::nullopt);
  write("proc/self/cgroup", "0::/\n");
  write("sys/fs/cgroup/memory.max", "max\n");
  EXPECT_EQ(cgroup_limit_bytes(root), std::nullopt);
}

TEST_F(Cgroups, TheLeastLimitOnTheWayUpCounts) {
  write("proc/self/cgroup", "0::/user.slice/job:1/step\n");
  write("sys/fs/cgroup/user.slice/job:1/step/memory.max", "max\n");
  write("sys/fs/cgroup/user.slice/job:1/memory.max", "3000\n");
  write("sys/fs/cgroup/user.slice/memory.max", "5000\n");
  write("sys/fs/cgroup/other/memory.max", "1000\n");
  EXPECT_EQ(cgroup_limit_bytes(root), 3000U);
}

TEST_F(Cgroups, InVersionOneAContainerSeesItsGroupAtTheTop) {
  write("proc/self/cgroup", "5:cpu,cpuacct:/docker/abc\n4:memory:/docker/abc\n0::/\n");
  write("sys/fs/cgroup/memory/memory.limit_in_bytes", "268435456\n");
  EXPECT_EQ(cgroup_limit_bytes(root), 268435456U);
}

TEST(Memory, ThisProcessUsesSome) {
  EXPECT_GT(resident_bytes(), 0U);
  EXPECT_LT(resident_bytes_of(getpid()), usable_bytes());
}

}  // namespace
}  // namespace ltlsplit::core
