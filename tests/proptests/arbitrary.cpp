#include "tests/proptests/arbitrary.hpp"

#include <cstdlib>

#include "ltl/io/text/join.hpp"
#include "ltl/io/text/word.hpp"

namespace ltlsplit::core {
namespace {

/// Left to itself, rapidcheck takes a new seed on every run.
const int kSeeded = setenv("RC_PARAMS", "seed=1 max_success=50", /*replace=*/0);

}  // namespace

FormulaStore& generated_store() {
  static FormulaStore store;
  return store;
}

Variables generated_variables() {
  FormulaStore& store = generated_store();
  return {store.variable("a"), store.variable("b"), store.variable("say \"c\\")};
}

rc::Gen<Formula> formulas_over(const std::vector<Formula>& leaves, std::size_t most_operators) {
  return with_shrinks<Formula>([=](Random& random) {
    return random_formula(random, leaves, random.between(0, most_operators));
  });
}

rc::Gen<Lasso> lassos_over(const Variables& variables) {
  return with_shrinks<Lasso>(
      [=](Random& random) { return random_lasso(random, variables, random_shape(random, 5)); });
}

void showValue(const Lasso& lasso, std::ostream& out) { out << short_word(lasso); }

void showValue(const Specification& spec, std::ostream& out) {
  out << spec.formula << " with inputs " << in_braces(spec.inputs) << " and outputs "
      << in_braces(spec.outputs) << (spec.semantics == Semantics::Moore ? ", Moore" : "");
}

}  // namespace ltlsplit::core

namespace core = ltlsplit::core;

rc::Gen<core::Formula> rc::Arbitrary<core::Formula>::arbitrary() {
  return core::formulas_over(core::generated_variables(), 8);
}

rc::Gen<core::Lasso> rc::Arbitrary<core::Lasso>::arbitrary() {
  return core::lassos_over(core::generated_variables());
}

rc::Gen<core::Specification> rc::Arbitrary<core::Specification>::arbitrary() {
  return core::with_shrinks<core::Specification>([](core::Random& random) {
    return core::random_specification(core::generated_store(), random);
  });
}
