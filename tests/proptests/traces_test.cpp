// The trace side on the paper's examples.
#include "automata/product.hpp"
#include "automata/tableau.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/word.hpp"
#include "proptests/oracles/sets.hpp"
#include "proptests/oracles/shape_set.hpp"
#include "proptests/oracles/trace_set.hpp"
#include "tests/proptests/arbitrary.hpp"

namespace ltlsplit::core {
namespace {

class Traces : public testing::Test {
 protected:
  Specification over_pabc(const char* formula) {
    return {parse_formula(store, formula), {p}, {a, b, c}};
  }
  ShapeSet models(const char* formula, Shape shape) {
    return ShapeSet::models(over_pabc(formula), shape, budget);
  }
  TraceSet set_of(const Variables& outputs, const std::vector<const char*>& words) {
    TraceSet set({p}, outputs);
    for (const char* word : words) set.insert(parse_word(store, word));
    return set;
  }

  FormulaStore store;
  Budget budget;
  Formula p = store.variable("p");
  Formula a = store.variable("a");
  Formula b = store.variable("b");
  Formula c = store.variable("c");
};

TEST_F(Traces, ProjectionKeepsTheInputsAndMergesEqualTraces) {
  const TraceSet sigma = set_of({a, b}, {"cycle{p & a}", "p & a; cycle{p & a & b; p & a}"});
  EXPECT_EQ(project(sigma, {a}), set_of({a}, {"cycle{p & a}"}));
}

TEST_F(Traces, DifferentShapesJoinOnTheirCommonShape) {
  EXPECT_EQ(join(set_of({a}, {"cycle{a; 1}", "cycle{p}"}), set_of({b}, {"1; cycle{b; 1; 1}"})),
            set_of({a, b}, {"a; cycle{b; a; 1; a & b; 1; a}"}));
}

TEST_F(Traces, AJoinAgreesOnSharedOutputs) {
  EXPECT_EQ(join(set_of({a, b}, {"cycle{a & b}", "cycle{1}"}), set_of({b, c}, {"cycle{b & c}"})),
            set_of({a, b, c}, {"cycle{a & b & c}"}));
}

TEST_F(Traces, ThePapersJoinHoldsATraceThatIsNoModel) {
  const auto found = models("G((p -> a | b) & (!p -> !a & b) & c)", {0, 1}).dependence({a});
  ASSERT_TRUE(found);
  EXPECT_EQ(found->left, parse_word(store, "cycle{p & b & c}"));
  EXPECT_EQ(found->right, parse_word(store, "cycle{p & a & c}"));
  EXPECT_EQ(found->join, parse_word(store, "cycle{p & c}"));
}

TEST_F(Traces, IndependenceDependsOnTheShape) {
  EXPECT_TRUE(models("F(a & b)", {0, 1}).independent({a}));
  EXPECT_FALSE(models("F(a & b)", {1, 1}).independent({a}));
  EXPECT_EQ(models("F(a & b)", {1, 1}).traces().size(), 7U * 16U);
  EXPECT_THROW(models("a", {2, 2}), LimitReached);
}

TEST_F(Traces, BothKindsOfSetAgree) {
  const auto listed = [&](const ShapeSet& set, const Variables& outputs) {
    TraceSet result({p}, outputs);
    for (const Lasso& trace : set.traces()) result.insert(trace);
    return result;
  };
  const ShapeSet sigma = models("G(p -> (a xor X b)) & (b U c)", {0, 2});
  const TraceSet same = listed(sigma, {a, b, c});
  for (const Variables& U : subsets_of({a, b, c})) {
    for (const Variables& V : subsets_of({a, b, c})) {
      EXPECT_EQ(listed(join(project(sigma, U), project(sigma, V)), union_of(U, V)),
                join(project(same, U), project(same, V)));
    }
  }
}

TEST_F(Traces, AnExtensionMayBeLongerThanTheLasso) {
  const Formula f = parse_formula(store, "a -> (b & X !b)");
  const Automaton automaton = translate(f, budget);
  const Lasso always_a = parse_word(store, "cycle{a}");
  const auto extension = find_extension(automaton, always_a, {a}, budget);
  ASSERT_TRUE(extension);
  EXPECT_TRUE(satisfies(*extension, f & G(a)));
  EXPECT_FALSE(find_extension(automaton, always_a, {a, b}, budget));
}

TEST_F(Traces, ConjunctsAreSplitUnderAlwaysAndConclusions) {
  EXPECT_FALSE(a_conjunct_straddles(over_pabc("G(p -> X(a & (b | c)))"), {a}));
  EXPECT_TRUE(a_conjunct_straddles(over_pabc("G(p -> X(a & (b | c)))"), {b}));
  EXPECT_TRUE(a_conjunct_straddles(over_pabc("F(a & b)"), {a}));
}

TEST_F(Traces, ShrinkingLeavesOnlyTheDependence) {
  const Specification small =
      shrink(over_pabc("G(p -> X(a xor (b U c))) & F G(c W !a)"), [&](const Specification& spec) {
        return !ShapeSet::models(spec, {0, 2}, budget).independent({spec.outputs.front()});
      });
  EXPECT_EQ(count_operators(small.formula), 1U);
  EXPECT_EQ(small.outputs.size(), 2U);
  EXPECT_TRUE(small.inputs.empty());
}

RC_GTEST_PROP(Shrinking, KeepsASpecificationWellFormed, (const Specification& spec)) {
  for (const Specification& smaller : simpler(spec)) {
    RC_ASSERT(without(variables_of(smaller.formula), smaller.variables()).empty());
    RC_ASSERT(!smaller.outputs.empty());
  }
}

}  // namespace
}  // namespace ltlsplit::core
