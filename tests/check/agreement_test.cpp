// The checker's parser and evaluator against the product's, on random formulas and lassos.
#include <gtest/gtest.h>

#include "ltl/evaluate.hpp"
#include "tests/check/dice.hpp"

namespace ltlsplit::check {
namespace {

class Agreement : public testing::Test {
 protected:
  Agreement() {
    for (const std::string& name : names) variables.push_back(store.variable(name));
    leaves = variables;
    leaves.insert(leaves.end(), {store.constant(false), store.constant(true)});
  }

  const Names names{"a", "F1", "x.y", "Grant", "U", "True", "é \"\\", "o[0]'"};
  core::FormulaStore store;
  core::Variables variables, leaves;
  Dice dice{1};
};

TEST_F(Agreement, TheParserMakesTheDocumentedNodes) {
  for (int round = 0; round < 1000; ++round) {
    const Formula phi = dice.formula(leaves, dice.below(12));
    // Accepted only if the parsed formula is the very literal that the draft defines.
    Draft draft(phi, {}, names);
    draft.clause("rup", {lower(phi), negate(lower(phi))});
    draft.line("same" + draft.labels({lower(phi)}) + " by c1 c1\nclaim partition");
    ASSERT_TRUE(outcome(draft.specification(), draft.text()).starts_with("independent"))
        << draft.specification().formula;
  }
}

TEST_F(Agreement, TheEvaluatorKnowsTheSameModels) {
  int models = 0;
  for (int round = 0; round < 3000; ++round) {
    // Long and calm lassos make values cross from one word of bits to the next.
    const auto steps = dice.pick<std::size_t>({1, 2, 3, 4, 5, 63, 64, 65, 128, 150});
    const core::Lasso lasso = dice.vary(dice.blank_lasso(steps), variables, 2 + dice.below(steps));
    Formula phi = dice.formula(leaves, dice.below(8));
    for (std::size_t shift = dice.one_in(4) ? dice.below(steps + 2) : 0; shift > 0; --shift) {
      phi = X(phi);
    }
    Draft draft(phi, {}, names);
    draft.line(model_line(1, lasso, draft) + "\nclaim sat");
    const bool is_model = satisfies(lasso, phi);
    models += is_model ? 1 : 0;
    ASSERT_EQ(outcome(draft.specification(), draft.text()),
              is_model ? "sat" : "line 10: the lasso is not a model")
        << draft.specification().formula << '\n'
        << draft.text();
  }
  EXPECT_GT(models, 1000);
  EXPECT_LT(models, 2000);
}

}  // namespace
}  // namespace ltlsplit::check
