// The writer of certificates, judged by the checker.
#include <gtest/gtest.h>

#include "automata/fast/fast_checker.hpp"
#include "automata/proof/local_laws.hpp"
#include "automata/proof/trail_replay.hpp"
#include "decomp/auto/between_bounds.hpp"
#include "decomp/proof/link_trees.hpp"
#include "ltl/errors.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/word.hpp"
#include "proptests/certified.hpp"
#include "proptests/generators/hard_cores.hpp"

namespace ltlsplit::core {
namespace {

class Certificates : public testing::Test {
 protected:
  using Blocks = std::vector<std::vector<std::string>>;

  /// The variables from p on are inputs.
  Specification specification(const std::string& text) {
    Specification spec{parse_formula(store, text), {}, {}};
    for (Formula v : variables_of(spec.formula)) {
      (v.name() >= "p" ? spec.inputs : spec.outputs).push_back(v);
    }
    return spec;
  }

  void expect_refuted(Formula f, const Techniques& techniques = {}) {
    FastChecker own(techniques, true);
    EXPECT_EQ(certified_verdict({f, {}, variables_of(f)}, NoModel{}, {own, budget}).claim,
              check::Claim::Unsat)
        << f;
  }

  Blocks certified_blocks(const std::string& text) {
    const Specification spec = specification(text);
    last = decompose_between_bounds(spec, {checker, budget});
    const check::Verdict verdict =
        certified_verdict(spec, IndependentSets{last.partition(), true, last}, {checker, budget});
    EXPECT_EQ(verdict.claim, check::Claim::Minimal) << text;
    return verdict.blocks;
  }

  FormulaStore store;
  FastChecker checker{{}, true};
  Budget budget;
  Decomposition last;
};

TEST_F(Certificates, EveryFoldingOfEveryOperatorHasAProof) {
  std::vector<Formula> operands;
  for (const char* text : {"true", "false", "a", "!a", "F a", "G a", "b"}) {
    operands.push_back(parse_formula(store, text));
  }
  for (auto op = static_cast<int>(Op::Not); op <= static_cast<int>(Op::StrongRelease); ++op) {
    const bool unary = arity(static_cast<Op>(op)) == 1;
    for (Formula a : operands) {
      for (Formula b : unary ? std::vector{Formula()} : operands) {
        const Formula f = make(static_cast<Op>(op), a, b);
        if (f != simplify(f)) expect_refuted(make(Op::Xor, f, simplify(f)), {.reduction = false});
      }
    }
  }
}

TEST_F(Certificates, EachWayToRefuteHasAProofWithAnyTechniques) {
  for (const char* text : {
           "G(a <-> b) & G(b xor c) & F(a & c)",         // equal variables
           "G a & X G(a -> b) & X X !(b | (c & !c))",    // facts and polarity
           "F G a & F G b & F G c & G F(!a | !b | !c)",  // F G merged
           "G F(a <-> b) & X G(X(a xor b) & c)",         // opposites
           "G F a & G F b & G(a -> X G !b)",             // one of two is never met
           "!a & !b & G(X a xor a) & G(X b xor (a xor b) xor true) & F G !(a & b)",  // a cycle
       }) {
    for (unsigned choice = 0; choice < 1U << kTechniques.size(); ++choice) {
      Techniques techniques;
      for (std::size_t i = 0; i < kTechniques.size(); ++i) {
        techniques.*kTechniques[i].second = (choice >> i & 1U) != 0;
      }
      expect_refuted(parse_formula(store, text), techniques);
    }
  }
}

TEST_F(Certificates, WhatTheSatSolverLearnsGetsHints) {
  Random random(1);
  expect_refuted(F(X(pigeonhole(store, "h", 7, 6))));
  expect_refuted(G(F(parity(store, random, "h", 14, false))));
}

TEST_F(Certificates, TheTemplateProvesNoFalseLaw) {
  for (const char* text : {"(F a & F b) -> F(a & b)", "(a W b) -> F b", "G F a -> F G a"}) {
    Derivation derivation(budget);
    const Formula law = parse_formula(store, text);
    EXPECT_THROW(by_template(derivation, derivation.of({!law.left(), law.right()})),
                 SelfCheckFailed)
        << text;
  }
}

TEST_F(Certificates, AFalseEntryOfATrailHasNoProof) {
  const Formula query = parse_formula(store, "F a & G(a -> b)");
  const Formula eventuality = query.left();
  for (const TrailEntry& lie : {TrailEntry{TrailEntry::Kind::Empty, {}, {{eventuality}}},
                                TrailEntry{TrailEntry::Kind::Trap, eventuality, {{eventuality}}}}) {
    Derivation derivation(budget);
    NormalFormLemmas normal(derivation);
    const Trail trail{{TrailEntry::Kind::Query, query}, lie};
    EXPECT_THROW(TrailReplay(derivation, normal, trail).refute(make_problem(query), trail.size()),
                 SelfCheckFailed);
  }
}

TEST_F(Certificates, AFalseAnswerGetsNone) {
  const Specification spec = specification("G(a | b) & F c");
  const Partition singletons{{spec.outputs[0]}, {spec.outputs[1]}, {spec.outputs[2]}};
  for (const Assertion& lie : std::vector<Assertion>{
           NoModel{}, IndependentSets{singletons}, IndependentSets{{spec.outputs}, true},
           EquivalentParts{{parse_formula(store, "G a"), parse_formula(store, "F c")}}}) {
    EXPECT_THROW(write_certificate(spec, lie, {checker, budget}), SelfCheckFailed) << lie.index();
  }
}

TEST_F(Certificates, ConjunctionsDistributeThroughEachOperatorThatAllowsIt) {
  for (const char* text : {"X(p | (a & b) | q)", "F G(a & b)", "G((a & b) U p)", "(a & b) W p",
                           "p R (a & b)", "p M (a & q & b)", "!(p -> F(!a | !b))"}) {
    EXPECT_EQ(certified_blocks(text), (Blocks{{"a"}, {"b"}})) << text;
    EXPECT_TRUE(last.cuts.empty()) << text;
  }
}

TEST_F(Certificates, DeterminedOutputsAreFixed) {
  const Specification spec =
      specification("a & b & c & G(X a <-> (b xor p)) & G(X b <-> c) & G(X c <-> (a | b))");
  const Partition blocks{{spec.outputs[0]}, {spec.outputs[1]}, {spec.outputs[2]}};
  Decomposition run = make_decomposition(spec, Status::Independent, {{blocks[0]}, {blocks[1]}});
  run.determined = {spec.outputs[1], spec.outputs[0]};
  EXPECT_EQ(certified_verdict(spec, IndependentSets{blocks, false, run}, {checker, budget}).blocks,
            (Blocks{{"a"}, {"b"}, {"c"}}));
}

TEST_F(Certificates, NamesThatLookLikeCopiesAreNone) {
  EXPECT_EQ(certified_blocks(R"(G(a <-> p) & G(a | "a'") & G(b <-> q) & G(b xor "a''"))"),
            (Blocks{{"a"}, {"a'"}, {"b"}, {"a''"}}));
  EXPECT_EQ(last.cuts.size(), 2U);
}

TEST_F(Certificates, ALinkMayNeedCases) {
  // All three are equal, but neither conjunct has a value while b or c is unknown.
  const Specification tied = specification("!(a xor b xor c xor c) & !(a xor c xor b xor b)");
  const Variables& outputs = tied.outputs;
  const Dependence traces = checked_dependence(
      tied, {outputs[0]}, parse_word(store, "cycle{a & b & c}"), parse_word(store, "cycle{1}"));
  const Projections phi(tied);
  const auto trees = LinkTrees(phi, budget).trees(traces, {{outputs[1]}, {outputs[2]}});
  ASSERT_EQ(trees.size(), 2U);
  EXPECT_EQ(trees[0].tree.size(), 3U);
  EXPECT_EQ(trees[1].tree.size(), 1U);
  const Link link = make_link({outputs[1], outputs[2]}, traces);
  const Decomposition run{Status::Minimal, {{outputs}}, {link}, ""};
  EXPECT_EQ(certified_verdict(tied, IndependentSets{{outputs}, true, run}, {checker, budget}).claim,
            check::Claim::Minimal);
}

TEST_F(Certificates, PartsMayRestOnWhatAQueryAboutTheCopiesLearnt) {
  const Specification spec = specification("G(a -> X b) & G(b -> X c) & G F a & G(d <-> p)");
  ndc(spec, {checker, budget});
  const EquivalentParts parts{{parse_formula(store, "G(a -> X(b & X c)) & G(b -> X c) & G F a"),
                               parse_formula(store, "G(d xor !p)")}};
  EXPECT_EQ(certified_verdict(spec, parts, {checker, budget}).parts,
            (std::vector{to_string(parts.formulas[0]), to_string(parts.formulas[1])}));
}

TEST_F(Certificates, DeepFormulasDoNotOverflowTheStack) {
  Formula f = parse_formula(store, "!(a <-> a)");
  for (int i = 0; i < 30'000; ++i) f = X(f);
  expect_refuted(f);
}

}  // namespace
}  // namespace ltlsplit::core
