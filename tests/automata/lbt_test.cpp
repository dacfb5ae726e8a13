#include "automata/io/lbt.hpp"

#include <gtest/gtest.h>

#include "automata/product.hpp"
#include "ltl/errors.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/word.hpp"

namespace ltlsplit::core {
namespace {

class Lbt : public testing::Test {
 protected:
  Automaton read(const char* text) {
    return read_lbt_automaton(store, {"lbt", text}, variables, budget);
  }

  FormulaStore store;
  Variables variables{store.variable("a"), store.variable("b")};
  Budget budget;
};

TEST_F(Lbt, FormulasAreInPrefixNotationWithoutWeakUntil) {
  EXPECT_EQ(to_lbt(parse_formula(store, "G(a -> F !b) xor (true R X a)"), variables),
            "^ G i p0 F ! p1 V t X p0");
  EXPECT_EQ(to_lbt(parse_formula(store, "a W b"), variables), "V p1 | p0 p1");
}

TEST_F(Lbt, StatesAndSetsMayHaveAnyNumbers) {
  const Automaton until = read("2 1  5 0 9 -1 5 t -1  8 1 -1 8 & p0 ! p1 5 i t p1 -1");
  EXPECT_TRUE(accepts(until, parse_word(store, "a; b; cycle{1}"), budget));
  EXPECT_FALSE(accepts(until, parse_word(store, "cycle{a}"), budget));
  EXPECT_FALSE(accepts(until, parse_word(store, "1; cycle{b}"), budget));
  EXPECT_FALSE(accepts(read("0 0"), parse_word(store, "cycle{1}"), budget));
}

TEST_F(Lbt, BrokenAutomataAreRefused) {
  for (const char* text : {"", "1 0 0 1 -1", "1 0 0 1 3 -1 -1", "1 0 0 1 -1 0 & p0 -1",
                           "1 0 0 1 -1 0 p2 -1", "1 0 0 1 -1 0 G p0 -1", "0 0 0"}) {
    EXPECT_THROW(read(text), InputError) << text;
  }
}

}  // namespace
}  // namespace ltlsplit::core
