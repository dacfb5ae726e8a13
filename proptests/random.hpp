// Seeded randomness that gives the same numbers with every standard library.
#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "ltl/formula.hpp"

namespace ltlsplit::core {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// From 0 to `bound` - 1.
  std::size_t below(std::size_t bound) { return engine_() % bound; }
  bool one_in(std::size_t n) { return below(n) == 0; }
  template <class T>
  const T& pick(const std::vector<T>& items) {
    return items[below(items.size())];
  }

 private:
  std::mt19937_64 engine_;
};

/// A formula with exactly `operators` operators, of any kind, over the given leaves.
Formula random_formula(Random& random, const std::vector<Formula>& leaves, std::size_t operators);

}  // namespace ltlsplit::core
