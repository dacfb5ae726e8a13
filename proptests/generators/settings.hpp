// Random settings of the SAT-based code, none of which may change an answer.
#pragma once

#include "automata/fast/techniques.hpp"
#include "decomp/auto/between_bounds.hpp"
#include "proptests/generators/random.hpp"

namespace ltlsplit::core {

/// Short lassos would answer for the other techniques, so they are often off.
inline Techniques random_techniques(Random& random) {
  Techniques techniques;
  for (const auto& [name, technique] : kTechniques) techniques.*technique = !random.one_in(6);
  techniques.short_lassos = random.one_in(2);
  return techniques;
}

/// From the usual pace down to one at which every shape is skipped and every query is cut short.
inline Pace random_pace(Random& random) {
  if (random.one_in(3)) return {};
  const std::uint64_t allowance = random.pick<std::uint64_t>({1, 8, 100});
  const std::size_t first_shapes = random.below(3);
  return {allowance, first_shapes, first_shapes + random.below(3)};
}

}  // namespace ltlsplit::core
