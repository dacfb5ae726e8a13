// What an explanation shows beside the steps must be true too: on seeded random formulas, each
// view is judged by the evaluator or by the engine's automaton.
#include <gtest/gtest.h>

#include <algorithm>

#include "automata/product.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"
#include "present/explain/notation.hpp"
#include "present/explain/rules.hpp"
#include "present/explain/tableau_view.hpp"
#include "present/truth_rows.hpp"
#include "proptests/generators/generators.hpp"

namespace ltlsplit::core {
namespace {

class ExplainViews : public testing::Test {
 protected:
  static constexpr int kTrials = 400;

  Formula any_formula() { return random_formula(random, variables, random.between(1, 7)); }
  Lasso any_lasso() { return random_lasso(random, variables, random_shape(random, 4)); }

  FormulaStore store;
  Formula a = store.variable("a");
  Formula b = store.variable("b'");
  Variables variables{a, b, store.variable("c")};
  Random random{4};
  Budget budget;
};

TEST_F(ExplainViews, ATraceReadsBackFromThePapersNotation) {
  EXPECT_EQ(paper_trace({{{a}, {}, {a, b}}, 1}, variables), "{a}, ({}, {a, b'})^ω");
  EXPECT_EQ(read_trace(store, " ∅ , ( {b' ,a} )^w", "trace", variables), (Lasso{{{}, {a, b}}, 1}));
  for (int trial = 0; trial < kTrials; ++trial) {
    const Lasso lasso = any_lasso();
    EXPECT_EQ(read_trace(store, paper_trace(lasso, variables), "trace", variables), lasso);
  }
  for (const char* bad :
       {"", "(", "{", "{a", "{a,}^w", "{a}", "({a}), {a}^w", "{a}^w, {a}", "()^w"}) {
    EXPECT_THROW(read_trace(store, bad, "trace", variables), InputError) << bad;
  }
}

TEST_F(ExplainViews, TheDecidingCellsForceTheValue) {
  for (int trial = 0; trial < kTrials; ++trial) {
    const Formula f = any_formula();
    const Lasso lasso = any_lasso();
    const TruthRows truth = truth_rows(lasso, f);
    ASSERT_TRUE(truth.complete);
    Lasso other = random_lasso(random, variables, lasso.shape());
    for (const TruthRow& row : truth.rows) {
      for (std::size_t p = 0; is_literal(row.formula) && p < lasso.letters.size(); ++p) {
        const Formula variable = variables_of(row.formula).front();
        if (row.deciding[p])
          assign(other.letters[p], variable, is_true(lasso.letters[p], variable));
      }
    }
    EXPECT_EQ(satisfies(other, f), truth.rows.front().values.front()) << f;
  }
}

TEST_F(ExplainViews, OnlyTheFirstFailureOfAnInvariantDecides) {
  const TruthRows truth = truth_rows({{{a}, {}, {}}, 2}, G(a));
  EXPECT_EQ(truth.rows.back().deciding, (std::vector{false, true, false}));
}

TEST_F(ExplainViews, ALargeFormulaKeepsTheRowsThatDecide) {
  std::vector<Formula> parts;
  parts.reserve(200);
  for (int i = 0; i < 200; ++i) parts.push_back(!store.variable("v" + std::to_string(i)));
  const TruthRows truth = truth_rows({{{}}, 0}, store.conjunction(parts) & G(a));
  EXPECT_FALSE(truth.complete);
  ASSERT_EQ(truth.rows.size(), 3);
  EXPECT_EQ(truth.rows.back().formula, a);
}

TEST_F(ExplainViews, UnrollingKeepsTheTraceAndGivesTheFailureItsStep) {
  const Lasso nothing{{{}}, 0};
  EXPECT_EQ(unrolled_to_failure(nothing, X(X(a))).shape(), (Shape{2, 1}));
  EXPECT_EQ(unrolled_to_failure(nothing, G(a)), nothing);
  for (int trial = 0; trial < kTrials; ++trial) {
    const Lasso lasso = any_lasso();
    EXPECT_EQ(shortest(unrolled_to_failure(lasso, any_formula())), shortest(lasso));
  }
}

TEST_F(ExplainViews, ExactlyTheModelsHaveARun) {
  for (int trial = 0; trial < kTrials; ++trial) {
    const Formula f = any_formula();
    const Lasso lasso = any_lasso();
    const Automaton automaton = translate(f, budget);
    const auto run = find_run_on(automaton, lasso, budget);
    ASSERT_EQ(run.has_value(), satisfies(lasso, f)) << f;
    if (!run) continue;
    std::size_t step = 0;
    for (const auto* path : {&run->prefix, &run->cycle}) {
      for (const Automaton::Edge edge : *path) {
        const Lasso letter{{lasso.at(step++)}, 0};
        EXPECT_TRUE(satisfies(letter, store.conjunction(automaton.graph[edge].label))) << f;
      }
    }
  }
}

TEST_F(ExplainViews, EveryModelIsDrawnOnAnAcceptingCycle) {
  for (int trial = 0; trial < kTrials; ++trial) {
    const Lasso lasso = any_lasso();
    Formula f = any_formula();
    if (!satisfies(lasso, f)) f = !f;
    const TableauView view = view_tableau({f, "φ", lasso, Letters::Some}, budget);
    EXPECT_TRUE(std::any_of(view.states.begin(), view.states.end(), [](const auto& state) {
      return state.accepting && state.part == TableauView::Part::Cycle;
    })) << f;
  }
}

TEST_F(ExplainViews, RunsOfMarksAreShortened) {
  EXPECT_EQ(marks_text(Marks(8, 0b11101011)), "{0, 1, 3, 5–7}");
  EXPECT_EQ(marks_text(Marks(8)), "");
}

TEST_F(ExplainViews, AnUnfinishedTableauClaimsNothing) {
  Formula far = a & !X(b) & X(b);
  for (int i = 0; i < 3000; ++i) far = X(far);
  const std::string caption = view_tableau({far, "φ"}, budget).caption;
  EXPECT_EQ(caption.find("no model"), std::string::npos) << caption;
  EXPECT_NE(view_tableau({G(a) & F(!a), "φ"}, budget).caption.find("no model"), std::string::npos);
}

TEST_F(ExplainViews, TheRulesAccountForEveryEdge) {
  int whole = 0;
  for (int trial = 0; trial < kTrials; ++trial) {
    const Formula f = any_formula();
    const Automaton automaton = translate(f, budget);
    for (const ExpandedState& state : expand_rule_by_rule(f, budget).states) {
      if (state.lines.back().text.starts_with("...")) continue;
      ++whole;
      EXPECT_EQ(std::count_if(state.lines.begin(), state.lines.end(),
                              [](const RuleLine& line) { return line.tone == Tone::Yes; }),
                automaton.edges_from(state.number).size())
          << f;
    }
  }
  EXPECT_GT(whole, kTrials);
}

}  // namespace
}  // namespace ltlsplit::core
