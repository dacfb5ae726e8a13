#include "decomp/split/split.hpp"

#include <gtest/gtest.h>

#include "automata/fast/fast_checker.hpp"
#include "automata/reference_checker.hpp"
#include "decomp/auto/between_bounds.hpp"
#include "decomp/weaken.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

class SplitTest : public testing::Test {
 protected:
  using Texts = std::vector<std::string>;

  /// The variables p, q and r are inputs.
  Specification specification(const std::string& text) {
    Specification spec{parse_formula(store, text), {}, {}};
    for (Formula v : variables_of(spec.formula)) {
      (v.name() >= "p" ? spec.inputs : spec.outputs).push_back(v);
    }
    return spec;
  }

  Decomposition blocks_of(const Specification& spec) {
    Budget budget;
    return decompose_between_bounds(spec, {checker, budget});
  }

  /// The parts as text, once the reference engine has found them equivalent to the whole.
  Texts checked(const Specification& spec, const Split& result) {
    Texts texts;
    std::vector<Formula> formulas;
    for (const Part& part : result.parts) {
      formulas.push_back(part.spec.formula);
      texts.push_back(to_string(part.spec.formula));
    }
    Budget budget;
    const Formula differ = make(Op::Xor, store.conjunction(formulas), spec.formula);
    EXPECT_EQ(ReferenceChecker().check(differ, budget).verdict, Verdict::Unsatisfiable);
    return texts;
  }

  Texts parts_of(const std::string& text) {
    const Specification spec = specification(text);
    Budget budget;
    last = split(spec, blocks_of(spec), {checker, budget});
    return checked(spec, last);
  }

  FormulaStore store;
  FastChecker checker;
  Split last;
};

TEST_F(SplitTest, KeepsTheUsersConjunctsInOrder) {
  EXPECT_EQ(parts_of("G(p -> a) & F b & !F(a & q) & X G(b | p)"),
            (Texts{"G(p -> a) & !F(a & q)", "F b & X G(b | p)"}));
  EXPECT_EQ(last.status, Status::Minimal);
  EXPECT_EQ(last.equivalence, Equivalence::ByConstruction);
}

TEST_F(SplitTest, KeepsAssumptionsAsAssumptions) {
  EXPECT_EQ(parts_of("G F p -> (G(q -> F a) & G F b)"),
            (Texts{"G F p -> G(q -> F a)", "G F p -> G F b"}));
}

TEST_F(SplitTest, DistributesConjunctionsInDisguise) {
  EXPECT_EQ(parts_of("G(p -> X((a & b) W q))"), (Texts{"G(p -> X(a W q))", "G(p -> X(b W q))"}));
  EXPECT_EQ(last.equivalence, Equivalence::ByConstruction);
}

TEST_F(SplitTest, AnOutputThatFoldsAwayWeakensNothing) {
  EXPECT_EQ(parts_of("G(a | (b & !b))"), (Texts{"G a", "true"}));
}

TEST_F(SplitTest, AForeignOutputThatAnOwnDefinitionRemovesStaysRemoved) {
  EXPECT_EQ(parts_of("(G p -> (G !a & G((a & c) | b | q))) & (!G p -> G(a | b))"),
            (Texts{"(G p -> (G !a & G(b | q))) & (!G p -> G(a | b))", "true"}));
}

TEST_F(SplitTest, ADemandOnTheInputsIsNotLost) {
  EXPECT_EQ(parts_of("G p & F a & F b"), (Texts{"G p & F a", "F b"}));
  EXPECT_EQ(parts_of("G(p <-> a) & G(q <-> b) & G !(a & b)"),
            (Texts{"G(p <-> a)", "G(q <-> b) & G !(p & q)"}));
}

TEST_F(SplitTest, ReplacesAnOutputThatTheInputsDefine) {
  EXPECT_EQ(parts_of("G(a <-> p) & G(a -> F b)"), (Texts{"G(a <-> p)", "G(p -> F b)"}));
  EXPECT_EQ(last.equivalence, Equivalence::ByProof);
  EXPECT_EQ(parts_of("G(a xor b) & G(p <-> a) & G(b -> F c)"),
            (Texts{"G(p <-> a)", "G(b <-> !p)", "G(!p -> F c)"}));
}

TEST_F(SplitTest, FindsRulesUnderAnAssumption) {
  EXPECT_EQ(parts_of("G(p xor q) -> G((p <-> X(a & b)) & (q <-> X(!a & !b)))").size(), 2U);
  EXPECT_EQ(last.status, Status::Minimal);
}

TEST_F(SplitTest, TreatsTheFirstStepApart) {
  EXPECT_EQ(parts_of("a & G(p <-> X a) & G(a xor b)").size(), 2U);
}

TEST_F(SplitTest, TakesAForeignOutputOutOfAnAssumption) {
  EXPECT_EQ(parts_of("G(a <-> p) & (G F a -> G F b)"), (Texts{"G(a <-> p)", "G F p -> G F b"}));
}

TEST_F(SplitTest, CutsOutDeadWood) {
  EXPECT_EQ(parts_of("G F a & (G F a -> X F b)"), (Texts{"G F a", "X F b"}));
  EXPECT_EQ(last.equivalence, Equivalence::ByProof);
  EXPECT_EQ(parts_of("G((a & b) | (a & !b) | q) -> G p"), (Texts{"G(a | q) -> G p", "true"}));
  EXPECT_EQ(parts_of("F a & X((!a W a) xor b)"), (Texts{"F a", "X !b"}));
}

TEST_F(SplitTest, RestatesAPieceByTheAuthorsDefinitions) {
  EXPECT_EQ(parts_of("a & !b & G(a <-> !b) & G(a -> X b) & G(b -> X a)"),
            (Texts{"a & G(!a -> X a) & G(a -> X !a)", "!b & G(!b -> X b) & G(b -> X !b)"}));
}

TEST_F(SplitTest, ShortensWhatIsSaidOfTwoThings) {
  EXPECT_EQ(parts_of("G !((a & !b) <-> (b & !a)) & G(!!p -> F(c & (c | q))) & G(!d | !p)"),
            (Texts{"G(a xor b)", "G(p -> F c)", "G(!d | !p)"}));
  EXPECT_EQ(last.equivalence, Equivalence::ByConstruction);
}

TEST_F(SplitTest, DropsWhatContradictoryAssumptionsGuard) {
  EXPECT_EQ(parts_of("G F a & G(b | c) & ((G p & G F q & G !p) -> (G !a & F(b & c)))"),
            (Texts{"G F a", "G(b | c)"}));
}

TEST_F(SplitTest, DropsAConjunctThatTheOthersImply) {
  EXPECT_EQ(parts_of("G(p -> F a) & G F b & G(p -> X a) & F b"), (Texts{"G(p -> X a)", "G F b"}));
  EXPECT_EQ(last.equivalence, Equivalence::ByProof);
}

TEST_F(SplitTest, DropsAnAssumptionOnlyWhereItCannotMatter) {
  EXPECT_EQ(parts_of("(F p & G F p & G q) -> (G(!q -> a) & G(r -> b) & G(q -> c))"),
            (Texts{"true", "(G F p & G q) -> G(r -> b)", "(G F p & G q) -> G(q -> c)"}));
  EXPECT_EQ(parts_of("G F b & G F p & (G F p -> G a)"), (Texts{"G F b & G F p", "G a"}));
}

TEST_F(SplitTest, AConstantOutputLeavesAStateMachine) {
  const std::string machine = "a & !b & !c & G(a <-> X b) & G(b <-> X c) & G(c <-> X a)";
  const Texts parts = parts_of(machine + " & G(d <-> ((a & b) | (b & c) | (a & c)))");
  EXPECT_EQ(parts.size(), 2U);
  EXPECT_EQ(parts.back(), "G !d");
}

TEST_F(SplitTest, NamesTheOutputThatTheOthersFollow) {
  parts_of("G(b -> a) & b & G(b <-> X !b) & G(b -> (c | d))");
  EXPECT_EQ(last.parts[0].tied_by, Variables{store.variable("b")});
}

TEST_F(SplitTest, MergesOnlyWhatHasNoFormula) {
  // Alone, a's part would be "a holds at even steps".
  EXPECT_EQ(parts_of("b & G(b <-> X !b) & G(b -> a) & G(c <-> p) & G(c -> F a)"),
            (Texts{"b & G(b <-> X !b) & G(b -> a)", "G(c <-> p)"}));
  EXPECT_EQ(last.status, Status::Independent);
  EXPECT_TRUE(last.parts[0].merged());
  EXPECT_FALSE(last.parts[1].merged());
  EXPECT_EQ(last.stopped, "");
}

TEST_F(SplitTest, WithoutOutputsTheFormulaIsItsOwnPart) {
  EXPECT_EQ(parts_of("G p"), Texts{"G p"});
}

TEST_F(SplitTest, AnUnsatisfiableFormulaIsOnePart) {
  EXPECT_EQ(parts_of("G a & F !a & b"), Texts{"false"});
  EXPECT_EQ(last.status, Status::Unsatisfiable);
  EXPECT_EQ(last.parts[0].spec.outputs.size(), 2U);
}

TEST_F(SplitTest, IsRightWhereverItIsStopped) {
  const Specification spec = specification("G(a xor b) & G(p <-> a) & G(b -> F c) & F d");
  const Decomposition blocks = blocks_of(spec);
  std::size_t stops = 0;
  for (std::uint64_t work = 0;; work += 1 + work / 4) {
    Budget budget({}, work);
    const Split result = split(spec, blocks, {checker, budget});
    const std::size_t parts = checked(spec, result).size();
    if (result.stopped.empty()) {
      EXPECT_EQ(parts, 4U);
      break;
    }
    ++stops;
    EXPECT_GE(parts, 2U);
  }
  EXPECT_GT(stops, 3U);
}

TEST_F(SplitTest, ApproximationsBracketTheFormula) {
  const Groups groups({{store.variable("a")}, {store.variable("b")}});
  for (const char* text : {"G(a <-> X b)", "(a & b) xor (p | b)", "(b -> a) U !(b & p)",
                           "(a | b) <-> (p & !b)", "F b -> (a W (b M p))"}) {
    const Formula f = parse_formula(store, text);
    const Approximation bounds = approximate(f, groups, 0);
    Budget budget;
    const Formula broken = (f & !bounds.weak) | (bounds.strong & !f);
    EXPECT_EQ(checker.check(broken, budget).verdict, Verdict::Unsatisfiable) << text;
    EXPECT_FALSE(contains(variables_of(bounds.weak & bounds.strong), store.variable("b"))) << text;
  }
}

}  // namespace
}  // namespace ltlsplit::core
