// Keeps the promise that a limit or Ctrl-C stops the program within a second.
//
// Work normally notices a limit through its Budget and returns what it has. But it may be waiting
// for input, or freeing gigabytes. So a thread watches the same limits, and if the work has not
// returned soon after, it prints the last report left with it and ends the process.
#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "api/method.hpp"
#include "apps/cli/report.hpp"

namespace ltlsplit::cli {

/// No timeout, and half of the machine's or the container's memory, but at most 4 GiB.
LimitOptions default_limits();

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

/// What to say if the work is stopped for this reason.
using StopReport = std::function<Report(const std::string& reason)>;

class Watchdog {
 public:
  /// Starts the clock.
  Watchdog(const LimitOptions& options, StopReport stop_report, bool show_progress = true);
  ~Watchdog();

  const Limits& limits() const { return limits_; }
  /// Replaces the report. It is made beside the work, so it may use only what it owns and the
  /// names of variables.
  void if_stopped(StopReport stop_report);
  /// Runs a short step, which may replace the report. Meanwhile the process is not ended, and the
  /// report is not made. The step must not call the watchdog.
  void without_stopping(const std::function<void(StopReport&)>& step);
  void progress(std::string text);

 private:
  void watch();

  std::atomic<bool> interrupted_ = false;
  Limits limits_;
  std::mutex mutex_;
  std::condition_variable finishing_;
  bool finished_ = false;
  StopReport stop_report_;
  std::string progress_ = "working";
  ProgressLine line_;
  std::thread thread_;
};

}  // namespace ltlsplit::cli
