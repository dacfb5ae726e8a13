// Formulas on which the engine's own allowances run out, with no limit and no early stop.
#include "proptests/generators/hard_cores.hpp"

#include <gtest/gtest.h>

#include "automata/fast/fast_checker.hpp"
#include "automata/reference_checker.hpp"
#include "decomp/auto/between_bounds.hpp"
#include "decomp/split/split.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {
namespace {

class HardCores : public testing::Test {
 protected:
  /// The outputs are x and y, and `never` stands for one pigeon too many.
  Specification specification(const std::string& text, std::size_t holes) {
    const Formula f =
        substitute(parse_formula(store, text),
                   {{store.variable("never"), pigeonhole(store, "h", holes + 1, holes)}});
    const Variables outputs{store.variable("x"), store.variable("y")};
    return {f, without(variables_of(f), outputs), outputs};
  }

  /// Its models are like !t; t; cycle{e & g}.
  static constexpr const char* kLate = "G F e & G(e -> g | never) & (t R !g) & (t R !e) & !t";

  FormulaStore store;
  FastChecker checker;
  Budget budget;
};

TEST_F(HardCores, AreSatisfiableAsTheyAreBuilt) {
  const auto satisfiable = [&](Formula f) {
    return ReferenceChecker().check(f, budget).verdict == Verdict::Satisfiable;
  };
  Random random(1);
  for (std::size_t size = 2; size <= 3; ++size) {
    EXPECT_TRUE(satisfiable(pigeonhole(store, "h", size, size)));
    EXPECT_FALSE(satisfiable(pigeonhole(store, "h", size + 1, size)));
    EXPECT_TRUE(satisfiable(parity(store, random, "h", 2 * size, true)));
    EXPECT_FALSE(satisfiable(parity(store, random, "h", 2 * size, false)));
  }
}

TEST_F(HardCores, AnInterruptedInvariantSearchHidesNoModel) {
  for (std::size_t holes = 5; holes <= 7; ++holes) {
    EXPECT_EQ(FastChecker().check(specification(kLate, holes).formula, budget).verdict,
              Verdict::Satisfiable);
  }
}

TEST_F(HardCores, AnInterruptedInvariantSearchHidesNoDependence) {
  const Specification spec = specification(std::string("(") + kLate + " & X !t) -> (x | y)", 7);
  const Decomposition found = decompose_between_bounds(spec, {checker, budget});
  EXPECT_EQ(found.status, Status::Minimal);
  EXPECT_EQ(found.partition(), Partition{spec.outputs});
}

TEST_F(HardCores, SplitKeepsADefinitionWhenItsAllowanceRunsOut) {
  const Specification spec =
      specification("G(x <-> p) & G(x | y) & G(y -> never) & G(q -> X X X X r)", 13);
  const Decomposition blocks =
      make_decomposition(spec, Status::Minimal, {{{spec.outputs[0]}}, {{spec.outputs[1]}}});
  const Split found = split(spec, blocks, {checker, budget});
  ASSERT_EQ(found.parts.size(), 2U);
  EXPECT_EQ(to_string(found.parts[0].spec.formula), "G(x <-> p)");
  EXPECT_EQ(to_string(conjuncts_of(found.parts[1].spec.formula).front()), "G(p | y)");
}

}  // namespace
}  // namespace ltlsplit::core
