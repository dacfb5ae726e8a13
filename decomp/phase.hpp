#pragma once

#include "ltl/budget.hpp"

namespace ltlsplit::core {

/// What one kind of work cost.
struct Phase {
  const char* name;
  std::uint64_t queries = 0;
  std::uint64_t states = 0;
  std::uint64_t work = 0;
  Clock::duration time{};
};

/// Charges a phase with the time and the work that are spent during its own lifetime.
class Meter {
 public:
  Meter(Phase& phase, const Budget& budget)
      : phase_(phase), budget_(budget), spent_(budget.spent()) {}
  Meter(const Meter&) = delete;
  ~Meter() {
    phase_.work += budget_.spent() - spent_;
    phase_.time += Clock::now() - start_;
  }

 private:
  Phase& phase_;
  const Budget& budget_;
  std::uint64_t spent_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace ltlsplit::core
