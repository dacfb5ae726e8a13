#include "api/memory.hpp"

#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <string>

namespace ltlsplit::core {
namespace {

namespace fs = std::filesystem;

std::size_t page_bytes() { return static_cast<std::size_t>(sysconf(_SC_PAGESIZE)); }

std::size_t resident_bytes_in(const std::string& folder) {
  std::size_t total_pages = 0;
  std::size_t resident_pages = 0;
  std::ifstream("/proc/" + folder + "/statm") >> total_pages >> resident_pages;
  return resident_pages * page_bytes();
}

}  // namespace

std::size_t resident_bytes() { return resident_bytes_in("self"); }
std::size_t resident_bytes_of(int process) { return resident_bytes_in(std::to_string(process)); }

std::optional<std::size_t> cgroup_limit_bytes(const fs::path& root) {
  std::optional<std::size_t> least;
  std::ifstream groups(root / "proc/self/cgroup");
  // A line is "0::PATH" in version 2, and "NUMBER:CONTROLLER,...:PATH" in version 1.
  for (std::string number, controllers, path; std::getline(groups, number, ':') &&
                                              std::getline(groups, controllers, ':') &&
                                              std::getline(groups, path);) {
    const bool unified = controllers.empty();
    if (!unified && ("," + controllers + ",").find(",memory,") == std::string::npos) continue;
    // A container often has its own group mounted at the top, so the walk goes all the way up.
    for (fs::path group = fs::path(path).relative_path();; group = group.parent_path()) {
      std::ifstream file(root / "sys/fs/cgroup" / controllers / group /
                         (unified ? "memory.max" : "memory.limit_in_bytes"));
      if (std::size_t bytes = 0; file >> bytes) least = std::min(bytes, least.value_or(bytes));
      if (group.empty()) break;
    }
  }
  return least;
}

std::size_t usable_bytes() {
  const std::size_t machine = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * page_bytes();
  return std::min(machine, cgroup_limit_bytes().value_or(machine));
}

}  // namespace ltlsplit::core
