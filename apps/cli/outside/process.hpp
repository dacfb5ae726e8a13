// Runs an outside program that may crash, hang, eat memory or print for ever.
//
// Guarantee: when `run_process` returns, or when this process dies in any way, the program and
// all that it started are ended too.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "apps/cli/report.hpp"
#include "ltl/budget.hpp"

namespace ltlsplit::cli {

/// The path of an executable file of this name on PATH.
std::optional<std::string> find_program(const std::string& name);

/// The program, by name or path, and then its arguments.
using CommandLine = std::vector<std::string>;

/// Has /bin/sh run `command`.
CommandLine shell_command(const std::string& command);

struct ProcessResult {
  enum class End : std::uint8_t {
    Exited,   ///< By itself, with the exit code `code`.
    Crashed,  ///< By the signal `code`.
    Stopped,  ///< By us, at `limit`.
    Flooded,  ///< By us, because it printed too much.
    Missing,  ///< It could not be started. `err` says why.
  };

  End end = End::Missing;
  int code = 0;
  Limit limit = Limit::Time;
  std::string out = {};
  /// Only the end, if it has many megabytes.
  std::string err = {};

  bool succeeded() const { return end == End::Exited && code == 0; }
  /// To follow the program's name in a message: "ended with exit code 1: " and the last line of
  /// `err`, or the like.
  std::string describe() const;
};

constexpr std::size_t kMaxProcessOutput = std::size_t{64} << 20U;

/// Gives the program `input` as its standard input, and waits for it within the budget's limits.
/// The memory limit applies to the program and its descendants together.
ProcessResult run_process(const CommandLine& command, std::string_view input, Budget& budget,
                          std::size_t max_output = kMaxProcessOutput);

/// The same in an empty folder of its own, for a program that writes files where it runs.
ProcessResult run_in_scratch_folder(const CommandLine& command, std::string_view input,
                                    Budget& budget);

}  // namespace ltlsplit::cli
