// A formula on the lassos of one shape, as a Boolean circuit in a SAT solver.
//
// Idea: the shape fixes which position follows which, so each subformula at each position is one
// gate. As in the evaluator, a temporal operator takes two passes backwards round the cycle.
//
// Guarantee: the output is true exactly when the lasso spelt by the input wires is a model. Equal
// gates are built once, so copies of a formula share whatever they have in common.
//
// Source: bounded model checking, as in Biere, Cimatti, Clarke and Zhu, "Symbolic model checking
// without BDDs" (1999). Tests: tests/automata/exhaustive_test.cpp; the property "circuit".
#pragma once

#include <boost/container_hash/hash.hpp>
#include <functional>
#include <unordered_map>

#include "automata/fast/sat_solver.hpp"
#include "ltl/lasso.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

/// For each variable, its literal at each position.
using Wires = std::unordered_map<Formula, Lits>;

class Circuit {
 public:
  explicit Circuit(Shape shape) : shape_(shape) {}

  SatSolver& solver() { return solver_; }
  Shape shape() const { return shape_; }

  /// One new literal for each position.
  Lits new_wire();
  /// The constants that a variable has in a lasso of this shape.
  static Lits fixed_wire(Formula variable, const Lasso& lasso);
  /// `condition ? a : b`
  Lit choice(Lit condition, Lit a, Lit b);
  /// The truth of the formula at position 0. Every variable needs a wire. Throws LimitReached.
  Lit holds(const Subformulas& formula, const Wires& wires, Budget& budget);
  /// What the wires spell in the solver's model.
  Lasso lasso(const Wires& wires) const;

 private:
  Lit all(Lits operands);
  Lit both(Lit a, Lit b) { return all({a, b}); }
  Lit either(Lit a, Lit b) { return -all({-a, -b}); }
  Lit step(Op op, Lit a, Lit b, Lit later);

  using Gates = std::unordered_map<Lits, Lit, boost::hash<Lits>>;
  Shape shape_;
  SatSolver solver_;
  Gates conjunctions_;
  Gates choices_;
};

}  // namespace ltlsplit::core
