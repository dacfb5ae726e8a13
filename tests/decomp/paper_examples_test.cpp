// Every example of the paper, under the number that it has there. The runs of DC and NDC are
// replayed with the paper's choices and traces, and compared query for query.
#include <gtest/gtest.h>

#include "automata/reference_checker.hpp"
#include "decomp/algorithm.hpp"
#include "decomp/dc.hpp"
#include "decomp/independence.hpp"
#include "decomp/projection.hpp"
#include "decomp/scripted.hpp"
#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/word.hpp"

namespace ltlsplit::core {
namespace {

constexpr const char* kPaperEventually = "F(p -> X(a & b))";
constexpr const char* kPaperMissed = "G((p -> X(t | v)) & (!p -> X(w | x)))";
constexpr const char* kPaperStrategy = "G((!p -> G !b) & (p -> (G a | G b)))";
constexpr const char* kPaperMeeting = "F((p -> (a | b)) & c) & (!p -> !c)";

class PaperExample : public testing::Test, private Observer {
 protected:
  using Lines = std::vector<std::string>;

  Formula formula(const std::string& text) { return parse_formula(store, text); }
  Lasso trace(const std::string& word) { return parse_word(store, word); }
  /// One letter for each variable.
  Variables set(const std::string& letters) {
    Variables variables;
    for (const char letter : letters) variables.push_back(store.variable(std::string(1, letter)));
    return variables;
  }
  void given(const std::string& text, const std::string& outputs) {
    spec = {formula(text), set("p"), set(outputs)};
  }

  bool satisfiable(Formula f) { return engine.check(f, budget).verdict == Verdict::Satisfiable; }
  bool valid(Formula f) { return engine.check(!f, budget).verdict == Verdict::Unsatisfiable; }
  Formula projection(const std::string& V) { return Projections(spec).projection(set(V)); }
  Independence independence(const std::string& V) {
    return test_independence(spec, set(V), engine, budget).result;
  }
  Lasso projected(const Lasso& lasso, const std::string& V) {
    return shortest(restrict_to(lasso, set("p" + V)));
  }

  /// The events of the run; `queries` gets its formulas.
  Lines replay(Algorithm algorithm, const std::string& choices, const Lines& words) {
    std::vector<Lasso> traces;
    for (const std::string& word : words) traces.push_back(trace(word));
    ScriptedChecker checker(spec.formula, traces, engine);
    ScriptedChooser chooser(set(choices));
    events_.clear();
    queries.clear();
    result = (algorithm == Algorithm::Dc ? dc : ndc)(spec, {checker, budget, this, &chooser});
    checker.check_all_used();
    chooser.check_all_used();
    return events_;
  }

  std::string refusal(Algorithm algorithm, const std::string& choices, const Lines& words) {
    try {
      replay(algorithm, choices, words);
    } catch (const InputError& error) {
      return error.what();
    }
    return "accepted";
  }

  FormulaStore store;
  Specification spec;
  ReferenceChecker engine;
  Budget budget;
  std::vector<Formula> queries;
  Decomposition result;

 private:
  static std::string letters(const Variables& variables) {
    std::string text;
    for (Formula variable : variables) text += variable.name();
    return text;
  }

  void validity_checked(const ValidityQuery& query, const Answer& answer) override {
    queries.push_back(query.formula);
    events_.push_back(letters(query.V) +
                      (answer.verdict == Verdict::Unsatisfiable ? " passes" : " fails"));
  }
  void variable_bound(Formula z, const Variables& Z) override {
    events_.push_back("bind " + z.name() + " of " + letters(Z));
  }
  void cluster_grown(const Variables& D, const Variables& /*V*/) override {
    events_.push_back("add " + letters(D));
  }

  Lines events_;
};

TEST_F(PaperExample, Number1HasAModelOnlyWithoutPersistence) {
  EXPECT_TRUE(valid(!formula("q & G(!q | X q) & ((p & a) U !q)")));
  EXPECT_TRUE(satisfies(trace("q & p & a; cycle{1}"), formula("q & ((p & a) U !q) & G F !a")));
}

TEST_F(PaperExample, Number2IsWonByAAndNotByB) {
  const Formula phi = formula(kPaperStrategy);
  EXPECT_TRUE(valid(implies(formula("G(a & !b)"), phi)));
  EXPECT_TRUE(valid(implies(formula("G b & F !p"), !phi)));
  EXPECT_TRUE(satisfies(trace("cycle{p & b}"), phi));  // as the conclusion says
}

TEST_F(PaperExample, Number3PrimesTheOtherOutputs) {
  given("G(p -> (a | (b & c))) & F(p -> d) & F(!p -> !d)", "abcd");
  EXPECT_EQ(projection("ab"), formula("G(p -> (a | (b & c'))) & F(p -> d') & F(!p -> !d')"));
  EXPECT_EQ(projection("cd"), formula("G(p -> (a' | (b' & c))) & F(p -> d) & F(!p -> !d)"));
}

TEST_F(PaperExample, Number4SplitsUnderAlways) {
  given("G(p -> X(a & b))", "ab");
  EXPECT_EQ(projection("a") & projection("b"), formula("G(p -> X(a & b')) & G(p -> X(a' & b))"));
  EXPECT_EQ(independence("a"), Independence::Independent);
  EXPECT_EQ(independence("b"), Independence::Independent);
  EXPECT_TRUE(valid(iff(spec.formula, formula("G(p -> X a) & G(p -> X b)"))));
}

TEST_F(PaperExample, Number4DoesNotSplitUnderEventually) {
  given(kPaperEventually, "ab");
  const Lasso sigma = trace("p; p & a' & b; p & a & b'; cycle{p & a}");
  EXPECT_TRUE(satisfies(sigma, projection("a") & projection("b") & !spec.formula));
  EXPECT_EQ(independence("a"), Independence::Dependent);
  EXPECT_EQ(independence("b"), Independence::Dependent);
  EXPECT_TRUE(satisfiable(formula("F(p -> X a) & F(p -> X b)") & !spec.formula));
}

TEST_F(PaperExample, Number5RunsDc) {
  given(kPaperEventually, "ab");
  EXPECT_EQ(replay(Algorithm::Dc, "a", {"p; p & a' & b; p & a & b'; cycle{p & a}"}),
            (Lines{"a fails", "add b", "ab passes"}));
  EXPECT_EQ(queries,
            (std::vector{formula("(F(p -> X(a & b')) & F(p -> X(a' & b))) -> F(p -> X(a & b))"),
                         formula("(F(p -> X(a & b)) & F(p -> X(a' & b'))) -> F(p -> X(a & b))")}));
  EXPECT_EQ(result.partition(), Partition{set("ab")});
}

TEST_F(PaperExample, Number6MakesDcMissTheSplit) {
  given(kPaperMissed, "tvwx");
  EXPECT_EQ(replay(Algorithm::Dc, "w", {"cycle{t' & v & w' & x'}"}),
            (Lines{"w fails", "add tvx", "tvwx passes"}));
  EXPECT_EQ(queries.front(), implies(projection("w") & projection("tvx"), spec.formula));
  EXPECT_EQ(result.partition(), Partition{set("tvwx")});
  EXPECT_EQ(result.status, Status::Independent);
  EXPECT_TRUE(valid(iff(spec.formula, formula("G(p -> X(t | v)) & G(!p -> X(w | x))"))));
}

TEST_F(PaperExample, Number6LetsNdcFindTheSplit) {
  given(kPaperMissed, "tvwx");
  // The paper's account ends with {w, x}; the queries about {t, v} are left to the reader.
  EXPECT_EQ(replay(Algorithm::Ndc, "wtvx",
                   {"cycle{t' & v & w' & x'}", "cycle{t & t' & v & w' & x'}",
                    "cycle{t & t' & v & v' & w' & x'}"}),
            (Lines{"w fails", "bind t of tvx", "w fails", "bind v of vx", "w fails", "bind x of x",
                   "w passes", "add x", "wx passes", "t fails", "bind v of v", "t passes", "add v",
                   "tv passes"}));
  const Formula claim = implies(projection("w") & projection("tvx"), spec.formula);
  queries.resize(5);
  EXPECT_EQ(queries, (std::vector{claim, formula("F(t <-> !t')") | claim,
                                  formula("F(t <-> !t') | F(v <-> !v')") | claim,
                                  formula("F(t <-> !t') | F(v <-> !v') | F(x <-> !x')") | claim,
                                  implies(projection("wx") & projection("tv"), spec.formula)}));
  EXPECT_EQ(result.partition(), (Partition{set("tv"), set("wx")}));
  EXPECT_EQ(result.status, Status::Minimal);
}

TEST_F(PaperExample, Number7ProjectsTraces) {
  EXPECT_EQ(projected(trace("cycle{p & a & d & d'}"), "a"), trace("cycle{p & a}"));
  EXPECT_EQ(projected(trace("cycle{p & b & c & d}"), "a"), trace("cycle{p}"));
}

TEST_F(PaperExample, Number8JoinsTwoModelsToNoModel) {
  given("G((p -> (a | b)) & (!p -> (!a & b)) & c)", "abc");
  const Dependence dependence =
      checked_dependence(spec, set("bc"), trace("cycle{p & a & c}"), trace("cycle{p & b & c}"));
  EXPECT_EQ(dependence.join, trace("cycle{p & c}"));
}

TEST_F(PaperExample, Number9ExtendsAJoinOfOverlappingSets) {
  given(kPaperMeeting, "abc");
  const Lasso alpha = trace("p & a; cycle{p & c}");
  const Lasso alpha_ab = trace("p & a & c; cycle{p}");
  const Lasso alpha_ac = trace("p & a; cycle{p & b & c}");
  EXPECT_TRUE(satisfies(alpha_ab, spec.formula));
  EXPECT_TRUE(satisfies(alpha_ac, spec.formula));
  EXPECT_EQ(projected(alpha_ab, "ab"), projected(alpha, "ab"));
  EXPECT_EQ(projected(alpha_ac, "ac"), alpha);
  const Lasso extended = trace("p & a & a' & c'; cycle{p & c & b'}");
  EXPECT_EQ(projected(extended, "abc"), alpha);
  EXPECT_TRUE(satisfies(extended, projection("ab") & projection("ac")));
}

TEST_F(PaperExample, Number10ShowsBothSetsDependent) {
  given(kPaperMeeting, "abc");
  EXPECT_EQ(projection("ab"), formula("F((p -> (a | b)) & c') & (!p -> !c')"));
  EXPECT_EQ(projection("c"), formula("F((p -> (a' | b')) & c) & (!p -> !c)"));
  const Lasso sigma = trace("p & a & c'; p & a' & c; cycle{p & c}");
  EXPECT_EQ(shortest(Projections(spec).dependence(set("ab"), sigma).join),
            trace("p & a; cycle{p & c}"));
  EXPECT_EQ(independence("ab"), Independence::Dependent);
  EXPECT_EQ(independence("c"), Independence::Dependent);
}

TEST_F(PaperExample, Number11RelatesBAndCOnlyThroughA) {
  given("G(p -> (a | (b & c)))", "abc");
  for (const char* V : {"a", "b", "c", "ab", "ac", "bc"}) {
    EXPECT_EQ(independence(V), Independence::Dependent) << V;
  }
  // Any b and c extend to a model, so their projections join freely. Those of a and b do not.
  EXPECT_TRUE(valid(implies(formula("G a"), spec.formula)));
  EXPECT_TRUE(satisfies(trace("cycle{p & a}"), spec.formula));
  EXPECT_TRUE(satisfies(trace("cycle{p & b & c}"), spec.formula));
  EXPECT_TRUE(valid(implies(formula("G(p & !a & !b)"), !spec.formula)));
  // As the paper asks, {b} grows by a rather than by c, even if c is bound first.
  const Lines events = replay(Algorithm::Ndc, "bc", {"cycle{p & a' & b' & c}"});
  EXPECT_EQ(Lines(events.begin(), events.begin() + 6),
            (Lines{"b fails", "bind c of ac", "b fails", "bind a of a", "b passes", "add a"}));
  EXPECT_EQ(result.partition(), Partition{set("abc")});
}

TEST_F(PaperExample, Number12RunsNdc) {
  given(kPaperStrategy, "ab");
  EXPECT_EQ(replay(Algorithm::Ndc, "a", {"cycle{p & a' & b'}"}),
            (Lines{"a fails", "bind b of b", "a passes", "add b", "ab passes"}));
  const Formula claim = implies(formula("G((!p -> G !b') & (p -> (G a | G b'))) & "
                                        "G((!p -> G !b) & (p -> (G a' | G b)))"),
                                spec.formula);
  queries.resize(2);
  EXPECT_EQ(queries, (std::vector{claim, formula("F(b <-> !b')") | claim}));
  EXPECT_EQ(result.partition(), Partition{set("ab")});
}

TEST_F(PaperExample, AWrongTraceIsRefusedWithItsFault) {
  given(kPaperMissed, "tvwx");
  EXPECT_EQ(refusal(Algorithm::Dc, "w", {"cycle{w'}"}),
            "trace 1 is no counterexample to query 2: it is no model of φ_V, because it breaks "
            "w ∨ x'");
  EXPECT_EQ(refusal(Algorithm::Dc, "w", {"cycle{x'}"}),
            "trace 1 is no counterexample to query 2: it is no model of φ_V̄, because it breaks "
            "w' ∨ x");
  EXPECT_EQ(refusal(Algorithm::Dc, "w", {"cycle{w & w'}"}),
            "trace 1 is no counterexample to query 2: it is a model of φ, and a counterexample "
            "must break φ");
  EXPECT_EQ(
      refusal(Algorithm::Ndc, "wt", {"cycle{t' & w' & x'}", "cycle{t & w' & x'}"}),
      "trace 2 is no counterexample to query 3: t is bound, but differs from its primed copy");
}

TEST_F(PaperExample, ATraceWaitsForTheNextQueryThatIsNotValid) {
  given("a & G(b | c)", "abc");
  // As printed, DC would add the a of this trace to a second cluster.
  EXPECT_EQ(replay(Algorithm::Dc, "ab", {"a & a' & b' & c'; cycle{a & b' & c'}"}),
            (Lines{"a passes", "b fails", "add c", "bc passes"}));
}

TEST_F(PaperExample, AScriptThatDoesNotFitTheRunIsRefused) {
  given("G(p -> X(a & b))", "ab");
  EXPECT_EQ(refusal(Algorithm::Ndc, "", {"cycle{1}"}),
            "trace 1 is left over, because no further query has a counterexample. It is no "
            "counterexample to query 2: it is a model of φ, and a counterexample must break φ");
  EXPECT_EQ(refusal(Algorithm::Ndc, "aa", {}),
            "choice 2, a, is left over, because the run has nothing more to choose");
  given(kPaperMissed, "tvwx");
  EXPECT_EQ(refusal(Algorithm::Ndc, "wv", {"cycle{t' & w' & x'}"}),
            "choice 2 is v, but at that point the candidates are t, x");
}

}  // namespace
}  // namespace ltlsplit::core
