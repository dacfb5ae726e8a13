// Formulas, lassos and specifications for rapidcheck. They are drawn and shrunk by the code that
// `ltlsplit lemmas` uses. All are small, so rapidcheck's size is ignored.
//
// A run is seeded. For another, set RC_PARAMS, as in RC_PARAMS="seed=7 max_success=1000".
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/gtest.h>

#include "ltl/io/text/printer.hpp"
#include "proptests/generators/generators.hpp"
#include "proptests/generators/shrink.hpp"

namespace ltlsplit::core {

/// Holds all that is generated. rapidcheck keeps values from case to case while it shrinks, so no
/// single case can own their store.
FormulaStore& generated_store();
/// Those of an arbitrary formula or lasso.
Variables generated_variables();

/// The values of `draw(Random&)`, each with its `simpler` ones as shrinks.
template <class T, class Draw>
rc::Gen<T> with_shrinks(Draw draw) {
  return [draw](rc::Random source, int /*size*/) {
    Random random(source.next());
    return rc::shrinkable::shrinkRecur(
        draw(random), [](const T& value) { return rc::seq::fromContainer(simpler(value)); });
  };
}

rc::Gen<Formula> formulas_over(const std::vector<Formula>& leaves, std::size_t most_operators);
rc::Gen<Lasso> lassos_over(const Variables& variables);

// How rapidcheck prints a counterexample. A formula has operator<<.
void showValue(const Lasso& lasso, std::ostream& out);
void showValue(const Specification& spec, std::ostream& out);

}  // namespace ltlsplit::core

template <>
struct rc::Arbitrary<ltlsplit::core::Formula> {
  static Gen<ltlsplit::core::Formula> arbitrary();
};

template <>
struct rc::Arbitrary<ltlsplit::core::Lasso> {
  static Gen<ltlsplit::core::Lasso> arbitrary();
};

template <>
struct rc::Arbitrary<ltlsplit::core::Specification> {
  static Gen<ltlsplit::core::Specification> arbitrary();
};
