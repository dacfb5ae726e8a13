#include "apps/cli/outside/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstring>
#include <sstream>
#include <system_error>
#include <utility>

#include "apps/cli/outside/keeper.hpp"
#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::cli {
namespace {

using End = ProcessResult::End;

[[noreturn]] void throw_errno() { throw std::system_error(errno, std::generic_category()); }

class OwnedDescriptor {
 public:
  OwnedDescriptor() = default;
  OwnedDescriptor(const OwnedDescriptor&) = delete;
  OwnedDescriptor& operator=(const OwnedDescriptor&) = delete;
  ~OwnedDescriptor() { release(); }

  /// Renumbers it, in case we were started with a standard stream closed.
  void adopt(int descriptor) {
    if (descriptor < 0) throw_errno();
    number_ = fcntl(descriptor, F_DUPFD_CLOEXEC, 3);
    close(descriptor);
    if (number_ < 0) throw_errno();
  }
  void release() {
    if (number_ >= 0) close(std::exchange(number_, -1));
  }
  int number() const { return number_; }

 private:
  int number_ = -1;
};

struct OutputPipe {
  OutputPipe() {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) throw_errno();
    ours.adopt(ends[0]);
    theirs.adopt(ends[1]);
  }

  void read_into(std::string& text) {
    std::array<char, 65536> buffer;
    const ssize_t size = read(ours.number(), buffer.data(), buffer.size());
    if (size > 0) text.append(buffer.data(), static_cast<std::size_t>(size));
    if (size == 0 || (size < 0 && errno != EINTR)) ours.release();
  }

  OwnedDescriptor ours;
  OwnedDescriptor theirs;
};

/// A file in memory, unlike a pipe, never blocks us and never raises SIGPIPE.
void fill_input(OwnedDescriptor& file, std::string_view input) {
  file.adopt(memfd_create("input", MFD_CLOEXEC));
  while (!input.empty()) {
    const ssize_t size = write(file.number(), input.data(), input.size());
    if (size < 0) throw_errno();
    input.remove_prefix(static_cast<std::size_t>(size));
  }
  lseek(file.number(), 0, SEEK_SET);
}

ProcessResult supervise(const std::string& path, const CommandLine& command, std::string_view input,
                        Budget& budget, std::size_t max_output, Folder folder) {
  constexpr int kMillisecondsBetweenLooks = 10;
  constexpr std::chrono::milliseconds kBetweenLooks(kMillisecondsBetweenLooks);
  constexpr std::size_t kErrorBytesKept = 4096;
  OwnedDescriptor in;
  fill_input(in, input);
  OutputPipe out;
  OutputPipe err;
  Keeper keeper(path, command, {in.number(), out.theirs.number(), err.theirs.number()}, folder);
  out.theirs.release();
  err.theirs.release();

  ProcessResult result;
  auto next_look = Clock::now() + kBetweenLooks;
  // The keeper holds both pipes open, so they close only when everything has ended.
  while (out.ours.number() >= 0 || err.ours.number() >= 0) {
    std::array<pollfd, 2> ready{{{out.ours.number(), POLLIN, 0}, {err.ours.number(), POLLIN, 0}}};
    poll(ready.data(), ready.size(), kMillisecondsBetweenLooks);
    if (ready[0].revents != 0) out.read_into(result.out);
    if (ready[1].revents != 0) err.read_into(result.err);
    if (result.err.size() > kErrorBytesKept) {
      result.err.erase(0, result.err.size() - kErrorBytesKept);
    }
    std::optional<Limit> limit = budget.reached();
    if (!limit && budget.limits().memory_bytes && Clock::now() >= next_look) {
      if (keeper.resident_bytes() > *budget.limits().memory_bytes) limit = Limit::Memory;
      next_look = Clock::now() + kBetweenLooks;
    }
    if (limit || result.out.size() > max_output) {
      result.end = limit ? End::Stopped : End::Flooded;
      result.limit = limit.value_or(Limit::Memory);
      return result;
    }
  }
  const auto [status, start_error] = keeper.finish();
  if (start_error != 0) throw std::system_error(start_error, std::generic_category());
  result.end = WIFEXITED(status) ? End::Exited : End::Crashed;
  result.code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
  return result;
}

ProcessResult find_and_run(const CommandLine& command, std::string_view input, Budget& budget,
                           std::size_t max_output, Folder folder) {
  ProcessResult missing;
  missing.err = "it is not on PATH";
  const auto path = find_program(command.front());
  try {
    return path ? supervise(*path, command, input, budget, max_output, folder) : missing;
  } catch (const std::system_error& error) {
    missing.err = error.what();
    return missing;
  }
}

/// ": " and the last line that is not blank, if there is one.
std::string last_remark(std::string_view text) {
  constexpr std::size_t kLongestRemark = 200;
  text = text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
  text.remove_prefix(text.find_last_of('\n') + 1);
  return text.empty() ? "" : ": " + on_one_line(text.substr(0, kLongestRemark));
}

}  // namespace

std::optional<std::string> find_program(const std::string& name) {
  const auto is_executable = [](const std::string& path) {
    struct stat file {};
    return stat(path.c_str(), &file) == 0 && S_ISREG(file.st_mode) &&
           access(path.c_str(), X_OK) == 0;
  };
  if (name.find('/') != std::string::npos) {
    return is_executable(name) ? std::optional(name) : std::nullopt;
  }
  const char* variable = std::getenv("PATH");
  std::istringstream folders(variable != nullptr ? variable : "/usr/bin:/bin");
  for (std::string path; std::getline(folders, path, ':');) {
    path.append(path.empty() ? "./" : "/").append(name);
    if (is_executable(path)) return path;
  }
  return std::nullopt;
}

CommandLine shell_command(const std::string& command) { return {"/bin/sh", "-c", command}; }

std::string ProcessResult::describe() const {
  switch (end) {
    case End::Exited: return "ended with exit code " + std::to_string(code) + last_remark(err);
    case End::Crashed:
      return std::string("crashed with the signal '") + strsignal(code) + "'" + last_remark(err);
    case End::Stopped: return std::string("was stopped: ") + core::describe(limit);
    case End::Flooded: return "printed too much, and was stopped";
    case End::Missing: return "could not be started" + last_remark(err);
  }
  return "";
}

ProcessResult run_process(const CommandLine& command, std::string_view input, Budget& budget,
                          std::size_t max_output) {
  return find_and_run(command, input, budget, max_output, Folder::Current);
}

ProcessResult run_in_scratch_folder(const CommandLine& command, std::string_view input,
                                    Budget& budget) {
  return find_and_run(command, input, budget, kMaxProcessOutput, Folder::Scratch);
}

}  // namespace ltlsplit::cli
