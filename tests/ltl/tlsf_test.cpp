#include "ltl/io/tlsf/writer.hpp"
#include "reading.hpp"

namespace ltlsplit::core {
namespace {

void expect_expanded(const TextCases& cases, const std::string& definitions = "") {
  for (const auto& [entry, expected] : cases) {
    const Reading reading = reading_of(tlsf_guarantee(entry, definitions));
    EXPECT_EQ(reading.formula, expected) << entry << '\n' << reading.error;
  }
}

void expect_all_true(const std::vector<std::string>& claims, const std::string& definitions = "") {
  for (const std::string& claim : claims) expect_expanded({{claim, "true"}}, definitions);
}

TEST(Tlsf, CombinesItsSections) {
  const std::string signals = "INPUTS { ie; re; ae } OUTPUTS { is; rs; gs } ";
  const std::string sections =
      "GUARANTEE { gs } INITIALLY { ie } PRESET { is } REQUIRE { re } ASSERT { rs } ASSUME { ae }";
  const std::string older =
      "INITIALLY{ie}PRESET{is}REQUIREMENTS{re}INVARIANTS{rs}ASSUMPTIONS{ae}GUARANTEES{gs}";
  const std::string standard = "ie -> (is & ((G re & ae) -> (G rs & gs)))";
  EXPECT_EQ(reading_of(tlsf_file(signals + sections)).formula, standard);
  EXPECT_EQ(reading_of(tlsf_file(signals + older)).formula, standard);
  const Reading strict = reading_of(tlsf_file(signals + sections, "", "Strict, Moore"));
  EXPECT_EQ(strict.formula, "ie -> (is & (rs W !re) & ((G re & ae) -> gs))");
  EXPECT_EQ(strict.semantics, Semantics::Moore);
  EXPECT_EQ(reading_of(tlsf_file(signals + "ASSERT { rs }", "", "Mealy,Strict")).formula, "G rs");
}

TEST(Tlsf, MovesTheNegationOfRequireInwards) {
  const std::string main =
      "INPUTS { p; q } OUTPUTS { a } ASSERT { a } REQUIRE { p -> X !q; G F p || (p W q); p <-> q; "
      "p <-> !q; (p U q) R q }";
  EXPECT_EQ(reading_of(tlsf_file(main, "", "Mealy,Strict")).formula,
            "a W ((p & X q) | (F G !p & (!q U (!p & !q))) | (!p <-> q) | (p <-> q) | "
            "((!p R !q) U !q))");
}

TEST(Tlsf, TakesSectionsInAnyOrderAndRepeated) {
  const Reading reading = reading_of(tlsf_file(
      "GUARANTEE { Grant;; } OUTPUTS { Grant } ASSERT {} GUARANTEE { r'@ } INPUTS { r'@; w[2] }"));
  EXPECT_EQ(reading.formula, "\"Grant\" & \"r'@\"");
  EXPECT_EQ(reading.inputs, "r'@ w_0 w_1");
  EXPECT_EQ(reading_of(tlsf_file("")).formula, "true");
  EXPECT_EQ(reading_of("/* a /* b */ */ INFO { TAGS: x, y SEMANTICS: Mealy TITLE: \"\\\"\n}\" } "
                       "MAIN { } // c")
                .formula,
            "true");
  EXPECT_TRUE(says(reading_of(tlsf_file("") + "\"?").warnings.at(0), "after MAIN is ignored"));
}

TEST(Tlsf, HasItsOwnPrecedence) {
  expect_expanded({
      {"a && b U c", "(a & b) U c"},
      {"a U b -> c", "a U (b -> c)"},
      {"a W b U c R a R b", "(((a W b) U c) R a) R b"},
      {"G!a&&(b)->!c", "(G !a & b) -> !c"},
      {"NOT a AND b OR c IMPLIES a EQUIV b", "((!a & b) | c) -> (a <-> b)"},
      {"&&[0 <= i < 2] x[i] -> a", "(x_0 & x_1) -> a"},
      {"□(a → b & c)", "G(a -> (b & c))"},
  });
  expect_all_true({"8/4/2 == 4", "4*3/2*2 == 3", "(0-7)/2 == 0-4", "(0-7) % 2 == 1", "!1 == 2",
                   "7 MINUS 2 MINUS 1 PLUS 2 MUL 3 EQ 10", "1 LE 2 && !(2 GE 2) && 2 GEQ 2"});
  EXPECT_TRUE(says(reading_of(tlsf_guarantee("a && b U c")).warnings.at(0), "'(x && y) U z'"));
  EXPECT_TRUE(reading_of(tlsf_guarantee("a -> b <-> c")).warnings.empty());
}

TEST(Tlsf, HasSetsAndBigOperators) {
  expect_all_true(
      {"{0,2..7} == {6,4,2,0,0}", "{5,3..0} == {1,3,5}", "{1,2..0} == {}", "{1..n} == {1,2,3}",
       "{1,2} (+) {2,3} (*) {3} == {1,2,3}", "{1,2} (\\) {1} SETMINUS {1} == {1,2}",
       "|{a, b, a}| + SIZE {{}, {}} == SIZEOF x", "MAX {1,4} - MIN {2,3} == 2",
       "2 IN {2} && !(1 <- {2})", "+[0 < i <= n, 0 <= j < i] 1 == 6", "PROD[i IN {2,5}] i == 10",
       "CUP[i IN {1,2}] {i} == {1,2}", "(*)[i IN {1,2}] {i,3} == {3}", "&&[0 <= i < 0] false",
       "!EXISTS[i IN {}] true"});
  expect_expanded({
      {"||[s IN {a, b}] X s", "X a | X b"},
      {"&&[0 <= i < n] (i > 0 -> x[i - 1])", "x_0 & x_1"},
      {"&&[0 <= n < 2] x[n] && X[n] a", "x_0 & x_1 & X X X a"},
  });
}

TEST(Tlsf, HasBoundedOperators) {
  expect_expanded({{"X[(n - 1)] a", "X X a"},
                   {"F[1:2] a", "X(a | X a)"},
                   {"G[0:1] a", "a & X a"},
                   {"G[0:0-1] a", "true"},
                   {"X[!] X[!1] F[0:0!] a", "X X a"}});
  EXPECT_TRUE(says(reading_of(tlsf_guarantee("F[3:1] a")).warnings.at(0), "read as true"));
}

TEST(Tlsf, ExpandsDefinitions) {
  const std::string definitions = R"(
      all(bus) = from(bus, 0);
      from(bus, i) = otherwise : bus[i] && from (bus, i + 1)   (i == SIZEOF bus) : true;
      sign(i) = i == 0 : zero   (i > 0) : 1   |{i}| == 1 && i < 0 : 2;
      zero = 0;
      MAX = 2;
      shifted(O) = X[MAX] O;
      outer(n) = inner;
      inner = n;
      goal(f) = f ~ _ U g : g   otherwise : f;
      least(i) = i > 0 : 5   i > 1 : 4)";
  expect_expanded({{"all(x)", "x_0 & (x_1 & x_2)"},
                   {"shifted(a || b)", "X X(a | b)"},
                   {"goal(a U X b) && goal(c)", "X b & c"}},
                  definitions);
  expect_all_true({"sign(0) + sign(4) + sign(0-1) == 3", "outer(7) == 3", "least(2) == 4"},
                  definitions);
  EXPECT_TRUE(says(reading_of(tlsf_guarantee("least(2) == 4", definitions)).warnings.at(0),
                   "two guards of this definition hold for i = 2"));
}

TEST(Tlsf, ForbidsThePatternsThatAnEnumDoesNotName) {
  const std::string global = "DEFINITIONS { enum E = A: 10 B: 0*; enum Wide = C: 1******; }";
  EXPECT_EQ(reading_of(tlsf_file("OUTPUTS { E p } GUARANTEE { p == A; B != p }", global)).formula,
            "G(!p_0 | !p_1) & (p_0 & !p_1 & !!p_0)");
  EXPECT_EQ(reading_of(tlsf_file("INPUTS { E p } OUTPUTS { Wide w }", global)).formula,
            "G(!p_0 | !p_1) -> G w_0");
  EXPECT_EQ(reading_of(tlsf_file("OUTPUTS { E p } ASSERT { X p == B }",
                                 "DEFINITIONS { enum E = A: 1* B: 01,00 }"))
                .formula,
            "G X((!p_0 & p_1) | (!p_0 & !p_1))");
}

TEST(Tlsf, TakesParametersFromOutside) {
  const std::string file = tlsf_file("OUTPUTS { g[size] }", "PARAMETERS { size = n + 1; n = 1; }");
  const auto with = [&](const char* setting) {
    ReadOptions options;
    options.params = {setting};
    return reading_of(file, options);
  };
  EXPECT_EQ(reading_of(file).outputs, "g_0 g_1");
  EXPECT_EQ(with("n=2").outputs, "g_0 g_1 g_2");
  EXPECT_TRUE(says(with("sise=2").error, "did you mean 'size'?"));
  EXPECT_TRUE(says(with("n=-1").error, "natural number"));
  EXPECT_TRUE(says(with("n").error, "natural number"));
}

TEST(Tlsf, SaysWhereADefinitionWasCalledFrom) {
  const std::string error =
      reading_of(tlsf_guarantee("\nf(2)", "\nf(i) = g(i + 1);\ng(i) = x[i];\n")).error;
  EXPECT_EQ(error,
            "spec:4:8: index 3 is out of range: the bus 'x' has width 3\n"
            "  g(i) = x[i];\n"
            "         ^\n"
            "  in 'g', called from spec:3:8\n"
            "  in 'f', called from spec:7:1");
}

TEST(Tlsf, NamesTheCauseOfEachError) {
  for (const auto& [file, cause] : TextCases{
           {tlsf_file("", "", "Finite,Moore"), "'Finite' belongs to finite-trace semantics"},
           {tlsf_file("", "", "Strict"), "exactly one of Mealy and Moore"},
           {tlsf_file("", "", "mealy"), "did you mean 'Mealy'?"},
           {"INFO { } MAIN { }", "INFO lacks SEMANTICS"},
           {"MAIN { }", "expected INFO"},
           {"INFO { SEMANTICS: Mealy } MAIN { INPUTS { a;", "the file ends"},
           {tlsf_file("GARANTEE { }"), "did you mean 'GUARANTEE'?"},
           {tlsf_file("INPUTS { a } OUTPUTS { a }"), "'a' is already declared at spec:3:17"},
           {tlsf_file("INPUTS { x_0; x[1] }"), "'x_0' is both a signal and a bit of a bus"},
           {tlsf_file("INPUTS { a b }"), "put ';' after it"},
           {tlsf_file("INPUTS { G }"), "'G' is a keyword"},
           {tlsf_file("INPUTS { a[0-1] }"), "would have -1 signals"},
           {tlsf_file("INPUTS { grant } ASSERT { grnat }"), "did you mean 'grant'?"},
           {tlsf_guarantee("GFa"), "needs a space"},
           {tlsf_guarantee("false && typo"), "'typo' is not declared"},
           {tlsf_guarantee("a b"), "expected ';' or '}'"},
           {tlsf_guarantee("(a"), "the bracket was opened at"},
           {tlsf_guarantee("Y a"), "'Y' is a past operator"},
           {tlsf_guarantee("O[1:2] a"), "'O' is a past operator"},
           {tlsf_guarantee("a S b"), "'S' is a past operator"},
           {tlsf_guarantee("F[2] a"), "as in F[1:3]"},
           {tlsf_guarantee("X[0-1] a"), "is negative"},
           {tlsf_guarantee("x"), "expected a formula, but found the bus 'x'"},
           {tlsf_guarantee("a == b"), "signals are compared with '<->'"},
           {tlsf_guarantee("x[1/0]"), "division by zero"},
           {tlsf_guarantee("x[9223372036854775807 + 1]"), "does not fit"},
           {tlsf_guarantee("x[MIN {}]"), "empty set"},
           {tlsf_guarantee("1 IN {1,1..2}"), "never ends"},
           {tlsf_guarantee("&&[i < 3] a"), "expected a binder"},
           {tlsf_guarantee("f(1, 2)", "f(i) = a"), "'f' takes 1 argument, not 2"},
           {tlsf_guarantee("f(1)", "f(i) = i == 0 : a"),
            "no guard of this definition holds for i = 1"},
           {tlsf_guarantee("f(1)", "f(i) = i > 0 : a  i < 2 : b"), "with different results"},
           {tlsf_guarantee("f(a)", "f(g) = g : a"), "a guard must be true or false"},
           {tlsf_guarantee("f(1)", "f(i) = g(2); g(j) = x[i]"), "'i' is not declared"},
           {tlsf_guarantee("d && y", "d = a ~ y"), "'y' is not declared"},
           {tlsf_guarantee("a", "enum E = A: 1* B: 10"), "overlaps"},
           {tlsf_guarantee("a", "enum E = A: 1 B: 01"), "width is not 1"},
           {tlsf_guarantee("x == A", "enum E = A: 10"), "the enum has width 2"},
       }) {
    EXPECT_TRUE(says(reading_of(file).error, cause)) << file;
  }
}

TEST(TlsfWriter, WritesTheBasicFormat) {
  FormulaStore store;
  const Specification spec{parse_formula(store, "G F p -> (G(a xor p) & F b)"),
                           {store.variable("p")},
                           {store.variable("a"), store.variable("b")},
                           Semantics::Moore};
  EXPECT_EQ(to_tlsf(spec, "a \"b\"\\", "c"), R"(INFO {
  TITLE:       "a \"b\"\\"
  DESCRIPTION: "c"
  SEMANTICS:   Moore
  TARGET:      Moore
}

MAIN {
  INPUTS {
    p;
  }
  OUTPUTS {
    a;
    b;
  }
  ASSUME {
    G F p;
  }
  GUARANTEE {
    G !(a <-> p);
    F b;
  }
}
)");
}

TEST(Tlsf, APatternSeesTheFormulaAsWritten) {
  const std::string f = "f(y) = y ~ _ && z : G z  otherwise : F y;  both = true && a;";
  expect_read_as({
      {tlsf_guarantee("f(true && a)", f), "G a"},
      {tlsf_guarantee("f(both)", f), "G a"},
      {tlsf_guarantee("f(false || a)", f), "F a"},
      {tlsf_guarantee("f(!true && a)", f), "G a"},
      {tlsf_guarantee("f(n > 5 && a)", f), "G a"},
      {tlsf_guarantee("f(a && (true && b))", f), "G b"},
      {tlsf_guarantee("f(&&[0 <= i < 1] x[i])", f), "F x_0"},
      {tlsf_guarantee("&&[0 <= i < 2] (i < 2 && i > 0 -> x[i - 1])", f), "x_0"},
      {tlsf_guarantee("g(true && a)", f + "g(y) = (true && n == 3) == true : y"), "a"},
  });
  EXPECT_TRUE(says(reading_of(tlsf_guarantee("f(n > 5 && x[5])", f)).error, "was not evaluated"));
}

TEST(Tlsf, ABusHasAWidthAndNoRange) {
  EXPECT_TRUE(
      says(reading_of(tlsf_file("INPUTS { r[1..2] }")).error, "with its width, not a range"));
}

}  // namespace
}  // namespace ltlsplit::core
