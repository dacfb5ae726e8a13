#include "automata/fast/guidance.hpp"

#include <algorithm>

namespace ltlsplit::core {

void Guidance::followed(const Obligations& postponed) {
  ++clock_;
  for (const Obligation eventuality : postponed) {
    Wait& wait = waits_[eventuality];
    if (wait.last + 1 != clock_) wait.first = clock_;
    wait.last = clock_;
  }
}

Obligation Guidance::most_urgent(const Obligations& pending) const {
  return *std::min_element(pending.begin(), pending.end(), [&](Obligation a, Obligation b) {
    return waits_.at(a).first < waits_.at(b).first;
  });
}

}  // namespace ltlsplit::core
