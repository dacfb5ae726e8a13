// One trial: choose the questions, ask the tool, and shrink the first that it gets wrong.
#pragma once

#include "api/sources.hpp"
#include "apps/cli/crosscheck/judge.hpp"
#include "apps/cli/crosscheck/questions.hpp"
#include "apps/cli/watchdog.hpp"

namespace ltlsplit::cli {

/// What a solver or a translator is asked.
enum class Ask : std::uint8_t { Formulas, Queries, Both };

/// What all the trials of a run share.
struct Plan {
  Role role;
  const Judge& judge;
  const Method& method;
  Ask ask;
  std::uint64_t seed;
  /// One for each trial; empty for random trials.
  std::vector<Input> inputs;
  /// The timeout is that of each question.
  LimitOptions limits;
  /// The arguments of a command that asks the same tool in the same way.
  std::vector<std::string> replay;
};

/// Runs in a worker, and prints one line of JSON for a Tally. An unreadable input or a missing
/// tool gives exit code 2 instead; only the missing tool also prints {"error": ...}.
ExitCode run_trial(const Plan& plan, std::size_t trial);

}  // namespace ltlsplit::cli
