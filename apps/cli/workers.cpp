#include "apps/cli/workers.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>
#include <deque>
#include <utility>

#include "apps/cli/watchdog.hpp"

namespace ltlsplit::cli {
namespace {

class Worker {
 public:
  Worker(const Tasks& tasks, std::size_t task) {
    std::array<int, 2> out{};
    std::array<int, 2> err{};
    if (pipe(out.data()) != 0 || pipe(err.data()) != 0 || (pid_ = fork()) < 0) {
      throw InputError(
          fmt::format("cannot start a process: {}; try fewer --jobs", std::strerror(errno)));
    }
    if (pid_ == 0) {
      prctl(PR_SET_PDEATHSIG, SIGKILL);
      dup2(out[1], STDOUT_FILENO);
      dup2(err[1], STDERR_FILENO);
      for (const int descriptor : {out[0], out[1], err[0], err[1]}) close(descriptor);
      const Report outcome = report_of([&] { return Report{"", tasks.run(task)}; }, false);
      print_error(outcome.err);
      _exit(static_cast<int>(outcome.code));
    }
    close(out[1]);
    close(err[1]);
    streams_ = {out[0], err[0]};
  }

  bool running() const { return pid_ > 0; }
  void interrupt() const {
    if (running()) kill(pid_, SIGINT);
  }
  void list_streams(std::vector<pollfd>& watched) const {
    for (const int stream : streams_) {
      if (stream >= 0) watched.push_back({stream, POLLIN, 0});
    }
  }

  /// Takes what the child has written, and its exit code once it has closed both streams.
  void collect() {
    if (!running()) return;
    take(streams_[0], report.out);
    take(streams_[1], report.err);
    if (streams_[0] >= 0 || streams_[1] >= 0) return;
    int status = 0;
    waitpid(std::exchange(pid_, 0), &status, 0);
    if (WIFEXITED(status)) {
      report.code = static_cast<ExitCode>(WEXITSTATUS(status));
    } else {
      // The system sends SIGKILL when it runs out of memory.
      report.code = WTERMSIG(status) == SIGKILL ? ExitCode::Stopped : ExitCode::Bug;
      died = strsignal(WTERMSIG(status));
    }
  }

  Report report;
  std::string died;

 private:
  static void take(int& stream, std::string& text) {
    pollfd ready{stream, POLLIN, 0};
    if (stream < 0 || poll(&ready, 1, 0) <= 0) return;
    std::array<char, 65536> buffer{};
    const ssize_t size = read(stream, buffer.data(), buffer.size());
    if (size > 0) {
      text.append(buffer.data(), static_cast<std::size_t>(size));
    } else {
      close(std::exchange(stream, -1));
    }
  }

  pid_t pid_ = 0;
  std::array<int, 2> streams_{};
};

}  // namespace

std::size_t run_in_workers(const Tasks& tasks, std::size_t jobs) {
  hold_interrupts();
  ProgressLine progress;
  std::deque<Worker> workers;  // started, and not yet reported
  std::size_t reported = 0;
  std::size_t running = 0;
  std::size_t wanted = tasks.count;
  while (reported < wanted) {
    for (; running < jobs && reported + workers.size() < wanted; ++running) {
      workers.emplace_back(tasks, reported + workers.size());
    }
    std::vector<pollfd> watched;
    for (const Worker& worker : workers) worker.list_streams(watched);
    poll(watched.data(), watched.size(), 20);
    const bool interrupted = interrupt_pending();
    if (interrupted) wanted = reported + workers.size();
    running = 0;
    for (Worker& worker : workers) {
      if (interrupted) worker.interrupt();
      worker.collect();
      if (worker.running()) ++running;
    }
    for (; !workers.empty() && !workers.front().running(); workers.pop_front()) {
      progress.clear();
      tasks.finished(reported++, workers.front().report, workers.front().died);
    }
    progress.show(fmt::format("{} of {} {} done", reported + workers.size() - running, tasks.count,
                              tasks.plural));
  }
  return reported;
}

}  // namespace ltlsplit::cli
