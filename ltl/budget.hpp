// How much a computation may spend.
//
// Limits are the user's: time, memory and Ctrl-C. Work is ours: it counts steps (branches,
// states, conflicts), never time, so that a run without limits can be repeated exactly.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <exception>
#include <functional>
#include <limits>
#include <optional>

namespace ltlsplit::core {

using Clock = std::chrono::steady_clock;

enum class Limit : std::uint8_t { Work, Time, Memory, Interrupt };

/// Such as "the time limit was reached".
const char* describe(Limit limit);

/// Tells how many bytes are in use.
using MemoryProbe = std::size_t (*)();

struct Limits {
  std::optional<Clock::time_point> deadline = {};
  /// Compared with `memory_in_use`, which must then be given.
  std::optional<std::size_t> memory_bytes = {};
  const std::atomic<bool>* interrupt = nullptr;
  MemoryProbe memory_in_use = nullptr;
  /// Called before each look at `interrupt`, for a caller who has no signal handler or thread to
  /// set it. It must be quick, and must not throw.
  const std::function<void()>* poll = nullptr;
};

/// Starts the clock. Figures too large to count in are cut down to ones that are never reached.
Limits limits_from_now(std::optional<std::chrono::duration<double>> timeout,
                       std::optional<std::size_t> memory_mib, const std::atomic<bool>* interrupt,
                       MemoryProbe memory_in_use);

/// Unwinds a computation whose budget has run out. Model checkers turn it into "unknown".
class LimitReached : public std::exception {
 public:
  explicit LimitReached(Limit which) : limit(which) {}
  const char* what() const noexcept override { return describe(limit); }
  Limit limit;
};

/// Lets a test stop the work anywhere. It is asked at every look at a budget, and says how many
/// budgets run out there and then: none, that one, that one and its parent, and so on.
using EarlyStops = std::function<std::size_t()>;

class Budget {
 public:
  static constexpr std::uint64_t kUnlimited = std::numeric_limits<std::uint64_t>::max();

  explicit Budget(const Limits& limits = {}, std::uint64_t work = kUnlimited)
      : limits_(limits), work_(work) {}
  /// At most `work` of the parent's work. What is spent here is spent there too.
  Budget(Budget& parent, std::uint64_t work);
  /// All of the parent's work. The stops apply to this budget and to those below it.
  Budget(Budget& parent, const EarlyStops& stops);
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;

  /// Counts work, and throws LimitReached if it or a limit has run out. Cheap enough for any loop.
  void spend(std::uint64_t work = 1) {
    charge(work);
    if (spent_ >= next_look_) check();
  }
  /// Counts work without ever throwing.
  void charge(std::uint64_t work) {
    for (Budget* budget = this; budget != nullptr; budget = budget->parent_) budget->spent_ += work;
  }
  /// Throws LimitReached if `reached()`.
  void check();
  /// What has run out, here or in a budget above. Once reached, it stays reached.
  std::optional<Limit> reached();

  /// How much work a loop may do before it calls `reached` again.
  std::uint64_t work_between_looks() const { return early_stops_ != nullptr ? 1 : 64; }

  std::uint64_t spent() const { return spent_; }
  std::uint64_t left() const { return spent_ < work_ ? work_ - spent_ : 0; }
  const Limits& limits() const { return limits_; }

 private:
  void stop_early();
  std::optional<Limit> look_at_limits();

  Limits limits_;
  std::uint64_t work_;
  Budget* parent_ = nullptr;
  const EarlyStops* early_stops_ = nullptr;
  std::uint64_t spent_ = 0;
  std::uint64_t next_look_ = 0;
  Clock::time_point next_memory_look_;
  std::optional<Limit> limit_reached_;
};

/// Runs `work`, which spends only an allowance from `budget`. False if the allowance ran out. If
/// the budget itself did, LimitReached goes on.
template <class Work>
bool within_allowance(Budget& budget, Work work) {
  try {
    work();
    return true;
  } catch (const LimitReached&) {
    budget.check();
    return false;
  }
}

}  // namespace ltlsplit::core
