#include "ltl/simpler_lassos.hpp"

#include <algorithm>

#include "ltl/evaluate.hpp"

namespace ltlsplit::core {

std::vector<Variables> simpler(const Variables& set) {
  std::vector<Variables> result(set.size(), set);
  for (std::size_t i = 0; i < set.size(); ++i) std::erase(result[i], set[i]);
  return result;
}

std::vector<Lasso> simpler(const Lasso& lasso) {
  std::vector<Lasso> result;
  for (std::size_t i = 0; i < lasso.letters.size(); ++i) {
    Lasso shorter = lasso;
    shorter.letters.erase(shorter.letters.begin() + static_cast<std::ptrdiff_t>(i));
    if (i < lasso.loop) --shorter.loop;
    if (shorter.loop < shorter.letters.size()) result.push_back(std::move(shorter));
  }
  if (lasso.loop > 0) result.push_back({lasso.letters, 0});
  for (std::size_t i = 0; i < lasso.letters.size(); ++i) {
    for (Letter& letter : simpler(lasso.letters[i])) {
      result.push_back(lasso);
      result.back().letters[i] = std::move(letter);
    }
  }
  return result;
}

Lasso simplest_model(Formula f, Lasso model) {
  const Subformulas parts(f);
  // In values of subformulas and variables.
  std::size_t work_left = 50'000'000;
  const auto afford = [&](std::size_t work) {
    return (work_left -= std::min(work, work_left)) > 0;
  };
  while (true) {
    model = shortest(std::move(model));
    std::size_t size = 0;
    for (const Letter& letter : model.letters) size += 1 + letter.size();
    if (!afford(size * size)) return model;
    std::vector<Lasso> candidates = simpler(model);
    const auto found = std::ranges::find_if(candidates, [&](const Lasso& candidate) {
      return afford(parts.size() * candidate.letters.size()) && satisfies(candidate, parts);
    });
    if (found == candidates.end()) return model;
    model = std::move(*found);
  }
}

}  // namespace ltlsplit::core
