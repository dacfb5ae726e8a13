#include "apps/cli/outside/process.hpp"

#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstring>
#include <sstream>
#include <system_error>
#include <utility>

#include "apps/cli/capture.hpp"
#include "apps/cli/outside/supervisor.hpp"
#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::cli {
namespace {

using End = ProcessResult::End;

/// A file in memory, unlike a pipe, never blocks us and never raises SIGPIPE.
void fill_input(OwnedDescriptor& file, std::string_view input) {
  file.adopt(memfd_create("input", MFD_CLOEXEC));
  while (!input.empty()) {
    const ssize_t size = write(file.number(), input.data(), input.size());
    if (size < 0) throw std::system_error(errno, std::generic_category());
    input.remove_prefix(static_cast<std::size_t>(size));
  }
  lseek(file.number(), 0, SEEK_SET);
}

ProcessResult supervise(const std::string& path, const CommandLine& command, std::string_view input,
                        Budget& budget, std::size_t max_output, Folder folder) {
  constexpr std::chrono::milliseconds kBetweenLooks(10);
  constexpr std::size_t kErrorBytesKept = std::size_t{1} << 22U;
  OwnedDescriptor in;
  fill_input(in, input);
  Capture capture;
  Supervisor supervisor(path, command, {in.number(), capture.out_end(), capture.err_end()}, folder);
  capture.release_child_ends();

  auto next_look = Clock::now() + kBetweenLooks;
  // The supervisor holds both pipes open, so they close only when everything has ended.
  while (capture.open()) {
    Capture::read_some(std::array{&capture});
    if (capture.err.size() > 2 * kErrorBytesKept)
      capture.err.erase(0, capture.err.size() - kErrorBytesKept);
    std::optional<Limit> limit = budget.reached();
    if (!limit && budget.limits().memory_bytes && Clock::now() >= next_look) {
      if (supervisor.resident_bytes() > *budget.limits().memory_bytes) limit = Limit::Memory;
      next_look = Clock::now() + kBetweenLooks;
    }
    if (limit) return {.end = End::Stopped, .limit = *limit};
    if (capture.out.size() > max_output) return {.end = End::Flooded};
  }
  const auto [status, start_error] = supervisor.finish();
  if (start_error != 0) throw std::system_error(start_error, std::generic_category());
  return {.end = WIFEXITED(status) ? End::Exited : End::Crashed,
          .code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status),
          .out = std::move(capture.out),
          .err = std::move(capture.err)};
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
