// Simplifications that keep satisfiability, though not the models. They apply to a whole query,
// never to a specification or to a part of a query.
//
// Why they are sound:
// - A conjunct is true at step 0, and a conjunct of a conjunct G(...) is true at every step. So it
//   can be replaced by "true" wherever another conjunct asks for it at such a step.
// - After G(x <-> y) or G x, the variable x can be replaced, and its values restored afterwards.
// - If a variable occurs with one polarity only, a model stays a model when the variable always
//   takes that polarity. The operands of <-> and xor have both.
//
// Tests: tests/automata/engines_test.cpp; the property "engines-agree".
#pragma once

#include <vector>

#include "ltl/budget.hpp"
#include "ltl/lasso.hpp"

namespace ltlsplit::core {

class Reduction {
 public:
  /// Starts as the formula itself.
  explicit Reduction(Formula f) : formula_(f) {}

  /// Throws LimitReached, and is then still valid.
  void reduce(Budget& budget);

  /// Satisfiable exactly when the original is.
  Formula formula() const { return formula_; }
  /// From a model of `formula()` to a model of the original.
  Lasso restore(Lasso model) const;

 private:
  void propagate_facts();
  void eliminate_variables();

  Formula formula_;
  /// Each eliminated variable with the constant or literal that took its place, oldest first.
  std::vector<std::pair<Formula, Formula>> eliminated_;
};

}  // namespace ltlsplit::core
