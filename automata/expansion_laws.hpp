// The expansion laws, which split a formula into what holds now and what is owed at the next step:
//
//   F a   = a | X F a              G a   = a & X G a
//   a U b = b | (a & X(a U b))     a R b = b & (a | X(a R b))
//   a W b = b | (a & X(a W b))     a M b = b & (a | X(a M b))
//
// The laws alone would let F, U and M be put off for ever, so their second choice is said to
// postpone them. Formulas are in negation normal form.
//
// Source: Baier and Katoen, Principles of Model Checking, chapter 5. Tests:
// tests/automata/exhaustive_test.cpp; the property "tableau-language".
#pragma once

#include <vector>

#include "ltl/formula.hpp"

namespace ltlsplit::core {

/// One way to meet a formula. Either part may be null.
struct Choice {
  Formula now;
  Formula next;
  bool postpones = false;
};

/// A formula holds when all of `required` and one of `choices` do.
struct Law {
  std::vector<Formula> required;
  std::vector<Choice> choices;
};

/// For anything but a literal.
Law expansion_law(Formula f);

inline bool is_eventuality(Formula f) {
  return f.is(Op::Eventually) || f.is(Op::Until) || f.is(Op::StrongRelease);
}

}  // namespace ltlsplit::core
