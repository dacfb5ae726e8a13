#include <gtest/gtest.h>

#include "automata/fast/fast_checker.hpp"
#include "automata/fast/reduction.hpp"
#include "automata/reference_checker.hpp"
#include "automata/small_automaton.hpp"
#include "automata/tableau.hpp"
#include "ltl/errors.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

class Engines : public testing::Test {
 protected:
  Formula formula(const std::string& text) { return parse_formula(store, text); }

  /// On the reference engine, and on the fast one with every choice of techniques.
  void expect_everywhere(const std::string& text, Verdict expected) {
    EXPECT_EQ(ReferenceChecker().check(formula(text), budget).verdict, expected) << text;
    for (unsigned choice = 0; choice < 1U << kTechniques.size(); ++choice) {
      Techniques techniques;
      for (std::size_t i = 0; i < kTechniques.size(); ++i)
        techniques.*kTechniques[i].second = (choice >> i & 1U) != 0;
      EXPECT_EQ(FastChecker(techniques).check(formula(text), budget).verdict, expected)
          << text << " with techniques " << choice;
    }
  }

  /// Counts from 0 through all values of c0, c1, ...
  static std::string counter(int bits) {
    std::string text = "true";
    std::string carry = "true";
    for (int i = 0; i < bits; ++i) {
      const std::string c = "c" + std::to_string(i);
      text.append(" & !")
          .append(c)
          .append(" & G(X ")
          .append(c)
          .append(" <-> (")
          .append(c)
          .append(" xor (")
          .append(carry)
          .append(")))");
      carry += " & " + c;
    }
    return text;
  }

  FormulaStore store;
  Budget budget;
};

TEST_F(Engines, TwoEdgesToOneStateMeetDifferentEventualities) {
  expect_everywhere("G X F a & G X F !a", Verdict::Satisfiable);
}

TEST_F(Engines, AnEventualityUnderNextIsNotMetByBeingAbsent) {
  expect_everywhere("G X F a & G !a", Verdict::Unsatisfiable);
  expect_everywhere("G(b -> X F a) & G b & X G(a -> !b)", Verdict::Unsatisfiable);
}

TEST_F(Engines, StrongReleaseAndNegatedWeakUntilAreEventualities) {
  expect_everywhere("G(a M b) & F G !a", Verdict::Unsatisfiable);
  expect_everywhere("p & G(p -> X p) & F !(p W q)", Verdict::Unsatisfiable);
}

TEST_F(Engines, AFarEventualityIsMetAndAnUnreachableOneIsNot) {
  expect_everywhere(counter(4) + " & G F(c0 & c1 & c2 & c3)", Verdict::Satisfiable);
  expect_everywhere(counter(4) + " & F(c0 & c3 & X c0)", Verdict::Unsatisfiable);
  expect_everywhere(counter(4) + " & F G !c3", Verdict::Unsatisfiable);
}

TEST_F(Engines, AnEventualityThatCanBeMetOnlyOnceIsNotEnough) {
  expect_everywhere("G F a & G(a -> X b) & G(b -> (!a & X b))", Verdict::Unsatisfiable);
}

TEST_F(Engines, ATopLevelUntilLooksBeyondStepZero) {
  expect_everywhere("!(a U b) & a & X b & !b", Verdict::Unsatisfiable);
}

TEST_F(Engines, AQueryGoesOnWhereItStopped) {
  const Formula f = formula(counter(7));
  FastChecker checker;
  Answer answer;
  int instalments = 0;
  for (; answer.verdict == Verdict::Unknown && instalments < 1000; ++instalments) {
    Budget instalment(budget, 20);
    answer = checker.check(f, instalment);
  }
  EXPECT_GT(instalments, 5);
  EXPECT_EQ(answer.model.shape().cycle, 128U);
}

TEST_F(Engines, WhatWasLearntIsUsedAgain) {
  FastChecker checker({.short_lassos = false, .invariants = false});
  const std::string impossible = counter(5) + " & F G !c4";
  ASSERT_EQ(checker.check(formula(impossible), budget).verdict, Verdict::Unsatisfiable);
  const std::uint64_t first = checker.states();
  EXPECT_EQ(checker.check(formula(impossible + " & G(d xor c0 xor c1)"), budget).verdict,
            Verdict::Unsatisfiable);
  EXPECT_LT(checker.states() - first, first / 8);
}

TEST(FastEngine, OutlivesTheStoreOfItsLastQuery) {
  FastChecker checker({.reduction = false, .short_lassos = false});
  Budget budget;
  for (const char* text : {"G(a & X !a)", "G(a | X !a)", "G(a & X !a)"}) {
    FormulaStore store;
    EXPECT_EQ(checker.check(parse_formula(store, text), budget).verdict,
              text[4] == '|' ? Verdict::Satisfiable : Verdict::Unsatisfiable);
  }
}

TEST_F(Engines, ReductionUsesAFactOnlyWhereItHolds) {
  Reduction reduction(formula("(a xor b) & ((a xor b) -> (c xor X(a xor b)))"));
  reduction.reduce(budget);
  EXPECT_EQ(reduction.formula(), formula("(a xor b) & (c xor X(a xor b))"));
}

TEST_F(Engines, TheTableauSharesStatesAndDropsSubsumedEdges) {
  EXPECT_EQ(translate(formula("G F a & G F b & G F c"), budget).size(), 1U);
  EXPECT_EQ(boost::num_edges(translate(formula("G(a | (a & b))"), budget).graph), 1U);
}

TEST_F(Engines, TheAlphabetIsNotEnumerated) {
  std::string clause = "false";
  for (int i = 0; i < 40; ++i) clause += " | v" + std::to_string(i);
  EXPECT_EQ(boost::num_edges(translate(formula("G(" + clause + ")"), budget).graph), 40U);
}

TEST_F(Engines, AnExhaustedBudgetIsNoVerdict) {
  Budget scarce({}, 10);
  const Answer answer = ReferenceChecker().check(formula(counter(6)), scarce);
  EXPECT_EQ(answer.verdict, Verdict::Unknown);
  EXPECT_EQ(answer.reason, "the work limit was reached");
}

TEST_F(Engines, AFalseModelIsCaught) {
  struct Liar : ModelChecker {
    Answer search(Formula /*f*/, Budget& /*budget*/) override {
      return Answer::satisfiable({{Letter{}}, 0});
    }
  } liar;
  EXPECT_THROW(liar.check(formula("F a"), budget), SelfCheckFailed);
}

TEST_F(Engines, DeepFormulasDoNotOverflowTheStack) {
  Formula f = store.variable("a");
  for (int i = 0; i < 100000; ++i)
    f = make(i % 2 == 0 ? Op::Xor : Op::And, store.variable("v" + std::to_string(i % 7)), f);
  EXPECT_EQ(FastChecker({.short_lassos = false}).check(X(f), budget).verdict, Verdict::Satisfiable);
}

TEST_F(Engines, TheSavingsLeaveFewStates) {
  for (const auto& [text, states] :
       {std::pair("F G a & F G b & F G c", 2U),
        {"G F a | G F b", 1U},
        {"G(a & X F(b & X F c))", 1U},
        {"(a U b) | G a", 2U},
        {"X G F a", 1U},
        {"a & X(G b & F !b)", 1U},
        {"(r R !g) & G(r -> F g) & G((g & X(!r & !g)) -> X(r R !g))", 3U}}) {
    EXPECT_EQ(small_automaton(formula(text), budget).size(), states) << text;
  }
}

}  // namespace
}  // namespace ltlsplit::core
