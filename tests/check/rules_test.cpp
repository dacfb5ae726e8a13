// Each rule, with what it accepts and with each of its conditions broken.
#include <gtest/gtest.h>

#include "tests/check/draft.hpp"

namespace ltlsplit::check {
namespace {

void expect_valid(const std::string& script) {
  expect_script("a", script + "\nclaim partition", "independent {a}");
}

TEST(Rules, AnAxiomIsAcceptedExactlyIfItIncludesOneOfItsNodes) {
  // The bits of a set stand for these literals.
  const auto try_all = [](const std::string& node, const std::vector<unsigned>& axioms) {
    const Names literals{"n3", "!n3", "n1", "!n1", "n2", "!n2", "n4", "!n4"};
    for (unsigned set = 1; set < 256; ++set) {
      if ((set & 3) == 0) continue;
      std::string text = "ltlsplit certificate 1\nn1 var \"a\"\nn2 var \"b\"\nn3 " + node;
      text += "\nn4 next n3\nc1 axiom";
      for (unsigned bit = 0; bit < 8; ++bit)
        text += (set >> bit & 1) != 0 ? ' ' + literals[bit] : "";
      bool valid = false;
      for (const unsigned axiom : axioms) valid = valid || (set & axiom) == axiom;
      EXPECT_EQ(
          outcome({{}, {"a", "b"}, "a"}, text + "\nclaim partition"),
          valid ? "independent {a b}" : "line 6: this is no axiom of the node of its first literal")
          << text;
    }
  };
  try_all("true", {1});
  try_all("and n2 n1 n2", {2 | 4, 2 | 16, 1 | 8 | 32});
  try_all("until n1 n2", {2 | 16 | 4, 2 | 16 | 64, 1 | 32, 1 | 8 | 128});
  try_all("next n1", {});
  try_all("copy n1", {});
  expect_script("a", "c axiom !! no axiom");
  expect_script("a & b", "c axiom {a} {!phi} !! no axiom");
}

TEST(Rules, AComparisonHasAClauseOrAModelForEachDirection) {
  const auto claim = [](const std::string& words, std::optional<std::string> second = "a") {
    return outcome(
        {{}, {"a", "b"}, "a & b", std::move(second)},
        "ltlsplit certificate 1\nn1 var \"a\"\nn2 var \"b\"\nn3 and n1 n2\nc1 axiom !n3 n1\n" +
            words);
  };
  const std::string only_a = "m1 model cycle n1 ;\n";
  EXPECT_EQ(claim(only_a + "claim comparison by c1 m1"), "stronger");
  EXPECT_EQ(claim(only_a + "claim comparison by m1 m1"),
            "line 7: this model is one of the other formula");
  EXPECT_EQ(claim("claim comparison by c1 c1"), "line 6: the premise is not within {!one, other}");
  EXPECT_EQ(claim("m1 model cycle n1 n2 ;\nclaim comparison by m1 m1"),
            "line 6: the lasso is not a model");
  const std::string mismatch = ": a comparison takes two formulas, and any other claim one";
  EXPECT_EQ(claim(only_a + "claim sat"), "line 7" + mismatch);
  EXPECT_EQ(claim("claim comparison by c1 c1", std::nullopt), "line 6" + mismatch);
}

TEST(Rules, RupIsStrictAboutItsHints) {
  const std::string start = R"(
      c axiom {!((a & X a) & F a)} {a & X a} {a & X a}
      c axiom {!(a & X a)} {a}
  )";
  expect_valid(start + "c rup {!((a & X a) & F a)} {a} by $1 $2");
  expect_valid(start + "c rup {!((a & X a) & F a)} {a} by $1 $1 $2");
  expect_valid("c rup {a} {X a} {!a}");
  expect_script("a", start + "c rup {a} by $1 $2 !! exactly one literal");
  expect_script("a", start + "c rup {!(a & X a)} {a} by $2 $2 !! exactly one literal");
  expect_script("a", start + "c rup {!((a & X a) & F a)} by $1 $2 !! the last hint");
  expect_script("a", start + "c rup {a} {!a} by $1 !! has hints unless");
  expect_script("a", "c rup {a} !! has hints unless");
  expect_script("a", "c rup !! has hints unless");
}

TEST(Rules, NextKeepsTheSigns) {
  expect_valid("c rup {a} {!a} \n c next {a} {!X a} {X a} by $1");
  expect_script("a", "c rup {a} {!a} \n c next {X a} by $1 !! lacks X");
  expect_script("a", "c axiom {true} \n c next {!X true} by $1 !! lacks X");
}

TEST(Rules, InductionNeedsAnUntilAndBothPremises) {
  const std::string start = "prove {!G a} {a} \n prove {!G a} {X G a} \n prove {!G a} {X a} \n";
  expect_valid(start + "c induct {!G a} {!(X a U !a)} by $1 $2");
  expect_script("a", start + "c induct {!G a} {!(X a & !a)} by $1 $2 !! until node");
  expect_script("a", start + "c induct {!G a} {X a U !a} by $1 $2 !! until node");
  expect_script("a", start + "c induct {!G a} {!(!a U a)} by $1 $2 !! first premise");
  expect_script("a", start + "c induct {!G a} {!(X a U !a)} by $1 $3 !! second premise");
  expect_script("a", start + "c induct {!G a} {!(X a U !a)} by $1 !! number of premises");
}

TEST(Rules, SameReplacesTheFormula) {
  const std::string start = "prove {!phi} {b & a} \n prove {phi} {!(b & a)} \n";
  expect_script("a & b", start + "same {b & a} by $2 $2 !! first premise");
  expect_script("a & b", start + R"(
      same {b & a} by $1 $2
      prove {!(b' & a)} {!(b & a')} {b & a}
      cut {a} in {a} {b} by $3
      claim partition)",
                "independent {a} {b}");
  for (const std::string refuted : {"phi", "false"}) {
    expect_script("a & !a", R"(
        prove {!phi}
        prove {!false}
        same {false} by $1 $2
        prove {!)" + refuted + "} \n claim unsat by $3",
                  "unsat");
  }
}

TEST(Rules, PartsMayShareInputsButNoOutputs) {
  const std::string formula = "(a U (b & p)) & (c | p) & (d | !d)";
  const std::string start = R"(
      prove {!phi} {a U (b & p)}
      prove {!phi} {c | p}
      prove {phi} {!(a U (b & p))} {!(c | p)}
  )";
  expect_script(formula, start + "parts {a U (b & p)} {c | p} by $1 $2 $3 \n claim partition",
                "independent {a b} {c} {d}");
  expect_script(formula, start + R"x(
      part "a U (b & p)"
      part "c | p"
      claim parts by $1 $2 $3)x",
                "parts {a U (b & p)} {c | p}");
  expect_script(formula, start + "parts {a U (b & p)} {c | p} by $1 $2 $3 $3 !! each part");
  expect_script(formula, start + "parts {a U (b & p)} {c | p} by $1 $1 $3 !! premise of a part");
  expect_script(formula, start + "part \"c | p\" \n claim parts by $2 $3 !! last premise");
  expect_script("(a | b) & (b | c)", R"(
      prove {!phi} {a | b}
      prove {!phi} {b | c}
      prove {phi} {!(a | b)} {!(b | c)}
      parts {a | b} {b | c} by $1 $2 $3 !! occurs in two parts)");
}

TEST(Rules, ACutLiesInAUnionOfRegions) {
  const std::string formula = "(a & b) & (c <-> d)";
  const std::string start = R"(
      prove {!((a & b) & (c' <-> d'))} {!((a' & b') & (c <-> d))} {phi}
      cut {b} {a} {b} in {a} {b} {c} {d} by $1
      prove {!((a & b') & (c <-> d))} {!((a' & b) & (c <-> d))} {phi}
  )";
  expect_script(formula, start + "claim partition", "independent {a b} {c d}");
  expect_script(formula, start + "cut {a} in {a} {b} by $2 \n claim partition",
                "independent {a} {b} {c d}");
  expect_script(formula, start + "cut {a} {c} in {a} {b} by $2 !! V does not lie in S");
  expect_script(formula, start + "cut {c} in {c} {d} by $2 !! premise is not within");
}

TEST(Rules, FixedFollowsTheOrderOfItsOutputs) {
  const std::string formula = "G((a <-> p) & b & (c <-> d))";
  const std::string start =
      "prove {!phi} {!G((a' <-> p) & b' & (c' <-> d'))} {G((b <-> b') & (a <-> a'))} \n";
  expect_script(formula, start + "fixed {b} {a} by $1 \n claim partition",
                "independent {a} {b} {c d}");
  expect_script(formula, start + "fixed {a} {b} by $1 !! premise is not within");
  expect_script(formula, start + "fixed by $1 !! D is empty");
  expect_script(formula, start + "fixed {p} by $1 !! expected an output");
  expect_script(formula, start + "fixed {a'} by $1 !! expected an output");
}

TEST(Rules, ATreeCoversEveryMixOnce) {
  // A mix of a and b alone keeps the parity wrong, whichever side c comes from.
  const std::string formula = "G(a xor b xor c xor c)";
  const std::string start = "m1 model cycle {a} {c} ; \n m2 model cycle {b} ; \n";
  const std::string link = start + "link {a} {b} by m1 m2 tree ";
  expect_script(formula, link + "{c} . . \n claim partition", "independent {a b c}");
  expect_script(formula, link + ". !! not surely false");
  expect_script(formula, link + "{c} . !! lacks a leaf");
  expect_script(formula, link + "!! lacks a leaf");
  expect_script(formula, link + "{c} . . . !! after its last leaf");
  expect_script(formula, link + "{a} . . !! class that is decided");
  expect_script(formula, link + "{c} {c} . . . !! class that is decided");
  expect_script(formula, link + "{c} . . \n link {b} {a} by m1 m2 tree {c} . . !! one class");
}

TEST(Rules, AClassIsMixedAsAWhole) {
  const std::string start = "m1 model cycle {a} {b} {c} ; \n m2 model cycle ; \n";
  const std::string formula = "G(a <-> b) & G(b <-> c)";
  expect_script(formula, start + "link {a} {c} by m1 m2 tree . !! not surely false");
  expect_script(formula, start + R"(
      link {a} {b} by m1 m2 tree .
      link {a} {c} by m1 m2 tree .
      claim partition)",
                "minimal {a b c}");
}

TEST(Rules, ADependentSetHasAJoinThatFails) {
  const std::string formula = "G(a | b | c)";
  const std::string start = "m1 model ; cycle {a} ; !! not a model";
  expect_script(formula, start);
  const std::string models = R"(
      m1 model {c} ; cycle {c} ;
      m2 model {a} ; cycle {b} {a} {a} ;
      m3 model cycle {a} ; {a} ;
      m4 model {a} ; cycle {a} ; {a} ;
  )";
  expect_script(formula, models + "claim dependent {b} {a} {b} by m1 m2", "dependent {a b}");
  expect_script(formula, models + "claim dependent {a} {b} by m2 m1 !! the join is a model");
  expect_script(formula, models + "claim dependent {a} by m1 m3 !! different steps");
  expect_script(formula, models + "claim dependent {a} by m1 m4 !! differ in length");
}

TEST(Rules, SatisfiableAndMinimalNeedAModel) {
  expect_script("a", "claim sat !! there is no model");
  expect_script("a", "m1 model cycle {a} ; \n claim sat", "sat");
  expect_script("a", "claim partition", "independent {a}");
  expect_script("a", "m1 model cycle {a} ; \n claim partition", "minimal {a}");
  expect_script("p", "m1 model cycle {p} ; \n claim partition", "minimal");
}

}  // namespace
}  // namespace ltlsplit::check
