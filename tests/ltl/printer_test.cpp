#include "ltl/io/text/word.hpp"
#include "reading.hpp"

namespace ltlsplit::core {
namespace {

TEST(Printer, WritesWhatEveryToolGroupsAlike) {
  for (const char* text : {"G(p -> X(a & b))", "G F !a", "!!G a U true", "a & b & c", "a & (b & c)",
                           "(a & b) | c", "(a -> b) -> c", "a U (b U c)", "!(a xor b xor c)"}) {
    EXPECT_EQ(reading_of(text).formula, text);
  }
}

TEST(Printer, QuotesWhatSpotWouldMisread) {
  for (const char* name : {"Grant", "Xu", "F", "U", "xor", "tRUE", "1", "a'", "a b", "9a", "é"}) {
    EXPECT_EQ(spell_name(name, Syntax::Spot), '"' + std::string(name) + '"');
  }
  for (const char* name : {"X1", "aUb", "Ub", "a.b", "_x"}) {
    EXPECT_EQ(spell_name(name, Syntax::Spot), name);
  }
  EXPECT_EQ(spell_name("a\"\\", Syntax::Spot), R"("a\"\\")");
}

TEST(Printer, BracesBlacksKeywordsAndEscapesItsBrace) {
  FormulaStore store;
  const Formula f = parse_formula(store, R"(Int & Real & "a}{b")");
  const std::string text = to_string(f, {Syntax::Black});
  EXPECT_EQ(text, R"({Int} & {Real} & {a\}{b})");
  EXPECT_EQ(parse_formula(store, text, Syntax::Black), f);
}

TEST(Printer, WritesEachDialect) {
  FormulaStore store;
  const Formula f = parse_formula(store, "G F(a W b) & ((a xor true) M !!b)");
  const auto in = [&](Syntax syntax) { return to_string(f, {syntax}); };
  EXPECT_EQ(in(Syntax::NuSmv), "G F(b V (a | b)) & (!!b U ((a xor TRUE) & !!b))");
  EXPECT_EQ(in(Syntax::Spin), "[] <>(b V (a || b)) && (!!b U (!(a <-> true) && !!b))");
  EXPECT_EQ(in(Syntax::Promela), "[] <>(a W b) && (! !b U (!(a <-> true) && ! !b))");
  EXPECT_EQ(in(Syntax::Black), "G F(b R (a | b)) & (!!b U (!(a <-> True) & !!b))");
  EXPECT_EQ(in(Syntax::Aalta), "G F(a W b) & (!!b U (!(a <-> true) & !!b))");
  EXPECT_EQ(to_string(parse_formula(store, "G F(p -> X(a' & !b))"), {.syntax = Syntax::Paper}),
            "□◇(p → ○(a' ∧ ¬b))");
}

TEST(Printer, ParenthesisesFullyAndRenames) {
  FormulaStore store;
  const Formula f = parse_formula(store, "G !x & y & x");
  const Renaming names = neutral_names({store.variable("y"), store.variable("x")});
  EXPECT_EQ(to_string(f, {Syntax::Spot, true, &names}), "(((G(!p1)) & p0) & p1)");
}

TEST(Printer, RefusesOrReplacesANameThatTheDialectCannotSpell) {
  FormulaStore store;
  const Formula f = parse_formula(store, "Ack & ack & until & \"1 b\"");
  EXPECT_TRUE(says(refusal_of([&] { to_string(f, {Syntax::Spin}); }), "'Ack' cannot be a name"));
  const Specification spec{f,
                           {store.variable("Ack"), store.variable("ack")},
                           {store.variable("until"), store.variable("1 b")}};
  const Renamed renamed = with_spellable_names(spec, Syntax::Spin);
  EXPECT_EQ(to_string(renamed.specification.formula), "ack_1 & ack & until_1 & p1_b");
  EXPECT_EQ(in_braces(renamed.specification.inputs), "{ack_1, ack}");
  EXPECT_EQ(renamed.replacements.size(), 3U);
}

TEST(Printer, DoesNotUnfoldAHugeSharedFormula) {
  FormulaStore store;
  Formula f = store.variable("a");
  for (int i = 0; i < 2000; ++i) f = f & f;
  EXPECT_TRUE(says(refusal_of([&] { to_string(f); }), "longer than the limit"));
  Formula nested = store.variable("a");
  for (int i = 0; i < 40; ++i) nested = make(Op::StrongRelease, store.variable("b"), nested);
  EXPECT_TRUE(says(refusal_of([&] { to_string(nested, {Syntax::Tlsf}); }), "longer than"));
  EXPECT_EQ(abbreviated(f, 10), "a & a & (a...");
  EXPECT_EQ(abbreviated(f, 3, Syntax::Paper), "a ...");
}

TEST(Word, ReadsAndWritesALasso) {
  FormulaStore store;
  const Formula a = store.variable("a");
  const Formula grant = store.variable("Grant");
  Mentions mentioned;
  const Lasso lasso = parse_word(store, "Grant && a; (!a); cycle{1; a & !Grant}", "w", mentioned);
  EXPECT_EQ(lasso, (Lasso{{{a, grant}, {}, {}, {a}}, 2}));
  EXPECT_EQ(mentioned.variables, (Variables{grant, a}));
  EXPECT_EQ(to_word(lasso, {a}), "a; !a; cycle{!a; a}");
  EXPECT_EQ(to_word({{{}}, 0}, {}), "cycle{1}");
  EXPECT_EQ(to_word(parse_word(store, "cycle; cycle{cycle}"), {store.variable("cycle")}),
            "\"cycle\"; cycle{\"cycle\"}");
}

TEST(Word, NamesTheCauseOfEachError) {
  FormulaStore store;
  for (const auto& entry : TextCases{
           {"a; b", "--word:1:5: a word ends with the part that repeats"},
           {"cycle{}", "1:7: expected a variable"},
           {"cycle{a | b}", "a letter is 1 or a conjunction"},
           {"cycle{!(a & b)}", "expected a variable"},
           {"cycle{0}", "expected a variable"},
           {"cycle{a & !a}", "'a' is both true and false"},
           {"cycle{a}; b", "nothing may follow"},
       }) {
    EXPECT_TRUE(says(refusal_of([&] { parse_word(store, entry.first); }), entry.second));
  }
}

}  // namespace
}  // namespace ltlsplit::core
