// Formulas, lassos and the evaluator, against values worked out from the definitions.
#include <utility>

#include "ltl/budget.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/word.hpp"
#include "ltl/polarity.hpp"
#include "ltl/simplify.hpp"
#include "tests/ltl/reading.hpp"

namespace ltlsplit::core {
namespace {

class Semantic : public testing::Test {
 protected:
  Formula formula(const char* text) { return parse_formula(store, text); }
  Lasso word(const char* text) { return parse_word(store, text); }
  FormulaStore store;
};

TEST_F(Semantic, EqualFormulasAreOneNode) {
  EXPECT_EQ(formula("G(a & b)").operand(), formula("(a & b) U c").left());
  EXPECT_NE(formula("a & b"), formula("b & a"));
  EXPECT_EQ(Subformulas(formula("(a & b) U (a & b)")).size(), 4U);
}

TEST_F(Semantic, EachOperatorOnAModelAndOnANonModel) {
  const std::vector<std::array<const char*, 3>> cases{
      {"X X a", "1; cycle{1; a}", "1; cycle{a; 1}"},
      {"F a", "1; cycle{1; a}", "b; cycle{1}"},
      {"G a", "a; cycle{a}", "a; cycle{a; 1}"},
      {"G F a", "1; cycle{a; 1}", "a; cycle{1}"},
      {"F G a", "1; cycle{a}", "a; cycle{a; 1}"},
      {"a U b", "a; cycle{a; b}", "cycle{a}"},
      {"a W b", "cycle{a}", "a; 1; cycle{b}"},
      {"a R b", "cycle{b}", "b; a; cycle{b}"},
      {"a M b", "b; a & b; cycle{1}", "cycle{b}"},
      {"G(a U b)", "cycle{b; a; a}", "cycle{b; a; 1}"},
      {"a xor b", "cycle{a}", "cycle{a & b}"},
      {"a <-> b", "cycle{1}", "cycle{b}"},
      {"a -> b", "cycle{1}", "cycle{a}"}};
  for (const auto& [text, model, other] : cases) {
    EXPECT_TRUE(satisfies(word(model), formula(text))) << text;
    EXPECT_FALSE(satisfies(word(other), formula(text))) << text;
  }
}

TEST_F(Semantic, AFailureIsLocatedAtItsStep) {
  const Failure failure =
      locate_failure(word("1; p; cycle{a}"), formula("F a & G(p -> X(a & (b | c)))"));
  EXPECT_EQ(failure.subformula, formula("b | c"));
  EXPECT_EQ(failure.position, 2U);
}

TEST_F(Semantic, ShortestRollsThePrefixIntoTheCycle) {
  EXPECT_EQ(shortest(word("c; a; b; cycle{a; b; a; b}")), word("c; cycle{a; b}"));
}

TEST_F(Semantic, LassosRecombineOnTheCommonShape) {
  EXPECT_EQ(overlay(word("1; cycle{a; 1}"), word("cycle{b; 1; 1}")),
            word("b; cycle{a; 1; a & b; 1; a; b}"));
}

TEST_F(Semantic, NegationNormalForm) {
  EXPECT_EQ(negation_normal_form(formula("!((a W b) -> G(c U !d))")),
            formula("(a W b) & F(!c R d)"));
  EXPECT_EQ(negation_normal_form(formula("!(a W b)")), formula("!a M !b"));
  EXPECT_EQ(negation_normal_form(formula("(true U a) & (b W false)")), formula("F a & G b"));
}

TEST_F(Semantic, IffGivesBothPolarities) {
  const Subformulas all(formula("a -> (b & (c <-> d))"));
  std::string signs;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Polarity polarity = polarities(all)[i];
    if (all[i].is(Op::Variable))
      signs += all[i].name() + (polarity.positive ? "+" : "") + (polarity.negative ? "-" : "");
  }
  EXPECT_EQ(signs, "a-b+c+-d+-");
}

TEST(Budgets, AChildSpendsItsParentsWork) {
  Budget parent({}, 100);
  Budget child(parent, 10);
  child.spend(9);
  EXPECT_THROW(child.spend(1), LimitReached);
  EXPECT_EQ(parent.left(), 90U);
  EXPECT_FALSE(parent.reached());
}

TEST(Budgets, AChildStopsWhenItsSiblingHasSpentTheirParentsWork) {
  Budget parent({}, 100);
  Budget child(parent, 80);
  Budget(parent, 100).charge(100);
  EXPECT_EQ(child.reached(), Limit::Work);
}

TEST(Budgets, AnEarlyStopEndsAsManyBudgetsAsItSaysButNoneAboveItsOwn) {
  std::size_t count = 0;
  const EarlyStops stops = [&] { return std::exchange(count, 0); };
  Budget root;
  Budget run(root, stops);
  Budget first(run, 10);
  count = 1;
  EXPECT_FALSE(within_allowance(run, [&] { first.spend(); }));
  Budget second(run, 10);
  count = 9;
  EXPECT_THROW(within_allowance(run, [&] { second.spend(); }), LimitReached);
  EXPECT_FALSE(root.reached());
}

TEST(Budgets, AnInterruptReachesAChildAndStays) {
  std::atomic<bool> interrupt = true;
  Budget parent(Limits{{}, {}, &interrupt});
  EXPECT_EQ(Budget(parent, 10).reached(), Limit::Interrupt);
  interrupt = false;
  EXPECT_EQ(parent.reached(), Limit::Interrupt);
}

}  // namespace
}  // namespace ltlsplit::core
