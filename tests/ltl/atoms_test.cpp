// Comparisons, arithmetic and calls.
#include "reading.hpp"

namespace ltlsplit::core {
namespace {

TEST(Atoms, EachDistinctTermIsOneVariable) {
  expect_read_as({
      {"G(level - goal > 5 -> a)", R"(G("level - goal > 5" -> a))"},
      {"x>5 & F (x) /* c */ > 5 & x >= 5", R"("x>5" & F "x>5" & "x >= 5")"},
      {"m = 2 U m == 2", R"("m = 2" U "m = 2")"},
      {"a - (b - c) > 0 & a - b - c > 0 & (a - b) - c > 0",
       R"("a - (b - c) > 0" & "a - b - c > 0" & "a - b - c > 0")"},
      {"a + b * c > 0 & (a + b) * c > 0", R"("a + b * c > 0" & "(a + b) * c > 0")"},
      {"len(q)  >\n0 | ok(a, 1) | ok(a, 2) | f()",
       R"x("len(q) > 0" | "ok(a, 1)" | "ok(a, 2)" | "f()")x"},
      {"abs (x) ≤ 2.5 & x mod 2 = 0 & x ^ 2 < -y",
       R"("abs (x) ≤ 2.5" & "x mod 2 = 0" & "x ^ 2 < -y")"},
      {"(x > 1) + (y > 1) <= 1 & 0 < x < 5", R"("(x > 1) + (y > 1) <= 1" & "0 < x < 5")"},
      {"P[0]@cs & P:x & q?[red] & a[i + 1]", R"("P[0]@cs" & "P:x" & "q?[red]" & "a[i + 1]")"},
  });
  expect_read_as({{"2 * x > y -> X x-y", R"("2 * x > y" -> X "x-y")"}}, Syntax::NuSmv);
}

TEST(Atoms, BindMoreTightlyThanLtl) {
  expect_read_as({
      {"G x > 5 U y < 1", R"(G "x > 5" U "y < 1")"},
      {"G -x < 3", R"(G "-x < 3")"},
      {"Flow > R & F > 3 & Full(q) & GFa", R"x("Flow > R" & "F > 3" & "Full(q)" & G F a)x"},
      {"x <-1 <-> y => z >= 1", R"("x <-1" <-> (y -> "z >= 1"))"},
      {"next(x) > x & next(a) = b", R"("next(x) > x" & (X a <-> b))"},
  });
  EXPECT_TRUE(warns("! x > 5", "'!' was applied to the whole comparison"));
  EXPECT_TRUE(warns("X a == b", "'X' was applied to the whole comparison"));
}

TEST(Atoms, AnEquationIsBooleanUnlessASideIsANumber) {
  expect_read_as({
      {"a == true & b != TRUE & false = c & d == 0 & 1 != e", "a & !b & !c & !d & !e"},
      {"a == b & (c & d) != !e", "(a <-> b) & ((c & d) xor !e)"},
      {"m = 0 | m == 1 | m != 2", R"("m = 0" | "m == 1" | "m != 2")"},
      {"a = 1 & a == b & b != c & c < 3", R"("a = 1" & "a == b" & "b != c" & "c < 3")"},
      {"a == 1 & -a + 1 > 0 & b == 1", R"("a == 1" & "-a + 1 > 0" & b)"},
      {"next(m) = 1 & m > 1", R"("next(m) = 1" & "m > 1")"},
      {"len(q) == 0 & ok(q) == false", R"x("len(q) == 0" & !"ok(q)")x"},
      {"up + down == 1", R"("up + down == 1")"},
  });
}

TEST(Atoms, AContractHasOneKindOfEachName) {
  FormulaStore store;
  std::vector<std::string> warnings;
  const std::vector<Source> assumed{{"a", "G m = 1"}};
  const std::vector<Source> guaranteed{{"g", "F m = 2 & m==1"}};
  const Specification spec = read_contract(store, assumed, guaranteed, without_lists(), warnings);
  EXPECT_EQ(to_string(spec.formula), R"(G "m = 1" -> (F "m = 2" & "m = 1"))");
  EXPECT_EQ(in_braces(spec.outputs), "{m = 1, m = 2}");
}

TEST(Atoms, GetOneWarningAndOnlyTheyAreVariables) {
  const Reading reading = reading_of("a & abs(x) > 5 & b & x < 3 & P[0]@cs & c[0].d");
  EXPECT_EQ(reading.outputs, "a abs(x) > 5 b x < 3 P[0]@cs c[0].d");
  ASSERT_EQ(reading.warnings.size(), 1U);
  EXPECT_TRUE(says(reading.warnings[0], "spec:1:5: 'abs(x) > 5' and 2 more were read as atoms"));
  EXPECT_TRUE(warns("ltl { [] P@cs }", "'P@cs' was read as an atom"));
}

TEST(Atoms, AnEquationOfNamesThatAreNoPropositionsGetsAWarning) {
  EXPECT_TRUE(
      warns("a != b & b != c & a != c", "spec:1:1: 'a != b' was read as a comparison of truth"));
  EXPECT_TRUE(warns("n != 0 & n != 1", "neither side is a proposition"));
  for (const char* plain :
       {"a != b & F b", "a == true & a == b", "a = 1 & b = 0", "(a | b) == c"}) {
    EXPECT_TRUE(reading_of(plain).warnings.empty()) << plain;
  }
}

TEST(Atoms, WhatCouldBeMisreadIsRefused) {
  for (const auto& [text, cause] : TextCases{
           {"(a + b) & x > 5", "1:4: '(a + b)' is arithmetic"},
           {"a=1 * b=0 & x > 5", "compares a comparison"},
           {"-a", "write '!' for not"},
           {"req (ack)", "1:5: expected an operator"},
           {"Alway(a -> b)", "'Alway' is no operator"},
           {"(X a) + 1 > 2", "temporal operator inside"},
           {"AG(p)", "CTL"},
           {"E[p U q]", "CTL"},
           {"Y(x > 1)", "past operator"},
           {"f(a, b", "1:2: this '(' is never closed"},
           {"(a, b) > 1", "found ','"},
           {"x >", "after '>', but the text ends"},
       }) {
    EXPECT_TRUE(says(reading_of(text).error, cause)) << text;
  }
  FormulaStore store;
  EXPECT_TRUE(says(refusal_of([&] { parse_formula(store, "x > 5"); }), "found '>'"));
}

TEST(Atoms, NoDepthOverflowsTheStack) {
  constexpr std::size_t kDepth = 50'000;
  const std::string deep = std::string(kDepth, '(') + "x" + std::string(kDepth, ')') + " > 1";
  EXPECT_EQ(reading_of(deep).outputs, deep);
}

}  // namespace
}  // namespace ltlsplit::core
