// Formulas that defeat a plausible shortcut, on every algorithm.
#include <gtest/gtest.h>

#include "automata/fast/fast_checker.hpp"
#include "automata/reference_checker.hpp"
#include "decomp/auto/between_bounds.hpp"
#include "decomp/auto/linker.hpp"
#include "decomp/auto/shape_search.hpp"
#include "decomp/auto/syntactic_bound.hpp"
#include "decomp/classes.hpp"
#include "decomp/projection.hpp"
#include "ltl/io/reader.hpp"
#include "ltl/io/text/word.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

class Algorithms : public testing::Test {
 protected:
  /// p is an input. The outputs are sorted by name.
  Specification spec_of(const std::string& text) {
    ReadOptions options;
    options.inputs = {{"p"}};
    std::vector<std::string> warnings;
    Specification spec = read_specification(store, {"test", text}, options, warnings);
    std::sort(spec.outputs.begin(), spec.outputs.end(),
              [](Formula x, Formula y) { return x.name() < y.name(); });
    return spec;
  }

  /// Such as "ab|c".
  static std::string spelt(const Partition& partition) {
    std::string text;
    for (const Variables& block : partition) {
      if (!text.empty()) text += '|';
      for (Formula output : block) text += output.name();
    }
    return text;
  }

  void expect_finest(const std::string& text, const std::string& expected) {
    const Specification spec = spec_of(text);
    ReferenceChecker reference;
    FastChecker fast;
    const Pace tableau_alone{1, 0, 0};
    for (const Decomposition& found :
         {ndc(spec, {reference, budget}), ndc(spec, {fast, budget}),
          decompose_between_bounds(spec, {fast, budget}),
          decompose_between_bounds(spec, {fast, budget}, tableau_alone)}) {
      EXPECT_EQ(found.status, Status::Minimal) << text;
      EXPECT_EQ(spelt(found.partition()), expected) << text;
    }
  }

  static Partition singletons(const Specification& spec) {
    return Classes(spec.outputs).partition(spec.outputs);
  }

  /// What the linker ties to a, from the dependence with these two models.
  std::string linked_to_a(const std::string& text, const char* left, const char* right) {
    const Specification spec = spec_of(text);
    const Dependence found = checked_dependence(spec, {spec.outputs[0]}, parse_word(store, left),
                                                parse_word(store, right));
    return spelt({link_from(spec, found, singletons(spec), budget).linked});
  }

  std::string by_syntax(const std::string& text) {
    const Specification spec = spec_of(text);
    return spelt(syntactic_partition(negation_normal_form(spec.formula), spec.outputs));
  }

  FormulaStore store;
  Budget budget;
};

TEST_F(Algorithms, FailedAssumptionsAreNotLinks) {
  const std::string text = "(!a | !c | b) & (!a | !c | !b)";
  EXPECT_EQ(linked_to_a(text, "cycle{a}", "cycle{b & c}"), "c");
  expect_finest(text, "ac|b");
}

TEST_F(Algorithms, AFailedBindIsRetracted) {
  const std::string text = "G(a <-> b) & F c";
  EXPECT_EQ(linked_to_a(text, "cycle{a & b & c; 1}", "cycle{1; c}"), "b");
  expect_finest(text, "ab|c");
}

TEST_F(Algorithms, BindsAreTriedTogether) {
  EXPECT_EQ(linked_to_a("G(a | b | c)", "cycle{b & c}", "cycle{a}").size(), 1U);
  expect_finest("G(a | b | c)", "abc");
}

TEST_F(Algorithms, VNeverSpansTwoClasses) {
  expect_finest("G(a <-> b) & G(c <-> d)", "ab|cd");
  expect_finest("G((a & b & (c <-> d)) | (!a & !b & (c <-> d)))", "ab|cd");
}

TEST_F(Algorithms, InputsAreFreedForTheNextCut) {
  expect_finest("G(p -> (a | b)) & G(!p -> (b | c))", "abc");
}

TEST_F(Algorithms, NoWitnessInAShapeProvesNothing) {
  for (const auto& [text, shape] :
       {std::pair{"F(a & b)", Shape{0, 1}}, {"G(a <-> b) & G(c <-> X !c)", {3, 3}}}) {
    const Specification spec = spec_of(text);
    EXPECT_FALSE(ShapeSearch(spec, singletons(spec), shape, budget).dependence(budget));
  }
  expect_finest("F(a & b)", "ab");
  expect_finest("G(a <-> b) & G(c <-> X !c)", "ab|c");
}

TEST_F(Algorithms, AConjunctIsNotExaminedAlone) {
  expect_finest("G(p -> (a | b)) & G(!p & c)", "a|b|c");
}
TEST_F(Algorithms, DependenceIsNotPairwise) { expect_finest("G(a xor b xor c)", "abc"); }
TEST_F(Algorithms, PrimedCopiesAreFresh) {
  expect_finest("G(\"a'\" | b) & G(p -> a)", "a|a'b");
  const Specification spec = spec_of("\"a'\" & a");
  EXPECT_EQ(Projections(spec).primed(spec.outputs[0]).name(), "a''");
  EXPECT_EQ(Projections(spec).primed(spec.outputs[1]).name(), "a'''");
}

TEST_F(Algorithms, ConjunctionsDistributeOnlyWhereTheyMay) {
  for (const char* text : {"G(p -> X(a & b))", "F G(a & b)", "(a & b) U p", "(a & b) W p",
                           "p R (a & b)", "p M (a & b)", "!F(a | b)"}) {
    EXPECT_EQ(by_syntax(text), "a|b") << text;
  }
  for (const char* text : {"F(a & b)", "G F(a & b)", "p U (a & b)", "(a & b) R p", "!G(a & b)",
                           "(a & b) -> p", "p <-> (a & b)"}) {
    EXPECT_EQ(by_syntax(text), "ab") << text;
  }
  EXPECT_EQ(by_syntax("(a & b) U c"), "abc");
}

TEST_F(Algorithms, BoundsThatMeetStillNeedAModel) {
  FastChecker fast;
  EXPECT_EQ(decompose_between_bounds(spec_of("G a & F !a & G b"), {fast, budget}).status,
            Status::Unsatisfiable);
}

TEST_F(Algorithms, DcSplitsAConjunctionUnderAlways) {
  ReferenceChecker reference;
  EXPECT_EQ(spelt(dc(spec_of("G(p -> X(a & b))"), {reference, budget}).partition()), "a|b");
}

TEST_F(Algorithms, ParseTraceSparesFinishedClusters) {
  // With {a} finished and V = {b}, this trace has a differ from its copy.
  struct Overlapping : ModelChecker {
    Answer search(Formula f, Budget& given) override {
      if (queries() != 3) return ReferenceChecker().check(f, given);
      return Answer::satisfiable(
          parse_word(f.store(), R"(a & "a'" & "b'" & "c'"; cycle{a & "b'" & "c'"})"));
    }
  } checker;
  EXPECT_EQ(spelt(dc(spec_of("a & G(b | c)"), {checker, budget}).partition()), "a|bc");
}

TEST_F(Algorithms, EachBlockSaysWhyItIsIndependent) {
  FastChecker fast;
  const Decomposition found =
      decompose_between_bounds(spec_of("G a & G(b <-> p) & G(b xor c)"), {fast, budget});
  ASSERT_EQ(spelt(found.partition()), "a|b|c");
  EXPECT_EQ(found.blocks[0].proof, Proof::Syntax);
  EXPECT_EQ(found.blocks[1].proof, Proof::Tableau);
  EXPECT_EQ(found.blocks[2].proof, Proof::Remainder);
}

}  // namespace
}  // namespace ltlsplit::core
