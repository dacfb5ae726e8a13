#include "automata/fast/empty_states.hpp"

namespace ltlsplit::core {

void learn_from_dead_end(StepSolver& steps, const Obligations& state, Budget& budget) {
  Obligations core = steps.core(state);
  // A large core is rarely met again, so it is not worth a call for each member.
  constexpr std::size_t kLargestToShrink = 24;
  if (core.size() <= kLargestToShrink) {
    for (const Obligation obligation : Obligations(core)) {
      Obligations smaller = core;
      if (std::erase(smaller, obligation) == 0 || smaller.empty()) continue;
      if (!steps.solve(smaller, {}, budget)) core = steps.core(smaller);
    }
  }
  steps.learn_empty(core);
}

}  // namespace ltlsplit::core
