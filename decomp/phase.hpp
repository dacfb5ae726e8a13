#pragma once

#include "ltl/budget.hpp"

namespace ltlsplit::core {

/// What one kind of work cost.
struct Phase {
  const char* name;
  std::uint64_t queries = 0;
  std::uint64_t states = 0;
  Clock::duration time{};
};

/// Adds its own lifetime to a total.
class Stopwatch {
 public:
  explicit Stopwatch(Clock::duration& total) : total_(total) {}
  Stopwatch(const Stopwatch&) = delete;
  ~Stopwatch() { total_ += Clock::now() - start_; }

 private:
  Clock::duration& total_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace ltlsplit::core
