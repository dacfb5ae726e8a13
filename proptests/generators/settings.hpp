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
/// Half of the time, even the smallest formula is taken for large.
inline Pace random_pace(Random& random) {
  Pace pace;
  if (!random.one_in(3)) {
    pace.first_allowance = random.pick<std::uint64_t>({1, 8, 100});
    pace.first_shapes = random.below(3);
    pace.most_shapes = pace.first_shapes + random.below(3);
  }
  if (random.one_in(2)) {
    pace.fewest_outputs_for_locality = 0;
    pace.window_width = random.between(2, 4);
  }
  return pace;
}

}  // namespace ltlsplit::core
