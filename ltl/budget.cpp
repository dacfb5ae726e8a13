#include "ltl/budget.hpp"

#include <algorithm>

namespace ltlsplit::core {

const char* describe(Limit limit) {
  switch (limit) {
    case Limit::Work: return "the work limit was reached";
    case Limit::Time: return "the time limit was reached";
    case Limit::Memory: return "the memory limit was reached";
    case Limit::Interrupt: return "interrupted";
  }
  return "";
}

Limits limits_from_now(std::optional<std::chrono::duration<double>> timeout,
                       std::optional<std::size_t> memory_mib, const std::atomic<bool>* interrupt,
                       MemoryProbe memory_in_use) {
  Limits limits{{}, {}, interrupt, memory_in_use};
  if (timeout) {
    const double seconds = timeout->count() > 0 ? std::min(timeout->count(), 1e9) : 0;
    limits.deadline = Clock::now() + std::chrono::duration_cast<Clock::duration>(
                                         std::chrono::duration<double>(seconds));
  }
  if (memory_mib) limits.memory_bytes = std::min(*memory_mib, SIZE_MAX >> 21U) << 20U;
  return limits;
}

Budget::Budget(Budget& parent, std::uint64_t work)
    : limits_(parent.limits_),
      work_(std::min(work, parent.left())),
      parent_(&parent),
      early_stops_(parent.early_stops_) {}

Budget::Budget(Budget& parent, const EarlyStops& stops) : Budget(parent, kUnlimited) {
  early_stops_ = &stops;
}

void Budget::check() {
  if (const auto limit = reached()) throw LimitReached(*limit);
  next_look_ = spent_ + std::min(work_between_looks(), left());
}

std::optional<Limit> Budget::reached() {
  if (early_stops_ != nullptr) stop_early();
  Budget* root = this;
  bool out_of_work = left() == 0;
  while (root->parent_ != nullptr) {
    root = root->parent_;
    out_of_work = out_of_work || root->left() == 0;
  }
  if (!root->limit_reached_) root->limit_reached_ = root->look_at_limits();
  if (root->limit_reached_) return root->limit_reached_;
  return out_of_work ? std::optional(Limit::Work) : std::nullopt;
}

void Budget::stop_early() {
  Budget* budget = this;
  for (std::size_t count = (*early_stops_)(); count > 0 && budget->early_stops_ != nullptr;
       --count) {
    budget->work_ = budget->spent_;
    budget = budget->parent_;
  }
}

std::optional<Limit> Budget::look_at_limits() {
  if (limits_.poll != nullptr) (*limits_.poll)();
  if (limits_.interrupt != nullptr && limits_.interrupt->load()) return Limit::Interrupt;
  if (!limits_.deadline && !limits_.memory_bytes) return std::nullopt;
  const auto now = Clock::now();
  if (limits_.deadline && now >= *limits_.deadline) return Limit::Time;
  if (limits_.memory_bytes && now >= next_memory_look_) {
    next_memory_look_ = now + std::chrono::milliseconds(5);
    if (limits_.memory_in_use() > *limits_.memory_bytes) return Limit::Memory;
  }
  return std::nullopt;
}

}  // namespace ltlsplit::core
