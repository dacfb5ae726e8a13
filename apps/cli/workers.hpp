// Runs tasks in processes of their own, so that each has its own memory limit and the crash of
// one cannot touch the others.
#pragma once

#include "apps/cli/report.hpp"

namespace ltlsplit::cli {

struct Tasks {
  std::size_t count = 0;
  /// Runs in the child. It prints its own output, which is captured.
  std::function<ExitCode(std::size_t)> run;
  /// Runs in the parent, in order of the tasks. `died` says how the child died, if it did.
  std::function<void(std::size_t, const Report&, const std::string& died)> finished;
  /// What the progress line counts, such as "specifications".
  std::string plural;
};

/// At most `jobs` at a time. Ctrl-C is passed on to the running tasks and starts no more.
/// Returns how many were started.
std::size_t run_in_workers(const Tasks& tasks, std::size_t jobs);

}  // namespace ltlsplit::cli
