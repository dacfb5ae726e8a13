// Every small formula against every short lasso: the automaton and the circuit against the
// evaluator, and the two engines against each other.
#include <gtest/gtest.h>

#include "automata/fast/circuit.hpp"
#include "automata/fast/fast_checker.hpp"
#include "automata/product.hpp"
#include "automata/reference_checker.hpp"
#include "automata/tableau.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

std::vector<Formula> every_formula(const std::vector<Formula>& leaves, std::size_t most_operators) {
  std::vector<std::vector<Formula>> with{leaves};
  std::vector<Formula> all = leaves;
  for (std::size_t n = 1; n <= most_operators; ++n) {
    std::vector<Formula> level;
    for (int code = static_cast<int>(Op::Not); code <= static_cast<int>(Op::StrongRelease);
         ++code) {
      const auto op = static_cast<Op>(code);
      for (std::size_t in_left = arity(op) == 1 ? n - 1 : 0; in_left < n; ++in_left) {
        const auto rights = arity(op) == 1 ? std::vector<Formula>(1) : with[n - 1 - in_left];
        for (Formula left : with[in_left]) {
          for (Formula right : rights) level.push_back(make(op, left, right));
        }
      }
    }
    all.insert(all.end(), level.begin(), level.end());
    with.push_back(level);
  }
  return all;
}

std::vector<Lasso> every_lasso(const Variables& variables, std::size_t longest) {
  std::vector<Lasso> all;
  for (std::size_t length = 1; length <= longest; ++length) {
    const std::size_t bits = length * variables.size();
    for (std::size_t code = 0; code < std::size_t{1} << bits; ++code) {
      std::vector<Letter> letters(length);
      for (std::size_t bit = 0; bit < bits; ++bit) {
        assign(letters[bit % length], variables[bit / length], (code >> bit & 1U) != 0);
      }
      for (std::size_t loop = 0; loop < length; ++loop) {
        if (const Lasso lasso{letters, loop}; shortest(lasso) == lasso) all.push_back(lasso);
      }
    }
  }
  return all;
}

void expect_exact_languages(const std::vector<Formula>& formulas,
                            const std::vector<Lasso>& lassos) {
  Budget budget;
  for (Formula f : formulas) {
    const Automaton automaton = translate(f, budget);
    const Subformulas parts(f);
    for (const Lasso& lasso : lassos)
      ASSERT_EQ(accepts(automaton, lasso, budget), satisfies(lasso, parts)) << f;
  }
}

class Exhaustive : public testing::Test {
 protected:
  FormulaStore store;
  Formula a = store.variable("a");
  Formula b = store.variable("b");
  Budget budget;
};

TEST_F(Exhaustive, AutomataOfTwoOperatorsOnTwoVariables) {
  expect_exact_languages(every_formula({a, b}, 2), every_lasso({a, b}, 3));
}

TEST_F(Exhaustive, AutomataOfThreeOperatorsOnOneVariable) {
  expect_exact_languages(every_formula({a}, 3), every_lasso({a}, 3));
}

TEST_F(Exhaustive, AutomataWithConstants) {
  expect_exact_languages(every_formula({a, store.constant(true), store.constant(false)}, 2),
                         every_lasso({a}, 2));
}

TEST_F(Exhaustive, CircuitsOfTwoOperators) {
  const std::vector<Formula> formulas = every_formula({a, b}, 2);
  for (const Lasso& lasso : every_lasso({a, b}, 3)) {
    Circuit circuit(lasso.shape());
    Wires wires;
    for (const Letter& letter : lasso.letters) {
      for (Formula v : {a, b})
        wires[v].push_back(is_true(letter, v) ? SatSolver::kTrue : SatSolver::kFalse);
    }
    for (Formula f : formulas) {
      ASSERT_EQ(circuit.holds(Subformulas(f), wires, budget),
                satisfies(lasso, f) ? SatSolver::kTrue : SatSolver::kFalse)
          << f;
    }
  }
}

TEST_F(Exhaustive, EnginesOnEveryPairOfOneOperator) {
  const std::vector<Formula> formulas = every_formula({a, b}, 1);
  const std::vector<Lasso> lassos = every_lasso({a, b}, 3);
  for (Formula f : formulas) {
    for (Formula g : formulas) {
      const Formula query = G(f) & !g;
      const bool has_model = std::any_of(lassos.begin(), lassos.end(), [&](const Lasso& lasso) {
        return satisfies(lasso, query);
      });
      const Verdict expected = has_model ? Verdict::Satisfiable : Verdict::Unsatisfiable;
      ASSERT_EQ(ReferenceChecker().check(query, budget).verdict, expected) << query;
      ASSERT_EQ(
          FastChecker({.reduction = false, .short_lassos = false}).check(query, budget).verdict,
          expected)
          << query;
    }
  }
}

}  // namespace
}  // namespace ltlsplit::core
