// Each operation on automata, against the evaluator on random formulas and lassos.
#include <gtest/gtest.h>

#include "automata/degeneralise.hpp"
#include "automata/emptiness.hpp"
#include "automata/io/hoa_reader.hpp"
#include "automata/io/hoa_writer.hpp"
#include "automata/product.hpp"
#include "automata/tableau.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/word.hpp"
#include "proptests/generators/generators.hpp"

namespace ltlsplit::core {
namespace {

class AutomatonOperations : public testing::Test {
 protected:
  static constexpr int kFormulas = 150;

  Formula some_formula() { return random_formula(random, variables, random.between(1, 8)); }

  void expect_language(const Automaton& automaton, Formula f) {
    for (int i = 0; i < 12; ++i) {
      const Lasso lasso = random_lasso(random, variables, random_shape(random, 5));
      EXPECT_EQ(accepts(automaton, lasso, budget), satisfies(lasso, f))
          << f << " on " << to_word(lasso, variables);
    }
  }

  FormulaStore store;
  Variables variables{store.variable("a"), store.variable("b"), store.variable("say \"c\\")};
  Random random{5};
  Budget budget;
};

TEST_F(AutomatonOperations, TheProductIsTheConjunction) {
  for (int i = 0; i < kFormulas; ++i) {
    const Formula f = some_formula();
    const Formula g = some_formula();
    const Automaton for_f = translate(f, budget);
    expect_language(product(for_f, translate(g, budget), budget), f & g);
    EXPECT_FALSE(find_accepting_run(product(for_f, translate(!f, budget), budget))) << f;
  }
}

TEST_F(AutomatonOperations, DegeneralisingKeepsTheLanguageAndMarksWholeStates) {
  for (int i = 0; i < kFormulas; ++i) {
    Formula f = some_formula();
    if (i % 2 == 0) f = G(F(f)) & G(F(variables[0]));
    const Automaton general = translate(f, budget);
    const Automaton plain = degeneralise(general, budget);
    expect_language(plain, f);
    EXPECT_LE(plain.size(), general.size() * (general.mark_count + 1));
    for (Automaton::State state = 0; state < plain.size(); ++state) {
      for (const Automaton::Edge edge : plain.edges_from(state)) {
        EXPECT_EQ(plain.graph[edge].marks, Marks(1, is_accepting_state(plain, state) ? 1 : 0));
      }
    }
  }
}

TEST_F(AutomatonOperations, WrittenHoaReadsBackToTheSameLanguage) {
  for (int i = 0; i < kFormulas; ++i) {
    const Formula f = some_formula();
    const Automaton general = translate(f, budget);
    for (const std::string& text :
         {to_hoa(general, to_string(f)),
          to_hoa(degeneralise(general, budget), to_string(f), Acceptance::OnStates)}) {
      expect_language(read_hoa(store, {"written", text}, budget), f);
    }
  }
}

}  // namespace
}  // namespace ltlsplit::core
