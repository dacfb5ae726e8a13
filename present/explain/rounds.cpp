#include "present/explain/rounds.hpp"

#include <fmt/core.h>

namespace ltlsplit::core {

std::string Round::numbers() const {
  return first == last ? std::to_string(first) : fmt::format("{}–{}", first, last);
}

std::string Round::summary(Algorithm algorithm, Notation write) const {
  if (V.empty()) return has_trace ? "φ is satisfiable." : "φ is unsatisfiable.";
  const std::string set = write.short_set(V);
  if (!has_trace) return set + " is independent: a block.";
  if (added.empty()) return set + " is dependent.";
  if (algorithm == Algorithm::Dc)
    return set + " is dependent, so DC adds " + write.short_set(added) + ".";
  return fmt::format("{} is dependent. After {}, NDC adds {}.", set, counted(last - first, "bind"),
                     write.name(added.front()));
}

void add_to_rounds(std::vector<Round>& rounds, const RecordedStep& step) {
  const std::size_t number = rounds.empty() ? 1 : rounds.back().last + 1;
  if (step.kind != RecordedStep::Kind::Bind)
    rounds.push_back({number, number, step.query.V, step.has_trace()});
  rounds.back().last = number;
  rounds.back().added = step.added;
}

std::vector<Round> rounds_of(const Explanation& run) {
  std::vector<Round> rounds;
  for (const RecordedStep& step : run.steps) add_to_rounds(rounds, step);
  return rounds;
}

}  // namespace ltlsplit::core
