#include "automata/compare.hpp"

#include <array>

#include "ltl/simpler_lassos.hpp"

namespace ltlsplit::core {

const char* name_of(Comparison::Result result) {
  constexpr std::array kNames{"equivalent", "stronger", "weaker", "incomparable", "unknown"};
  return kNames.at(static_cast<std::size_t>(result));
}

Comparison compare(Formula first, Formula second, ModelChecker& checker, Budget& budget) {
  using Result = Comparison::Result;
  const std::array differences{difference_of(first, second), difference_of(second, first)};
  std::array<Answer, 2> answers;
  Comparison found;
  // The two take turns, so that a hard direction does not hide an easy one.
  const auto stopped = stop_reason([&] {
    constexpr std::uint64_t kFirstTurn = 100'000;
    for (const std::uint64_t work : {kFirstTurn, Budget::kUnlimited}) {
      for (const std::size_t i : {0U, 1U}) {
        if (answers[i].verdict != Verdict::Unknown) continue;
        answers[i] = checker.check_within(differences[i], work, budget);
        if (answers[i].verdict != Verdict::Satisfiable) continue;
        (i == 0 ? found.only_first : found.only_second) =
            simplest_model(differences[i], answers[i].model);
      }
    }
  });
  if (stopped) {
    found.reason = *stopped;
  } else if (found.only_first) {
    found.result = found.only_second ? Result::Incomparable : Result::Weaker;
  } else {
    found.result = found.only_second ? Result::Stronger : Result::Equivalent;
  }
  return found;
}

}  // namespace ltlsplit::core
