#include "reading.hpp"

namespace ltlsplit::core {
namespace {

TEST(Parser, BuildsTheFormulaAsWritten) {
  FormulaStore store;
  const Formula a = store.variable("a");
  const Formula b = store.variable("b");
  EXPECT_EQ(parse_formula(store, "G(a -> X(!!a & b))"), G(implies(a, X((!!a) & b))));
  EXPECT_EQ(parse_formula(store, "G a U !b"), make(Op::Until, G(a), !b));
}

TEST(Parser, TakesEverySpellingThatCannotBeConfused) {
  expect_read_as({
      {"~a && b /\\ c * 1", "!a & b & c & true"},
      {"a || b \\/ c + fAlSe", "a | b | c | false"},
      {"(a --> b) <=> (c => (d <--> e))", "(a -> b) <-> (c -> (d <-> e))"},
      {"[]<>()a ^ b", "G F X a xor b"},
      {"a V b", "a R b"},
      {"a = FALSE | G b = TRUE", "!a | G b"},
      {"a=0 & b = 1 & c\u0305", "!a & b & !c"},
      {"always (a implies eventually next b)", "G(a -> F X b)"},
      {"(NOT a AND b) THEN (c xnor d)", "(!a & b) -> (c <-> d)"},
      {"next until next", "\"next\" U \"next\""},
      {"□(p → ○(a ∧ ¬b)) ↔ (◇⊤ ⊕ ⊥)", "G(p -> X(a & !b)) <-> (F true xor false)"},
      {"Y & (O | N)", "\"Y\" & (\"O\" | \"N\")"},
      {"r[0] & O[1] & a' & größe", "\"r[0]\" & \"O[1]\" & \"a'\" & \"größe\""},
      {"# one\na /* two /* three */ */ & -- four\n b // five", "a & b"},
      {"LTLSPEC G a;", "G a"},
      {"ltl safe { [] a }", "G a"},
      {"ltl U LTLSPEC", "ltl U LTLSPEC"},
  });
}

TEST(Parser, ExpandsBoundedOperators) {
  expect_read_as({
      {"X[2] a & X [0] b", "X X a & b"},
      {"F[1:3] a", "X(a | X(a | X a))"},
      {"G[0..1]a", "a & X a"},
      {"F[1,2] a", "X(a | X a)"},
      {"G[2:] a & F[1 to inf] b", "X X G a & X F b"},
      {"F[2:1] a", "X(a | X a)"},
      {"X[!] a", "X a"},
  });
  EXPECT_TRUE(says(reading_of("F[2:1] a").warnings.at(0), "swapped"));
  EXPECT_TRUE(says(reading_of("X[!] a").warnings.at(0), "finite traces"));
}

TEST(Parser, GroupsAsEachToolDoes) {
  // One letter for each of Spot, TLSF, NuSMV, spin -f, Promela, BLACK and Aalta.
  const std::vector<std::tuple<Op, Op, std::string>> rows{
      {Op::Implies, Op::Implies, "rrrllll"}, {Op::Iff, Op::Implies, "rrllllr"},
      {Op::Implies, Op::Iff, "rrrllll"},     {Op::Until, Op::Until, "rrlllll"},
      {Op::Release, Op::Release, "rllllll"}, {Op::Until, Op::Release, "rllllll"},
      {Op::Release, Op::Until, "rrllllr"},   {Op::Until, Op::WeakUntil, "rr--llr"},
      {Op::WeakUntil, Op::Until, "rl--lll"}, {Op::And, Op::Until, "rlrrrrr"},
      {Op::Until, Op::Implies, "lrlllll"},   {Op::And, Op::Implies, "lllllrl"},
      {Op::Implies, Op::Or, "rrrlrlr"},      {Op::Or, Op::And, "rrrlrrr"},
      {Op::And, Op::Or, "lllllll"},          {Op::Or, Op::Xor, "r-l----"},
  };
  const std::vector<Syntax> tools{Syntax::Spot,    Syntax::Tlsf,  Syntax::NuSmv, Syntax::Spin,
                                  Syntax::Promela, Syntax::Black, Syntax::Aalta};
  FormulaStore store;
  const Formula a = store.variable("a");
  const Formula b = store.variable("b");
  const Formula c = store.variable("c");
  for (const auto& [first, second, grouping] : rows) {
    for (std::size_t i = 0; i < tools.size(); ++i) {
      if (grouping[i] == '-') continue;
      const Dialect& dialect = dialect_of(tools[i]);
      const std::string text = std::string("a ")
                                   .append(dialect.spelling(first))
                                   .append(" b ")
                                   .append(dialect.spelling(second))
                                   .append(" c");
      const Formula expected = grouping[i] == 'l' ? make(second, make(first, a, b), c)
                                                  : make(first, a, make(second, b, c));
      EXPECT_EQ(parse_formula(store, text, tools[i]), expected) << text << " in " << dialect.title;
    }
  }
}

TEST(Parser, WarnsOnceWhereToolsGroupDifferently) {
  const Reading reading = reading_of("a & b U c U d -> e -> f");
  ASSERT_EQ(reading.warnings.size(), 1U);
  EXPECT_TRUE(says(reading.warnings[0], "spec:1:7: "));
  EXPECT_TRUE(says(reading.warnings[0], "read as 'x & (y U z)'"));
  for (const char* plain : {"a & b | c -> d", "G a U !b", "a <-> b <-> c", "(a U b) U c"}) {
    EXPECT_TRUE(reading_of(plain).warnings.empty()) << plain;
  }
  EXPECT_TRUE(reading_of("a U b U c", without_lists(Syntax::Spot)).warnings.empty());
  EXPECT_EQ(reading_of("a & b => c", without_lists(), "x.pltl").warnings.size(), 1U);
  EXPECT_EQ(reading_of("a & b U c | d", without_lists(Syntax::Black)).warnings.size(), 1U);
}

TEST(Parser, ReadsTheNamesOfEachTool) {
  expect_read_as({{"GFa & X1 & aUb & GFALSE", "G F a & X1 & aUb & G false"}, {"a Ub", "a U b"}});
  expect_read_as({{"a-b$1->G Grant", "\"a-b$1\" -> G \"Grant\""}, {"R V true", "\"R\" R \"true\""}},
                 Syntax::NuSmv);
  expect_read_as({{"{x < 1} W Xu", "\"x < 1\" W \"Xu\""},
                  {"ltl U {a}", "ltl U a"},
                  {"xor & True", "\"xor\" & true"}},
                 Syntax::Black);
  expect_read_as({{"XXa Ub", "X X a U b"}, {"GFa", ""}}, Syntax::Spin);
  expect_read_as({{"M U GFa", "\"M\" U \"GFa\""}}, Syntax::Aalta);
  EXPECT_TRUE(says(reading_of("true", without_lists(Syntax::Black)).warnings.at(0), "variable"));
}

TEST(Parser, WarnsOfAWordThatWasCut) {
  const Reading reading = reading_of("request -> F Grant");
  EXPECT_EQ(reading.formula, "request -> F G rant");
  EXPECT_TRUE(says(reading.warnings.at(0), "spec:1:14: 'Grant' was read as 'G rant'"));
  EXPECT_EQ(reading_of("ready -> Go").warnings.size(), 1U);
  for (const char* plain : {"GFa", "p -> Fq1", "GFready & ready", "\"Grant\""}) {
    EXPECT_TRUE(reading_of(plain).warnings.empty()) << plain;
  }
}

TEST(Parser, KeepsDeclaredNamesAndThoseOfPltlFilesWhole) {
  ReadOptions options;
  options.outputs = {"Grant,G,/^Fu/,/req/"};
  EXPECT_EQ(reading_of("GFGrant & G G & Full & Freq", options).formula,
            "G F \"Grant\" & G \"G\" & \"Full\" & F req");
  options.syntax = Syntax::Black;
  EXPECT_EQ(reading_of("G {G}", options).formula, "G \"G\"");
  EXPECT_EQ(reading_of("G until", options).formula, "G \"until\"");
  EXPECT_EQ(reading_of("Xu & GF FULL", without_lists(), "a.pltl").formula, "\"Xu\" & G F \"FULL\"");
  EXPECT_EQ(reading_of("Xu", without_lists(Syntax::Spot), "a.pltl").formula, "X u");
}

TEST(Parser, ShowsTheLineWithACaret) {
  EXPECT_EQ(reading_of("a &\n\t□(b -> & c)\n").error,
            "spec:2:9: expected a formula after '->', but found '&'\n"
            "   □(b -> & c)\n"
            "          ^");
  EXPECT_LT(reading_of(std::string(5000, '!') + '?' + std::string(5000, 'a')).error.size(), 300U);
}

TEST(Parser, NamesTheCauseOfEachError) {
  for (const auto& [text, cause] : TextCases{
           {" \n", "there is no formula"},
           {"G(a", "1:2: this '(' is never closed"},
           {"a)", "1:2: this ')' has no '('"},
           {"a U", "after 'U', but the text ends"},
           {"a\nb", "use -F"},
           {"a }", "no 'ltl {' before it"},
           {"ltl { a", "expected '}'"},
           {"\"a", "never closed"},
           {"\"\"", "cannot be empty"},
           {"a /* b", "comment is never closed"},
           {"F[2] a", "expected bounds"},
           {"2 & a", "'2' is a number, not a formula"},
           {"x[0]' & a", "write X"},
           {"a--b", "--syntax nusmv"},
           {"{a} U b", "--syntax black"},
           {"AG p", "CTL"},
           {"“a”", "typographic quote"},
           {"a \x1B[0m", "control character U+001B"},
           {"a S b", "'S' is a past operator"},
           {"G(a -> Y b)", "'Y' is a past operator"},
           {"H[1:2] a", "'H' is a past operator"},
           {"wX a", "'wX' belongs to finite-trace semantics"},
           {"N(a)", "'N' belongs to finite-trace semantics"},
       }) {
    EXPECT_TRUE(says(reading_of(text).error, cause)) << text;
  }
  EXPECT_TRUE(says(reading_of("a & b", without_lists(Syntax::Spin)).error, "write '&&'"));
}

}  // namespace
}  // namespace ltlsplit::core
