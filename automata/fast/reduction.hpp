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

/// A formula that has this value at step 0, or at every step.
struct KnownValue {
  Formula formula = {};
  bool value = false;
  bool always = false;
  auto operator<=>(const KnownValue&) const = default;
};

/// Facts that together say exactly `f`, and that do not split further.
std::vector<KnownValue> facts_of(Formula f);

struct Elimination {
  Formula variable;
  /// A constant or a literal.
  Formula by;
  /// Without a formula if the variable has one polarity.
  KnownValue reason;
};

/// It eliminates variables or, if there are none, propagates facts.
struct ReductionStep {
  Formula before;
  Formula after;
  std::vector<Elimination> eliminated;
};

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
  /// Those that changed the formula, oldest first.
  const std::vector<ReductionStep>& steps() const { return steps_; }

 private:
  void propagate_facts();
  void eliminate_variables();
  void move_on_to(Formula after, std::vector<Elimination> eliminated);

  Formula formula_;
  std::vector<ReductionStep> steps_;
};

}  // namespace ltlsplit::core
