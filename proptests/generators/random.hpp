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
  /// From `least` to `most`, both included.
  std::size_t between(std::size_t least, std::size_t most) {
    return least + below(most - least + 1);
  }
  /// A seed for another generator.
  std::uint64_t seed() { return engine_(); }
  bool one_in(std::size_t n) { return below(n) == 0; }
  template <class T>
  const T& pick(const std::vector<T>& items) {
    return items[below(items.size())];
  }
  template <class T>
  std::vector<T> shuffled(std::vector<T> items) {
    for (std::size_t n = items.size(); n > 1; --n) std::swap(items[n - 1], items[below(n)]);
    return items;
  }

 private:
  std::mt19937_64 engine_;
};

/// The seed of one trial of a run, so that each trial can be repeated alone.
std::uint64_t trial_seed(std::uint64_t run_seed, std::uint64_t trial);

/// A formula with exactly `operators` operators over the given leaves. They are of any kind,
/// unless some are `allowed`.
Formula random_formula(Random& random, const std::vector<Formula>& leaves, std::size_t operators,
                       const std::vector<Op>& allowed = {});

}  // namespace ltlsplit::core
