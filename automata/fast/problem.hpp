// A query as the search wants it: in negation normal form, with what holds for ever set apart.
//
// Why it is sound: G(a & b) is G a & G b, and F G a & F G b is F G(a & b). The first lets the
// solver hold invariants as plain clauses. The second replaces 2^n orders in which n formulas can
// settle down by one moment at which all have.
//
// Tests: the property "engines-agree".
#pragma once

#include <vector>

#include "ltl/formula.hpp"

namespace ltlsplit::core {

struct Problem {
  /// True at every step. Sorted.
  std::vector<Formula> invariants;
  /// True at step 0.
  std::vector<Formula> initial;
  /// The a of each F G a. The last of `initial` stands for them all.
  std::vector<Formula> settling;
  /// Pairs of formulas of which one is the negation of the other.
  std::vector<std::pair<Formula, Formula>> opposites;
};

Problem make_problem(Formula f);

}  // namespace ltlsplit::core
