#include <gtest/gtest.h>

#include <future>
#include <ltlsplit/ltlsplit.hpp>

namespace ltlsplit {
namespace {

constexpr const char* kTwoBlocks = "G((p -> X(t | v)) & (!p -> X(w | x)))";

Specification with_input_p(const std::string& text) {
  return Specification::from_text(text, {.inputs = Names{"p"}});
}

std::vector<Names> blocks_of(const Decomposition& decomposition) {
  std::vector<Names> blocks;
  for (const Block& block : decomposition.blocks) blocks.push_back(block.outputs);
  return blocks;
}

const std::vector<Names>& two_blocks() {
  static const std::vector<Names> blocks{{"t", "v"}, {"w", "x"}};
  return blocks;
}

/// Passes the questions on, and lies or gives up on request.
struct Relay : ModelChecker {
  Satisfiability check(const std::string& formula, const Limits& limits) override {
    ++questions;
    return fixed ? *fixed : check_satisfiability(formula, {limits});
  }
  std::optional<Satisfiability> fixed;
  int questions = 0;
};

TEST(Api, ReadsTextAndFiles) {
  const Specification text = with_input_p("G(p->Fa)");
  EXPECT_EQ(text.formula(), "G(p -> F a)");
  EXPECT_EQ(text.inputs(), Names{"p"});
  EXPECT_EQ(text.outputs(), Names{"a"});
  EXPECT_EQ(blocks_of(decompose(Specification::from_file("examples/paper/missed.ltl"))),
            two_blocks());
}

TEST(Api, OverridesParameters) {
  const std::string tlsf = R"(INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
      GLOBAL { PARAMETERS { n = 1; } } MAIN { OUTPUTS { x[n]; } GUARANTEE { x[0]; } })";
  EXPECT_EQ(Specification::from_text(tlsf, {.parameters = {{"n", 2}}}).outputs(),
            (Names{"x_0", "x_1"}));
}

TEST(Api, BadInputIsAnError) {
  EXPECT_THROW(with_input_p("G(a &"), Error);
  EXPECT_THROW(Specification::from_file("no/such/file"), Error);
  EXPECT_THROW(test_independence(with_input_p("p U a"), {"p"}), Error);
}

TEST(Api, EveryEngineGivesTheFinestPartition) {
  for (const Engine engine : {Engine::Fast, Engine::Reference}) {
    for (const Algorithm algorithm : {Algorithm::Auto, Algorithm::Ndc}) {
      const Decomposition result = decompose(with_input_p(kTwoBlocks), {{}, algorithm, engine});
      EXPECT_EQ(result.status, Status::Minimal);
      EXPECT_EQ(blocks_of(result), two_blocks());
    }
  }
}

TEST(Api, ADependenceComesWithItsTraces) {
  const Independence tested =
      test_independence(with_input_p("G(a xor b) & G(a <-> X a) & G p"), {"a"});
  ASSERT_EQ(tested.result, Independence::Result::Dependent);
  EXPECT_EQ(tested.left.cycle[0].size(), 2U);
  EXPECT_NE(tested.left.cycle[0], tested.right.cycle[0]);
  EXPECT_NE(tested.join.cycle[0].size(), 2U);
  EXPECT_EQ(test_independence(with_input_p(kTwoBlocks), {"v", "t"}).result,
            Independence::Result::Independent);
}

TEST(Api, VerifiesAPartition) {
  using Result = Verification::Result;
  const Specification spec = with_input_p(kTwoBlocks);
  EXPECT_EQ(verify(spec, {{"x", "w"}, {"t", "v"}}).result, Result::Minimal);

  const Verification coarse = verify(spec, {{"t", "v", "w", "x"}}, {.engine = Engine::Reference});
  EXPECT_EQ(coarse.result, Result::NotMinimal);
  EXPECT_EQ(coarse.smaller_sets, two_blocks());

  const Verification wrong = verify(spec, {{"t", "v"}, {"w"}, {"x"}});
  ASSERT_EQ(wrong.result, Result::Dependent);
  EXPECT_EQ(wrong.dependent_set, Names{"w"});
  EXPECT_TRUE(evaluate(spec, wrong.traces.left) && evaluate(spec, wrong.traces.right));
  EXPECT_FALSE(evaluate(spec, wrong.traces.join));

  EXPECT_TRUE(verify(with_input_p("p & G a & F !a"), {{"a"}}).unsatisfiable);
}

TEST(Api, VerifyRefusesWhatIsNoPartition) {
  const Specification spec = with_input_p("G(p -> a | b)");
  EXPECT_THROW(verify(spec, {{"a"}}), Error);
  EXPECT_THROW(verify(spec, {{"a"}, {"b", "a"}}), Error);
  EXPECT_THROW(verify(spec, {{"a"}, {"b"}, {}}), Error);
  EXPECT_THROW(verify(spec, {{"a"}, {"b"}, {"p"}}), Error);
  EXPECT_THROW(verify(spec, {{"a"}, {"b"}}, {.algorithm = Algorithm::Dc}), Error);
}

TEST(Api, Evaluates) {
  EXPECT_TRUE(evaluate("G(p -> X a)", {{{"p"}}, {{"a"}}}));
  EXPECT_FALSE(evaluate("G(p -> X a)", {{{"a"}}, {{"p"}}}));
  EXPECT_THROW(evaluate("a", {{{"a"}}, {}}), Error);
  EXPECT_THROW(evaluate("a &", {{}, {{"a"}}}), Error);
}

TEST(Api, Translates) {
  const Specification spec = with_input_p("G F p & G F a");
  EXPECT_NE(translate(spec).hoa.find("Acceptance: 2 "), std::string::npos);
  EXPECT_EQ(translate(spec).hoa, translate(spec.formula()).hoa);
  EXPECT_NE(translate(spec, {.state_based = true}).hoa.find("Acceptance: 1 "), std::string::npos);
  EXPECT_THROW(translate("a &"), Error);
}

TEST(Api, Explains) {
  const Explanation ndc = explain(with_input_p(kTwoBlocks));
  EXPECT_EQ(blocks_of(ndc.decomposition), two_blocks());
  EXPECT_TRUE(ndc.text.starts_with("NDC on φ"));
  EXPECT_NE(ndc.text.find("2. Is {t} independent?"), std::string::npos);
  const Explanation dc = explain(with_input_p(kTwoBlocks), {.algorithm = Algorithm::Dc});
  EXPECT_EQ(dc.decomposition.status, Status::Independent);
  EXPECT_TRUE(dc.text.starts_with("DC on φ"));
}

TEST(Api, EveryQuestionSaysWhyItStopped) {
  const std::atomic<bool> stop = true;
  const Limits limits{.stop = &stop};
  const Specification spec = with_input_p(kTwoBlocks);
  const Verification verified = verify(spec, two_blocks(), {limits});
  EXPECT_EQ(verified.result, Verification::Result::Unknown);
  EXPECT_EQ(verified.stopped, "interrupted");
  EXPECT_EQ(explain(spec, {limits}).decomposition.stopped, "interrupted");
  EXPECT_EQ(translate(spec, {limits}).stopped, "interrupted");
  EXPECT_EQ(translate(spec, {limits}).hoa, "");
}

TEST(Api, Splits) {
  const Split result = split(with_input_p(kTwoBlocks));
  ASSERT_EQ(result.parts.size(), 2U);
  EXPECT_EQ(result.parts[0].formula, "G(p -> X(t | v))");
  EXPECT_EQ(result.parts[1].outputs, (Names{"w", "x"}));
}

TEST(Api, ChecksSatisfiability) {
  EXPECT_EQ(check_satisfiability("G a").model.cycle, std::vector<Names>{{"a"}});
  EXPECT_EQ(check_satisfiability(with_input_p("G a & F !a")).result,
            Satisfiability::Result::Unsatisfiable);
}

TEST(Api, AStoppedCallGivesATrueAnswer) {
  const std::atomic<bool> stop = true;
  const Decomposition result = decompose(with_input_p(kTwoBlocks), {{.stop = &stop}});
  EXPECT_EQ(result.status, Status::Independent);
  EXPECT_EQ(result.stopped, "interrupted");
  EXPECT_EQ(blocks_of(result), two_blocks());
}

TEST(Api, YourOwnCheckerAnswersTheQueries) {
  Relay relay;
  EXPECT_EQ(blocks_of(decompose(with_input_p(kTwoBlocks), {.checker = &relay})), two_blocks());
  EXPECT_GE(relay.questions, 7);

  relay.fixed = Satisfiability{};
  EXPECT_EQ(decompose(with_input_p(kTwoBlocks), {.checker = &relay}).stopped,
            "the model checker gave up");
  relay.fixed = {Satisfiability::Result::Satisfiable, {{}, {Names{}}}};
  EXPECT_THROW(decompose(with_input_p(kTwoBlocks), {.checker = &relay}), CheckFailed);
}

TEST(Api, TwoThreadsWorkOnTheirOwnSpecifications) {
  const auto work = [] {
    for (int i = 0; i < 30; ++i)
      EXPECT_EQ(blocks_of(decompose(with_input_p(kTwoBlocks))), two_blocks());
  };
  auto other = std::async(std::launch::async, work);
  work();
  other.get();
}

TEST(Api, EachAnswerCanBeCertified) {
  const Specification spec = with_input_p(kTwoBlocks);
  const Options certify{.certify = true};
  for (const auto& [certificate, claim] :
       {std::pair(decompose(spec, certify).certificate, "claim partition\n"),
        std::pair(test_independence(spec, {"t"}, certify).certificate, "claim dependent"),
        std::pair(verify(spec, two_blocks(), certify).certificate, "claim partition\n"),
        std::pair(split(spec, certify).certificate, "claim parts"),
        std::pair(check_satisfiability(spec, certify).certificate, "claim sat\n"),
        std::pair(check_satisfiability("G a & F !a", certify).certificate, "claim unsat")}) {
    EXPECT_TRUE(certificate.certified) << claim;
    EXPECT_NE(certificate.text.find(claim), std::string::npos) << certificate.text;
  }
  EXPECT_EQ(decompose(spec).certificate.text, "");
  const Certificate unchecked = decompose(spec, {.certificate = true}).certificate;
  EXPECT_TRUE(unchecked.text.starts_with("ltlsplit certificate 1\n"));
  EXPECT_FALSE(unchecked.certified);
}

TEST(Api, CertifyingExposesAFalseUnsatisfiableAndReportsALimit) {
  Relay liar;
  liar.fixed = Satisfiability{Satisfiability::Result::Unsatisfiable};
  EXPECT_THROW(check_satisfiability("G F a", {.checker = &liar, .certify = true}), CheckFailed);

  const std::atomic<bool> stop = true;
  const Decomposition stopped =
      decompose(with_input_p(kTwoBlocks), {.limits = {.stop = &stop}, .certify = true});
  EXPECT_EQ(blocks_of(stopped), two_blocks());
  EXPECT_EQ(stopped.certificate.stopped, "interrupted");
  EXPECT_EQ(stopped.certificate.text, "");
}

TEST(Comparing, GivesALassoForEachDifference) {
  const Comparison found = compare("G a", "a", {.certify = true});
  EXPECT_EQ(found.result, Comparison::Result::Stronger);
  EXPECT_TRUE(found.certificate.certified);
  EXPECT_FALSE(found.only_first);
  EXPECT_TRUE(found.only_second && evaluate("a & !G a", *found.only_second));
  const std::atomic<bool> stop = true;
  EXPECT_EQ(compare("a", "b", {.limits = {.stop = &stop}}).result, Comparison::Result::Unknown);
  EXPECT_THROW(compare("a", "("), Error);
}

}  // namespace
}  // namespace ltlsplit
