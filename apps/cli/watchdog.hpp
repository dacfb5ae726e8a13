// Keeps the promise that a limit or Ctrl-C stops the program within a second.
//
// Work normally notices a limit through its Budget and returns what it has. But it may be waiting
// for input, or freeing gigabytes. So a thread watches the same limits, and if the work has not
// returned soon after, it prints the last report left with it and ends the process.
#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "apps/cli/options.hpp"
#include "ltl/budget.hpp"

namespace ltlsplit::cli {

/// --timeout and --memory-limit.
struct LimitOptions {
  std::optional<double> timeout;
  std::uint64_t memory_mib = default_memory_mib();

  void add_options(Options& options);
  /// Half of the machine's or the container's memory, and at most 4 GiB.
  static std::uint64_t default_memory_mib();
};

/// From now on Ctrl-C does not end the process, but waits for `interrupt_pending`. The signal
/// stays blocked across fork and exec, so unblock it for an outside program.
void hold_interrupts();
/// Whether Ctrl-C was pressed since the last call.
bool interrupt_pending();

/// One line on standard error that is redrawn in place, if that is a terminal.
class ProgressLine {
 public:
  explicit ProgressLine(bool wanted = true);
  ProgressLine(const ProgressLine&) = delete;
  ~ProgressLine() { clear(); }

  /// Adds the time taken. Shows nothing during the first second.
  void show(const std::string& text);
  void clear();

 private:
  bool enabled_;
  Clock::time_point start_ = Clock::now();
  std::string shown_;
};

class Watchdog {
 public:
  using LastWords = std::function<Report(const std::string& reason)>;

  /// Starts the clock.
  Watchdog(const LimitOptions& options, LastWords last_words, bool show_progress = true);
  ~Watchdog();

  const Limits& limits() const { return limits_; }
  /// Replaces the last words. They run beside the work, so they may use only what they own and
  /// the names of variables.
  void if_stopped(LastWords last_words);
  void progress(std::string text);

 private:
  void watch();

  std::atomic<bool> interrupted_ = false;
  Limits limits_;
  std::mutex mutex_;
  std::condition_variable finishing_;
  bool finished_ = false;
  LastWords last_words_;
  std::string progress_ = "working";
  ProgressLine line_;
  std::thread thread_;
};

}  // namespace ltlsplit::cli
