// The files and spellings of other tools.
#include "ltl/io/lines.hpp"
#include "ltl/io/output_sets.hpp"
#include "ltl/io/text/word.hpp"
#include "reading.hpp"

namespace ltlsplit::core {
namespace {

TEST(Formats, WordsAreOperatorsOnlyWhereNoNameCouldStand) {
  expect_read_as({
      {"ALWAYS (a IMPLIES Eventually b) and not c", "G(a -> F b) & !c"},
      {"(a UNTIL b) or (NEXT c iff Globally finally d)", "(a U b) | (X c <-> G F d)"},
      {"('A b' ==> 'c') BIIMP (d XOR (e IMP f))", R"(("A b" -> c) <-> (d xor (e -> f)))"},
      {"not & NEXT & or", "not & NEXT & or"},
      {"not not and and", "!not & and"},
      {"next and", "X and"},
      {"a UNTIL", "a U NTIL"},
      {"not Ready", "not R eady"},
      {"always not Ready and a", "G !Ready & a"},
      {"□(a → Ⓧb)", "G(a -> X b)"},
  });
  EXPECT_TRUE(warns("a AND b IMP c", "tools disagree"));
  EXPECT_TRUE(says(reading_of("a since b").error, "'since' is a past operator"));
  EXPECT_TRUE(says(reading_of("Once(a)").error, "'Once' is a past operator"));
  EXPECT_TRUE(says(reading_of("WX(a)").error, "finite-trace"));
}

TEST(Formats, SeveralPropertiesAreConjoined) {
  expect_read_as({
      {"G a; F b | c;;", "G a & (F b | c)"},
      {"LTLSPEC NAME p[1] := G a\nLTLSPEC b;-- c\nLTLSPEC NAME U c", "G a & b & (NAME U c)"},
      {"ltl p { [] a }\nltl { <> b; };", "G a & F b"},
      {"ltl { <>R -> (!F U R) }", R"(F "R" -> (!"F" U "R"))"},
      {"ltl { a R F b }", "a R F b"},
      {"c[0].hot -> c[1].d[2].e", R"("c[0].hot" -> "c[1].d[2].e")"},
  });
}

TEST(Formats, LilyAndAcacia) {
  expect_read_as({
      {"assume G(a=0 + b=0);# c\nc=1 * d=0;\nassume (e=1);\nf=1",
       "(G(!a | !b) & e) -> (c & !d & f)"},
      {"[spec_unit u]\nassume a=1;\nb=1;[spec_unit v]\nc=0;\ngroup_order = (u v);",
       "(a -> b) & !c"},
      {"assume U b", "assume U b"},
  });
  EXPECT_TRUE(reading_of("assume a=0 + b=1; (c=1 * d=0) + TRUE;").warnings.empty());
  EXPECT_TRUE(says(reading_of("assume a;").error, "no guarantee"));
  EXPECT_TRUE(says(reading_of("assume a;\n[spec_unit u] b").error, "2:1: the assumptions above"));
}

TEST(Formats, MacrosAreReplacedAsText) {
  expect_read_as({
      {"#define p (a && b) /* c */\nltl { <> p && pp && \"p\" }", "F(a & b) & pp & p"},
      {"#define p (q || \\\n r)\n  #define q !s // t\n[] p", "G(!s | r)"},
      {"#define f(x, y) (x U y)\nf(f(a, b), (c || d)) && f", "((a U b) U (c | d)) & f"},
      {"#define N 4\n#define x (x > N)\nx", R"("x > 4")"},
      {"#define p a\np;\n#undef p\np", "a & p"},
      {"/*\n#define p a\n*/ p # and #define p b\n& p", "p & p"},
      {"#define p a || b\n! p", "!a | b"},
      {"# define p first\np", "p"},
  });
  EXPECT_TRUE(warns("#define p a || b\n! p", "spec:2:3: 'p' was replaced by its text without"));
  EXPECT_TRUE(warns("# define p first\np", "spec:1:1: this line was read as a comment"));
  EXPECT_TRUE(warns("#if 0\na;\n#endif\nb", "'#if' was read as a comment"));
  ReadOptions options;
  options.inputs = {"p"};
  EXPECT_TRUE(says(reading_of("#define p (a)\np", options).warnings.at(0), "'p' is a macro"));
  std::vector<std::string> warnings;
  EXPECT_EQ(lines_of({"f", "#define p (a)\np"}, warnings).at(0).bytes, "(a)");
}

TEST(Formats, AnErrorAfterAMacroShowsTheLineAsWritten) {
  EXPECT_EQ(reading_of("#define p (long && \\\n longer)\np & ?").error,
            "spec:3:5: expected a formula after '&', but found '?'\n  p & ?\n      ^");
  for (const auto& [text, cause] : TextCases{
           {"#define p (a &)\nb | p", "spec:2:5: expected a formula"},
           {"#define p (a)\nXp", "put a blank before the macro"},
           {"#define f(x) x\nf(a, b)", "has 1 parameters, not 2"},
           {"#define f(x) x\nf(a", "never closed"},
           {"#define f(x) f(x)\nf(a)", "does one use itself?"},
       }) {
    EXPECT_TRUE(says(reading_of(text).error, cause)) << text;
  }
}

TEST(Formats, Bosy) {
  const std::string file =
      R"x({"semantics": "moore", "inputs": ["r"], "outputs": ["Grant", "idle",],
    "assumptions": ["G F r"], "guarantees": ["[] (r -> <> Grant)", "!Grant",], "hyper": []})x";
  const Reading reading = reading_of(file);
  EXPECT_EQ(reading.formula, R"(G F r -> (G(r -> F "Grant") & !"Grant"))");
  EXPECT_EQ(reading.inputs + '/' + reading.outputs, "r/Grant idle");
  EXPECT_EQ(reading.semantics, Semantics::Moore);
  EXPECT_TRUE(reading.warnings.empty());
  ReadOptions options;
  options.outputs = {"r"};
  EXPECT_EQ(reading_of(file, options).inputs, "Grant idle");
  EXPECT_TRUE(warns(R"({"guarantees": [], "mutex": 1})", "'mutex' is ignored"));
  for (const auto& [text, cause] : TextCases{
           {"{\"guarantees\": [\"a\",\n \"b & ?\"]}", "spec:2:7: expected a formula"},
           {"{\"guarantees\": [\n\"a\" \"b\"]}", "spec:2:7: this is not JSON"},
           {R"({"guarantees": "a"})", "list of strings"},
           {R"({"guarantees": [], "hyper": ["forall"]})", "HyperLTL"},
           {R"({"guarantees": [], "semantics": "lazy"})", "mealy"},
           {R"({"name": 1})", "no \"guarantees\""},
       }) {
    EXPECT_TRUE(says(reading_of(text).error, cause)) << text;
  }
}

TEST(Formats, AFileThatIsNotReadIsToldWhatItIs) {
  for (const auto& [text, cause] : TextCases{
           {"-- a\nMODULE main\nVAR a : boolean;\nLTLSPEC G a", "2:1: this is an SMV model"},
           {"#define N 2\nbool a;\nltl { [] a }", "2:1: this is a Promela model"},
           {"ltl { [] a }\nactive proctype P() { skip }", "2:1: this is a Promela model"},
           {"ENV: x;\nSYS: y;\nSYSTRANS: [](x -> y');", "gr1c"},
           {"# a\n[INPUT]\nx\n[OUTPUT]\ny", "slugs"},
           {"U p0 & p1 X p2", "prefix notation"},
           {"G i p0 F p1", "prefix notation"},
           {"/*\nMODULE main\n*/ int &", "expected a formula"},
       }) {
    EXPECT_TRUE(says(reading_of(text).error, cause)) << text;
  }
}

TEST(Formats, TextWithAnotherMeaningKeepsItsReadingAndGetsAWarning) {
  for (const auto& [text, formula, advice] : std::vector<std::array<std::string, 3>>{
           {"G(a -> ff)", "G(a -> ff)", "write 'false'"},
           {"LAST V a", "LAST R a", "finite trace"},
           {"x -> x''", R"(x -> "x''")", "write 'X X x'"},
           {"reqWack & req & ack", "reqWack & req & ack", "'req W ack'"},
           {"aUXbRc", "aUXbRc", "'a U Xb R c'"},
           {"F.ack", R"("F.ack")", R"(write F ".ack")"},
           {"G'a'", R"("G'a'")", "write G 'a'"},
           {"up + down = 1", "up | down", "write '=='"},
           {"a = 0 * b", "!a & b", "'*' was read as '&'"},
       }) {
    EXPECT_EQ(reading_of(text).formula, formula);
    EXPECT_TRUE(warns(text, advice));
  }
  for (const char* plain : {R"("tt" & "x'" & "aUb" & "LAST")", "isUp & lowWater & a.b", "a + b"}) {
    EXPECT_TRUE(reading_of(plain).warnings.empty()) << plain;
  }
  EXPECT_TRUE(says(reading_of("a", without_lists(), "a.LTLf").warnings.at(0), "finite traces"));
}

TEST(Formats, AListedNameThatIsPartOfAVariableGetsAdvice) {
  ReadOptions options;
  options.inputs = {"btn"};
  EXPECT_TRUE(says(reading_of("btn[0] -> a", options).warnings.at(0), R"('/\bbtn\b/')"));
  EXPECT_TRUE(says(reading_of("btn_1 -> a", options).warnings.at(0), R"('/^btn_\d+$/')"));
  EXPECT_TRUE(says(reading_of("2 > btn", options).warnings.at(1), "the variable '2 > btn'"));
  options.outputs = {"a"};
  EXPECT_TRUE(says(reading_of("btn[0] -> a", options).error, R"('/\bbtn\b/')"));
  options.inputs = {R"(/\bbtn\b/)"};
  EXPECT_EQ(reading_of("btn[0] & 2 > btn -> a", options).inputs, "btn[0] 2 > btn");
}

TEST(Formats, UnobservablesAreInputs) {
  ReadOptions options;
  options.part_file = Source{"part", ".inputs a\n.outputs b\n.unobservables c\n"};
  const Reading reading = reading_of("a & b & c", options);
  EXPECT_EQ(reading.inputs, "a c");
  EXPECT_TRUE(says(reading.warnings.at(0), "part:3:1: these were read as ordinary inputs"));
}

TEST(Formats, PrintedLassos) {
  FormulaStore store;
  EXPECT_EQ(parse_word(store, R"( {p, f(a, b)}, ∅, ({"a}"}, {})^ω)"),
            parse_word(store, R"x(p & "f(a, b)"; 1; cycle{"a}"; 1})x"));
  EXPECT_EQ(parse_word(store, "{a}^w"), parse_word(store, "cycle{a}"));
  for (const auto& entry : TextCases{{"{a}, {b}", "ends with the part that repeats"},
                                     {"{a, !b}^w", "1:5: a set lists the variables that are true"},
                                     {"{a,}^w", "expected a variable"},
                                     {"{a, {b}^w", "never closed"},
                                     {"{a}^w {b}", "nothing may follow"}}) {
    EXPECT_TRUE(says(refusal_of([&] { parse_word(store, entry.first); }), entry.second));
  }
}

TEST(Formats, PrintedSets) {
  FormulaStore store;
  std::vector<std::string> warnings;
  const Specification spec =
      read_specification(store, {"s", "t & v & f(a, b)"}, without_lists(), warnings);
  for (const char* text : {"{t, v} {f(a, b)}", "{{t,v}, {f(a, b)}}", "{/^[tv]/};{\"f(a, b)\"}\n"}) {
    const auto sets = find_output_sets(spec, text, "--partition");
    EXPECT_EQ(joined(sets, " ", [](const Variables& set) { return in_braces(set); }),
              "{t, v} {f(a, b)}");
  }
  EXPECT_EQ(in_braces(find_outputs(spec, "{v, t}", "--set")), "{v, t}");
  EXPECT_TRUE(says(refusal_of([&] { find_outputs(spec, "{v} {t}", "--set"); }), "takes one set"));
  EXPECT_TRUE(
      says(refusal_of([&] { find_outputs(spec, "{w}", "--set"); }), "'w' is not a variable"));
}

}  // namespace
}  // namespace ltlsplit::core
