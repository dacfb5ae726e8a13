#include "apps/cli/workers.hpp"

#include <fmt/core.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#include <deque>
#include <utility>

#include "apps/cli/capture.hpp"
#include "apps/cli/watchdog.hpp"

namespace ltlsplit::cli {
namespace {

struct Worker {
  Worker(const Tasks& tasks, std::size_t task) try : pid(fork()) {
    if (pid < 0) throw std::system_error(errno, std::generic_category());
    if (pid == 0) {
      prctl(PR_SET_PDEATHSIG, SIGKILL);
      dup2(capture.out_end(), STDOUT_FILENO);
      dup2(capture.err_end(), STDERR_FILENO);
    }
    capture.release_child_ends();
    if (pid == 0) _exit(exit_code_of([&] { return tasks.run(task); }));
  } catch (const std::system_error& error) {
    throw InputError(fmt::format("cannot start a process: {}; try fewer --jobs", error.what()));
  }

  /// Once the child has closed both streams.
  void reap() {
    int status = 0;
    waitpid(std::exchange(pid, 0), &status, 0);
    if (WIFEXITED(status)) {
      code = static_cast<ExitCode>(WEXITSTATUS(status));
    } else {
      // The system sends SIGKILL when it runs out of memory.
      code = WTERMSIG(status) == SIGKILL ? ExitCode::Stopped : ExitCode::Bug;
      died = strsignal(WTERMSIG(status));
    }
  }

  Capture capture;
  /// 0 once it is reaped.
  pid_t pid;
  ExitCode code = ExitCode::Yes;
  std::string died;
};

}  // namespace

std::size_t run_in_workers(const Tasks& tasks, std::size_t jobs) {
  hold_interrupts();
  ProgressLine progress;
  std::deque<Worker> workers;  // started, and not yet reported
  std::vector<Capture*> running;
  std::size_t reported = 0;
  std::size_t wanted = tasks.count;
  while (reported < wanted) {
    while (running.size() < jobs && reported + workers.size() < wanted) {
      running.push_back(&workers.emplace_back(tasks, reported + workers.size()).capture);
    }
    Capture::read_some(running);
    std::erase_if(running, [](const Capture* capture) { return !capture->open(); });
    const bool interrupted = interrupt_pending();
    if (interrupted) wanted = reported + workers.size();
    for (Worker& worker : workers) {
      if (worker.pid != 0 && interrupted) kill(worker.pid, SIGINT);
      if (worker.pid != 0 && !worker.capture.open()) worker.reap();
    }
    for (; !workers.empty() && workers.front().pid == 0; workers.pop_front()) {
      Worker& done = workers.front();
      progress.clear();
      tasks.finished(reported++, {std::move(done.capture.out), done.code, done.capture.err},
                     done.died);
    }
    progress.show(fmt::format("{} of {} {} done", reported + workers.size() - running.size(),
                              tasks.count, tasks.plural));
  }
  return reported;
}

}  // namespace ltlsplit::cli
