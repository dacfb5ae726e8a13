// Ultimately periodic traces: a prefix, then a cycle that repeats for ever.
#pragma once

#include <compare>
#include <vector>

#include "ltl/formula.hpp"

namespace ltlsplit::core {

/// The variables that are true at one step, sorted. All others are false.
using Letter = std::vector<Formula>;

bool is_true(const Letter& letter, Formula variable);
void assign(Letter& letter, Formula variable, bool value);
/// In the order of `variables`.
Variables true_among(const Letter& letter, Variables variables);

struct Shape {
  std::size_t prefix = 0;
  std::size_t cycle = 1;

  std::size_t length() const { return prefix + cycle; }
  /// The position that a trace is at after `step` steps.
  std::size_t position(std::size_t step) const {
    return step < prefix ? step : prefix + (step - prefix) % cycle;
  }
  std::size_t after(std::size_t position) const {
    return position + 1 < length() ? position + 1 : prefix;
  }
  bool operator==(const Shape&) const = default;
};

/// The smallest shape that holds every lasso of both.
Shape common_shape(Shape a, Shape b);

struct Lasso {
  /// The prefix, then the cycle.
  std::vector<Letter> letters;
  /// Where the cycle starts; less than `letters.size()`.
  std::size_t loop = 0;

  Shape shape() const { return {loop, letters.size() - loop}; }
  const Letter& at(std::size_t step) const { return letters[shape().position(step)]; }
  /// Compares the spelling. Compare `shortest` forms to compare the traces.
  auto operator<=>(const Lasso&) const = default;  // NOLINT(modernize-use-nullptr): none here
};

/// The same trace in a shape that holds it.
Lasso reshape(const Lasso& lasso, Shape shape);

/// The same trace with the shortest prefix and cycle.
Lasso shortest(Lasso lasso);

/// The trace in which only `variables` keep their values and the rest are false.
Lasso restrict_to(const Lasso& lasso, Variables variables);

/// The trace that takes `set` from `left` and everything else from `right`, which has its shape.
Lasso join_on(Variables set, const Lasso& left, const Lasso& right);

/// The trace in which a variable is true wherever it is true in `a` or in `b`.
Lasso overlay(const Lasso& a, const Lasso& b);

}  // namespace ltlsplit::core
