#include "apps/cli/watchdog.hpp"

#include <fmt/core.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

#include "api/memory.hpp"

namespace ltlsplit::cli {
namespace {

using namespace std::chrono_literals;

sigset_t interrupt_signal() {
  sigset_t set;
  sigemptyset(&set);
  sigaddset(&set, SIGINT);
  return set;
}

/// Makes an allocation fail if it would jump far past the limit between two looks at the memory.
void cap_allocations([[maybe_unused]] std::size_t limit) {
#ifndef __SANITIZE_ADDRESS__  // which reserves terabytes
  rlimit data{};
  getrlimit(RLIMIT_DATA, &data);
  data.rlim_cur = std::min<rlim_t>(data.rlim_cur, limit + limit / 16 + (64U << 20U));
  setrlimit(RLIMIT_DATA, &data);
#endif
}

}  // namespace

LimitOptions default_limits() {
  return {{}, std::clamp<std::uint64_t>(usable_bytes() >> 21U, 1, 4096)};
}

void hold_interrupts() {
  const sigset_t set = interrupt_signal();
  pthread_sigmask(SIG_BLOCK, &set, nullptr);
}

bool interrupt_pending() {
  const sigset_t set = interrupt_signal();
  const timespec at_once{};
  return sigtimedwait(&set, nullptr, &at_once) == SIGINT;
}

ProgressLine::ProgressLine(bool wanted) : enabled_(wanted && isatty(STDERR_FILENO) != 0) {}

void ProgressLine::show(const std::string& text) {
  const auto seconds = (Clock::now() - start_) / 1s;
  if (!enabled_ || seconds < 1) return;
  const std::string line = fmt::format("{}, {} s", printable(text), seconds)
                               .substr(0, terminal_width(STDERR_FILENO) - 1);
  if (line != shown_) std::fprintf(stderr, "\r\x1b[K%s", line.c_str());
  shown_ = line;
}

void ProgressLine::clear() {
  if (!shown_.empty()) std::fputs("\r\x1b[K", stderr);
  shown_.clear();
}

Watchdog::Watchdog(const LimitOptions& options, StopReport stop_report, bool show_progress)
    : limits_(options.start(&interrupted_)),
      stop_report_(std::move(stop_report)),
      line_(show_progress) {
  hold_interrupts();
  thread_ = std::thread(&Watchdog::watch, this);
  if (limits_.memory_bytes) cap_allocations(*limits_.memory_bytes);
}

Watchdog::~Watchdog() {
  {
    const std::lock_guard lock(mutex_);
    finished_ = true;
  }
  finishing_.notify_one();
  thread_.join();
}

void Watchdog::if_stopped(StopReport stop_report) {
  const std::lock_guard lock(mutex_);
  stop_report_ = std::move(stop_report);
}

void Watchdog::without_stopping(const std::function<void(StopReport&)>& step) {
  const std::lock_guard lock(mutex_);
  step(stop_report_);
}

void Watchdog::progress(std::string text) {
  const std::lock_guard lock(mutex_);
  progress_ = std::move(text);
}

void Watchdog::watch() {
  std::unique_lock lock(mutex_);
  const auto finishes_within = [&](auto time) {
    return finishing_.wait_for(lock, time, [&] { return finished_; });
  };
  Budget watched(limits_);
  while (!finishes_within(20ms)) {
    if (interrupt_pending()) interrupted_ = true;
    line_.show(progress_);
    const auto limit = watched.reached();
    if (!limit) continue;
    if (finishes_within(400ms)) return;
    line_.clear();
    exit_code_of([&] { return emit(stop_report_(describe(*limit))); });
    _exit(static_cast<int>(ExitCode::Stopped));
  }
}

}  // namespace ltlsplit::cli
