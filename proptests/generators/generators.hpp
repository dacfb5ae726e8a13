// Random specifications that reach the interesting cases.
//
// A uniformly random formula nearly always ties all of its outputs together or ignores them, and
// then most of the paper's hypotheses are false. Each kind below aims at one other situation.
// The same seed gives the same result with every compiler.
//
// Tests: the property "planted-sets".
#pragma once

#include "decomp/partition.hpp"
#include "proptests/generators/operators.hpp"

namespace ltlsplit::core {

enum class Kind : std::uint8_t {
  Plain,        ///< Any formula.
  Conjunction,  ///< Small requirements on overlapping variables.
  Planted,      ///< One requirement for each block of a random partition.
  Hidden,       ///< Planted, then rewritten so that conjuncts mention several blocks.
  Mediated,     ///< Outputs that constrain each other only through a third.
  FarFuture,    ///< Outputs that constrain each other only after some steps, or in the limit.
  Guarded,      ///< A dependence that arises on some inputs, which another conjunct may forbid.
};

struct Dimensions {
  std::size_t inputs = 1;
  /// At least one.
  std::size_t outputs = 3;
  /// A guide: rewriting adds some, and every output needs room.
  std::size_t operators = 8;
  /// For Planted and Hidden: at most `outputs`, or 0 for a random number.
  std::size_t blocks = 0;
  /// For `make_exercise` only.
  Operators allowed = {};
};

struct Generated {
  Specification spec;
  /// Sets that are independent by construction. They may split further.
  Partition planted;
  /// From `make_exercise` only: for each planted set, a formula with no other output. Their
  /// conjunction is equivalent to the specification.
  std::vector<Formula> requirements = {};
};

Generated generate(FormulaStore& store, Random& random, Kind kind, const Dimensions& dimensions);
Kind random_kind(Random& random);
/// Up to two inputs, two to four outputs and about ten operators: quick on the reference engine.
Dimensions small_dimensions(Random& random);
/// Of a random kind, with small dimensions. It may be unsatisfiable.
Specification random_specification(FormulaStore& store, Random& random);

/// A conjunction of two outputs under some operators, whose other operands are small.
Generated conjunctions_in_context(FormulaStore& store, Random& random);

/// The formula `true`, over inputs p, q, r, ... and outputs a, b, c, ...
Specification blank_specification(FormulaStore& store, std::size_t inputs, std::size_t outputs);
/// A propositional formula that mentions each of the variables once.
Formula random_constraint(Random& random, const Variables& variables);
/// Such a formula that is a disjunction of literals.
Formula random_clause(Random& random, const Variables& variables);
/// A requirement that mentions every one of `outputs` and tends to tie them together.
Formula random_requirement(Random& random, const Variables& inputs, const Variables& outputs,
                           std::size_t operators);

Variables random_subset(Random& random, const Variables& all);
/// Neither empty nor everything, if `all` has two members.
Variables random_cut(Random& random, const Variables& all);
/// Exactly `blocks` blocks, which is between 1 and the size of `all`.
Partition random_partition(Random& random, const Variables& all, std::size_t blocks);
Shape random_shape(Random& random, std::size_t max_length);
Lasso random_lasso(Random& random, const Variables& variables, Shape shape);

}  // namespace ltlsplit::core
