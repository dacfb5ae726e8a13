#include "automata/io/never_claim.hpp"

#include <gtest/gtest.h>

#include "automata/degeneralise.hpp"
#include "automata/io/never_claim_reader.hpp"
#include "automata/product.hpp"
#include "automata/tableau.hpp"
#include "ltl/errors.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/word.hpp"

namespace ltlsplit::core {
namespace {

class NeverClaims : public testing::Test {
 protected:
  bool takes(const std::string& claim, const char* word) {
    return accepts(read_never_claim(store, {"claim", claim}, budget), parse_word(store, word),
                   budget);
  }
  std::string claim_for(const std::string& formula) {
    return to_never_claim(degeneralise(translate(parse_formula(store, formula), budget), budget),
                          formula);
  }

  FormulaStore store;
  Budget budget;
};

TEST_F(NeverClaims, OurOwnReadBack) {
  EXPECT_TRUE(takes(claim_for("G F a & F G !b"), "b; cycle{a; 1}"));
  EXPECT_FALSE(takes(claim_for("G F a & F G !b"), "cycle{a; b}"));
  EXPECT_FALSE(takes(claim_for("false"), "cycle{1}"));
}

TEST_F(NeverClaims, AFailedAssertionOrTheEndAcceptsWhateverFollows) {
  for (const char* claim : {"never n { /* a U b */ T0_init: do :: atomic { ((b)) -> assert(!((b))) "
                            "} :: (a) -> goto T0_init od; accept_all: skip }",
                            "never { start: again: if :: (a && 1) -> goto again :: b -> goto "
                            "accept_all; fi; accept_all: skip; }",
                            "never { start: if :: a -> goto start :: (b || false) fi }"}) {
    EXPECT_TRUE(takes(claim, "a; b; cycle{1}")) << claim;
    EXPECT_FALSE(takes(claim, "cycle{a}")) << claim;
    EXPECT_FALSE(takes(claim, "1; cycle{b}")) << claim;
  }
  EXPECT_TRUE(takes("never { T0: accept_init: do :: a od }", "cycle{a}"));
}

TEST_F(NeverClaims, FaultsHaveAPlaceAndACause) {
  for (const auto& [claim, start] :
       {std::pair("never { s: if :: a -> goto t fi }", "claim:1:28: no state has the label 't'"),
        {"never { s: if\n:: <> a -> goto s fi }", "claim:2:4: expected a Boolean formula"},
        {"never { s: skip; s: skip }", "claim:1:18: this label is given twice"},
        {"never { s: do :: atomic { a -> assert(a) } od }", "claim:1:38: the assertion must"},
        {"never { s: x = 1 }", "claim:1:12: expected 'if', 'do'"},
        {"never { s: skip", "claim:1:16: expected a label or '}'"}}) {
    try {
      takes(claim, "cycle{1}");
      ADD_FAILURE() << claim;
    } catch (const InputError& error) {
      EXPECT_TRUE(std::string(error.what()).starts_with(start)) << error.what();
    }
  }
}

TEST_F(NeverClaims, NamesThatSpinOrItsPreprocessorDefineAreRefused) {
  for (const char* name : {"_pid", "_last", "_", "linux", "unix"}) {
    EXPECT_THROW(claim_for(std::string("F ") + name), InputError) << name;
  }
}

}  // namespace
}  // namespace ltlsplit::core
