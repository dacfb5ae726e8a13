// What the system says about memory. The layers below get it through Limits::memory_in_use.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>

namespace ltlsplit::core {

/// The resident memory of this process, or of another; 0 where the system does not tell.
std::size_t resident_bytes();
std::size_t resident_bytes_of(int process);

/// The least memory limit among this process's control groups and their ancestors, which is where
/// the kernel would end it. `root` is the root of the file system.
std::optional<std::size_t> cgroup_limit_bytes(const std::filesystem::path& root = "/");

/// The machine's memory, or the limit of its container if that is less.
std::size_t usable_bytes();

}  // namespace ltlsplit::core
