#include "automata/io/hoa_reader.hpp"

#include <gtest/gtest.h>

#include "automata/product.hpp"
#include "ltl/errors.hpp"
#include "ltl/io/text/word.hpp"

namespace ltlsplit::core {
namespace {

class HoaReading : public testing::Test {
 protected:
  void read(const std::string& text) { automaton = read_hoa(store, {"a.hoa", text}, budget); }
  /// Over a and b. The header is line 2, and the body line 4.
  void read(const std::string& header, const std::string& body) {
    read("HOA: v1 AP: 2 \"a\" \"b\"\n" + header + "\n--BODY--\n" + body + "\n--END--\n");
  }
  bool takes(const char* word) { return accepts(automaton, parse_word(store, word), budget); }

  template <class... Texts>
  void expect_refusal(const std::string& start, const Texts&... texts) {
    try {
      read(texts...);
      ADD_FAILURE() << "no error; expected " << start;
    } catch (const InputError& error) {
      EXPECT_EQ(std::string(error.what()).substr(0, start.size()), start);
    }
  }

  const std::string buchi = "Start: 0 Acceptance: 1 Inf(0)";
  FormulaStore store;
  Budget budget;
  Automaton automaton;
};

TEST_F(HoaReading, AcceptanceOnStates) {
  read(buchi, "State: 0 \"wait\" [0] 0 [1] 1 State: 1 {0} [t] 1");
  EXPECT_TRUE(takes("a; a; b; cycle{1}"));
  EXPECT_FALSE(takes("cycle{a}"));
  EXPECT_FALSE(takes("1; cycle{b}"));
}

TEST_F(HoaReading, GeneralisedAcceptanceOnEdgesAndStatesTogether) {
  read("Start: 0 Acceptance: 3 (Inf(2) & t) & Inf(0)",
       "State: 0 [0] 1 {1} [!0] 0 {1} State: 1 {0} [1] 0 {2} [!1] 1");
  EXPECT_TRUE(takes("cycle{a; b}"));
  EXPECT_FALSE(takes("cycle{a}"));
  EXPECT_FALSE(takes("cycle{b}"));
}

TEST_F(HoaReading, ConstantAndComplementedAcceptance) {
  read("Start: 0 Acceptance: 0 t", "State: 0 [0] 0");
  EXPECT_TRUE(takes("cycle{a}"));
  read("Start: 0 Acceptance: 0 f", "State: 0 [0] 0");
  EXPECT_FALSE(takes("cycle{a}"));
  read("Start: 0 Acceptance: 1 Inf(!0)", "State: 0 [0] 0 {0} [!0] 0");
  EXPECT_FALSE(takes("cycle{a}"));
  EXPECT_TRUE(takes("cycle{a; 1}"));
}

TEST_F(HoaReading, LabelsGroupAsNotAndOr) {
  read(buchi, "State: 0 {0} [!0 & 1 | 0 & !(1 | f)] 0");
  EXPECT_TRUE(takes("cycle{a; b}"));
  EXPECT_FALSE(takes("cycle{a & b}"));
  EXPECT_FALSE(takes("cycle{1}"));
}

TEST_F(HoaReading, AliasesMayUseEachOtherAndPrecedeThePropositions) {
  read(R"(HOA: v1 Alias: @x 0 | 1 Alias: @none !@x AP: 2 "a" "b" Start: 0 Acceptance: 0 t
          --BODY-- State: 0 [@none] 0 [@x & 0] 0 --END--)");
  EXPECT_TRUE(takes("cycle{1; a}"));
  EXPECT_FALSE(takes("cycle{b}"));
}

TEST_F(HoaReading, ImplicitLabelsCountFromTheFirstProposition) {
  read(buchi, "State: 0 0 0 {0} 0 0");
  EXPECT_TRUE(takes("cycle{a}"));
  EXPECT_FALSE(takes("cycle{1; b; a & b}"));
}

TEST_F(HoaReading, StateLabelsAndSeveralInitialStates) {
  read("Start: 7 Start: 3 Acceptance: 1 Inf(0)", "State: [0] 7 {0} 7 State: [1] 3 {0} 3");
  EXPECT_TRUE(takes("cycle{a}"));
  EXPECT_TRUE(takes("cycle{b}"));
  EXPECT_FALSE(takes("a; cycle{b}"));
}

TEST_F(HoaReading, TheInitialStateNeedNotBeTheFirstOrExist) {
  read("Start: 1 Acceptance: 0 t", "State: 0 [0] 0 State: 1 [1] 0");
  EXPECT_TRUE(takes("b; cycle{a}"));
  EXPECT_FALSE(takes("cycle{a}"));
  read("Acceptance: 0 t", "State: 0 [t] 0");
  EXPECT_FALSE(takes("cycle{1}"));
}

TEST_F(HoaReading, CommentsEscapesAndUnknownHeaders) {
  read(R"(HOA: v1 /* a /* nested */ one */ tool: "x --END--" "1" my-header: 3 t AP: 1 "a\"\\"
          Start: 0 Acceptance: 0 t --BODY-- State: 0 [0] 0 --END--)");
  EXPECT_EQ(automaton.variables, Variables{store.variable("a\"\\")});
}

TEST_F(HoaReading, AnyAcceptanceCondition) {
  const std::string body = "State: 0 [0&!1] 0 {0} [!0&1] 0 {1} [0&1] 0 {0 1} [!0&!1] 0";
  // Whether it takes a for ever, b for ever, both in turn, and each only once.
  for (const auto& [condition, expected] : {std::pair("Fin(0)", "0101"),
                                            {"Fin(0) & Inf(1)", "0100"},
                                            {"Inf(0) | Inf(1)", "1110"},
                                            {"Inf(0) | Fin(1)", "1011"},
                                            {"Fin(!0)", "1000"},
                                            {"t | Inf(0)", "1111"},
                                            {"(Fin(0) | Inf(1)) & (Fin(1) | Inf(0))", "0011"}}) {
    read(std::string("Start: 0 Acceptance: 2 ") + condition, body);
    std::string taken;
    for (const char* word : {"b; cycle{a}", "a; cycle{b}", "cycle{a; b}", "a; b; cycle{1}"})
      taken += takes(word) ? '1' : '0';
    EXPECT_EQ(taken, expected) << condition;
  }
}

TEST_F(HoaReading, NegatedAcceptanceAndAlternationAreRefused) {
  expect_refusal("a.hoa:2:15: '!' cannot stand", "Acceptance: 1 !Inf(0)", "");
  expect_refusal("a.hoa:4:15: alternating automata", buchi, "State: 0 [t] 0&1");
}

TEST_F(HoaReading, FaultsHaveAPlaceAndACause) {
  expect_refusal("a.hoa:1:1: expected 'HOA:', found the end", "");
  expect_refusal("a.hoa:3:1: expected the header 'Acceptance:'", "Start: 0", "");
  expect_refusal("a.hoa:2:1: the header 'Magic:' is unknown", "Magic: 1", "");
  expect_refusal("a.hoa:2:1: 'AP:' is given twice", "AP: 0", "");
  expect_refusal("a.hoa:2:9: this number is too large", "States: 99999999999999999999", "");
  expect_refusal("a.hoa:4:11: there is no proposition 2", buchi, "State: 0 [2] 0");
  expect_refusal("a.hoa:4:11: there is no acceptance set 1", buchi, "State: 0 {1}");
  expect_refusal("a.hoa:4:14: there is no state 1", "States: 1 " + buchi, "State: 0 [t] 1");
  expect_refusal("a.hoa:4:11: expected an alias that is defined", buchi, "State: 0 [@x] 0");
  expect_refusal("a.hoa:4:13: expected ')'", buchi, "State: 0 [(0] 0");
  expect_refusal("a.hoa:4:8: without labels", buchi, "State: 0 0 0 0");
  expect_refusal("a.hoa:4:16: label either", buchi, "State: 0 [t] 0 0");
  expect_refusal("a.hoa:4:17: this state is listed twice", buchi, "State: 0 State: 0");
  expect_refusal("a.hoa:4:1: this comment is never closed", buchi, "/* /* */");
  expect_refusal("a.hoa:4:10: this string is never closed", buchi, "State: 0 \"");
  expect_refusal("a.hoa:4:1: the tool that wrote", buchi, "--ABORT--");
  expect_refusal("a.hoa:5:1: expected nothing after", buchi, "--END--");
}

TEST_F(HoaReading, LargeNumbersAndDeepLabelsCostLittle) {
  const std::size_t depth = 100'000;
  read("States: 4000000000 Start: 3999999999 Acceptance: 0 t",
       "State: 3999999999 [" + std::string(depth, '(') + "0" + std::string(depth, ')') +
           "] 3999999999");
  EXPECT_EQ(automaton.size(), 1U);
  EXPECT_TRUE(takes("cycle{a}"));
}

TEST_F(HoaReading, AnExponentialLabelIsRefused) {
  std::string names;
  std::string label = "t";
  for (int i = 0; i < 400; ++i) names += " \"p" + std::to_string(i) + '"';
  for (int i = 80; i < 400; ++i) label += '&' + std::to_string(i);
  for (int i = 0; i < 80; i += 2)
    label += "&(" + std::to_string(i) + '|' + std::to_string(i + 1) + ')';
  const std::string text =
      "HOA: v1 AP: 400" + names + " Acceptance: 0 t --BODY-- State: 0 [" + label + "] 0\n--END--";
  Budget little({}, 100'000);
  EXPECT_THROW(read_hoa(store, {"a.hoa", text}, little), LimitReached);
  expect_refusal("a.hoa:2:1: the automaton is too large", text);
}

}  // namespace
}  // namespace ltlsplit::core
