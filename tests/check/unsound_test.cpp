// Rules that are tempting and unsound. Each certificate would prove a false claim if its marked
// line were accepted. `prove` fails the test if its clause does not follow from the lines above.
#include <gtest/gtest.h>

#include "tests/check/draft.hpp"

namespace ltlsplit::check {
namespace {

TEST(Unsound, AssumingTheQueryAndUsingNext) {
  expect_script("a & X !a", R"(
      c axiom {phi} !! no axiom
      prove {a}
      c next {X a} by $2
      prove {!phi}
      claim unsat by $4)");
}

TEST(Unsound, UsingAFactOfStepZeroUnderATemporalOperator) {
  expect_script("a & F !a", R"(
      prove {!phi} {a}
      c next {X a} by $1 !! lacks X of a literal
      prove {!a} {!F !a}
      prove {!phi}
      claim unsat by $4)");
}

TEST(Unsound, UsingNextBackwards) {
  expect_script("!a & X G a", R"(
      prove {!phi} {X a}
      c next {!phi} {a} by $1 !! lacks X of a literal
      prove {!phi}
      claim unsat by $3)");
}

TEST(Unsound, InductionOnWeakUntil) {
  expect_script("(a W b) & G !b", R"(
      prove {!G !b} {!(a W b)} {!b}
      prove {!G !b} {!(a W b)} {X G !b}
      c induct {!G !b} {!(a W b)} by $1 $2 !! negation of an until node
      prove {!phi}
      claim unsat by $4)");
}

TEST(Unsound, InductionThatDropsTheEventuality) {
  const std::string premises = "prove {!phi} {!a} \n prove {!phi} {X phi} \n";
  expect_script("G !a", premises + R"(
      c induct {!phi} by $1 $2 !! expected an earlier node
      claim unsat by $3)");
  expect_script("G !a", premises + R"(
      c induct {!phi} {!F a} by $1 $2
      claim unsat by $3 !! not within {!phi})");
}

TEST(Unsound, OneInductionWhereEachStepPostponesSomeEventuality) {
  expect_script("G F a & G F !a", R"(
      prove {!phi} {F a & !a} {F !a & a}
      prove {!phi} {X phi}
      c induct {!phi} {!F a} by $1 $2 !! first premise
      prove {!phi}
      claim unsat by $4)");
}

TEST(Unsound, ReadingPostponedAsOwedAtTheNextStep) {
  expect_script("G X F a", R"(
      prove {!phi} {!F a} {X F a}
      prove {!phi} {X phi}
      c induct {!phi} {!F a} by $1 $2 !! first premise
      c next {X !phi} {X !F a} by $3
      prove {!phi}
      claim unsat by $5)");
}

TEST(Unsound, CountingAnOperandOfAnEquivalenceAsPositive) {
  expect_script("(a <-> b) & !b", R"(
      prove {!a} {true}
      prove {!((true <-> b) & !b)}
      c rup {!phi} {(true <-> b) & !b} by $1 !! the last hint
      prove {!phi}
      claim unsat by $4)");
}

TEST(Unsound, FixingAVariableOfOnePolarity) {
  expect_script("G(a | b)", R"(
      prove {!phi} {G(true | b)}
      same {G(true | b)} by $1 $1 !! second premise
      prove {G(true | b)} {!G(true | b)}
      parts {G(true | b)} by $2 $2
      claim partition)");
}

TEST(Unsound, DistributingConjunctionThroughEventually) {
  expect_script("F(a & b)", R"(
      prove {!phi} {F a}
      prove {!phi} {F b}
      prove {phi} {!a} {!b}
      parts {F a} {F b} by $1 $2 $3 !! last premise
      claim partition)");
}

TEST(Unsound, CuttingInASetThatIsNotKnownToBeIndependent) {
  expect_script("G(a <-> c) & G(b <-> c)", R"(
      prove {!(G(a <-> c) & G(b' <-> c))} {!(G(a' <-> c) & G(b <-> c))} {phi}
      cut {a} in {a} {b} by $1 !! not a union of regions
      claim partition)");
}

TEST(Unsound, LettingTheCertificateNameTheCopies) {
  expect_script("G(a <-> b) & G(!a' & !b')", R"(
      prove {!G(a <-> b')} {!G(a' <-> b)} {!G(!a' & !b')} {G(a <-> b)}
      prove {!(G(a <-> b') & G(!a' & !b'))} {!(G(a' <-> b) & G(!a' & !b'))} {phi}
      cut {a} in {a} {b} by $2 !! not within {!phi[S\V]
      claim partition)");
}

TEST(Unsound, FixedWithACopyOfOneOutputAlone) {
  expect_script("G(a <-> b)", R"(
      prove {!phi} {!G(a' <-> b)} {G(a <-> a')}
      fixed {a} by $1 !! not within {!phi, !phi[O]
      claim partition)");
}

TEST(Unsound, CallingASetMinimalBecauseEachMemberIsDependent) {
  const std::string links = R"(
      m1 model cycle {a} {b} {c} {d} ;
      m2 model cycle ;
      link {a} {b} by m1 m2 tree .
      link {c} {d} by m1 m2 tree .
  )";
  expect_script("G(a <-> b) & G(c <-> d)", links + "claim partition", "independent {a b c d}");
  expect_script("G(a <-> b) & G(c <-> d)", links + R"(
      link {a} {c} by m1 m2 tree . !! not surely false
      claim partition)");
}

TEST(Unsound, SplittingWhereNoTwoOutputsConstrainEachOther) {
  expect_script("G(a xor b xor c)", R"(
      prove {a | !a}
      prove {b | !b}
      prove {c | !c}
      prove {phi} {!(a xor b xor c)} {!X phi}
      parts {a | !a} {b | !b} {c | !c} by $1 $2 $3 $4 !! last premise
      claim partition)");
}

TEST(Unsound, LinkingAllThatDiffersOrAcceptingAnUnknownLeaf) {
  for (const std::string tree : {".", "{b} . ."}) {
    expect_script("G(a <-> b) & F c", R"(
        m1 model {a} {b} {c} ; cycle ;
        m2 model ; cycle {c} ;
        link {a} {c} by m1 m2 tree )" + tree +
                                          R"( !! not surely false
        link {a} {b} by m1 m2 tree .
        claim partition)");
  }
}

TEST(Unsound, LinkingModelsOnDifferentInputs) {
  expect_script("G(a <-> p) & G(b <-> p)", R"(
      m1 model cycle {p} {a} {b} ;
      m2 model cycle ;
      link {a} {b} by m1 m2 tree . !! differ on an input
      claim partition)");
}

TEST(Unsound, LinkingInsideOneConjunct) {
  expect_script("G(p -> a | b) & G(!p & c)", R"(
      m1 model cycle {p} {b} {c} ; !! not a model
      m2 model cycle {p} {a} {c} ;
      link {a} {b} by m1 m2 tree .
      claim dependent {a} by m1 m2)");
}

}  // namespace
}  // namespace ltlsplit::check
