// The syntax of specifications and certificates, the limits, and the stored samples.
#include <gtest/gtest.h>

#include <fstream>
#include <sstream>

#include "tests/check/draft.hpp"

namespace ltlsplit::check {
namespace {

constexpr const char* kHeader = "ltlsplit certificate 1\n";

std::string repeated(const std::string& text, std::size_t times) {
  std::string result;
  while (times-- > 0) result += text;
  return result;
}

std::string about_a(const std::string& lines, const Limits& limits = {}) {
  return outcome({{"p"}, {"a"}, "a"}, kHeader + lines, limits);
}

std::string why_unreadable(const std::string& json) try {
  read_specification(json);
  return "";
} catch (const Unreadable& unreadable) {
  return unreadable.what();
}

std::string sample(const std::string& name) {
  std::ifstream file("tests/check/samples/" + name, std::ios::binary);
  return (std::ostringstream() << file.rdbuf()).str();
}

// Users store certificates. These files must never change, and must be accepted for ever.
TEST(Reading, TheSamplesOfVersionOneAreAccepted) {
  for (const auto& [name, verdict] :
       std::vector<std::pair<std::string, std::string>>{{"v1-partition", "minimal {a} {b c} {d}"},
                                                        {"v1-unsat", "unsat"},
                                                        {"v1-sat", "sat"},
                                                        {"v1-dependent", "dependent {a}"},
                                                        {"v1-parts", "parts {G(a <-> b)} {F c}"}}) {
    EXPECT_EQ(outcome(read_specification(sample(name + ".json")), sample(name + ".cert")), verdict);
  }
}

TEST(Reading, ASpecificationIsOneObject) {
  const Specification read =
      read_specification(R"({"x":[{}],"inputs":["p"],"outputs":["a","\u00e9"],"formula":"a"})");
  EXPECT_EQ(read.inputs, Names{"p"});
  EXPECT_EQ(read.outputs, (Names{"a", "é"}));
  EXPECT_EQ(read.formula, "a");

  const std::string good = R"({"inputs":[],"outputs":[],"formula":"true"})";
  for (const auto& [json, reason] : std::vector<std::pair<std::string, std::string>>{
           {"", "expected one JSON object"},
           {"[]", "expected one JSON object"},
           {repeated(good + '\n', 3), "expected one JSON object"},
           {good + '\0', "the JSON has a zero byte"},
           {R"({"inputs":[],"outputs":[]})", R"("formula" must be)"},
           {R"({"inputs":[],"formula":"a"})", R"("inputs" and "outputs" must be)"},
           {R"({"inputs":[1],"outputs":[],"formula":"a"})", R"("inputs" and "outputs" must be)"},
           {repeated(std::string(1000, ','), 10'001), "the JSON has too many values"}}) {
    EXPECT_EQ(why_unreadable(json).substr(0, reason.size()), reason) << json.substr(0, 80);
  }
  EXPECT_EQ(outcome({{"a"}, {"a"}, "a"}, ""), R"(unreadable: a variable is declared twice: "a")");
}

TEST(Reading, AFormulaThatConvertNeverPrintsIsRefused) {
  for (const auto& [formula, reason] : std::vector<std::pair<std::string, std::string>>{
           {"", "0 of the formula: expected an operand"},
           {"a &", "3 of the formula: expected an operand"},
           {"a && a", R"(4 of the formula: expected an operand: "&")"},
           {"Grant", R"(5 of the formula: expected an operand: "Grant")"},
           {"TRUE", R"(4 of the formula: expected an operand: "TRUE")"},
           {"U", R"(1 of the formula: expected an operand: "U")"},
           {"1", R"(1 of the formula: expected an operand: "1")"},
           {"b", R"(1 of the formula: the variable is not declared: "b")"},
           {"a a", R"(3 of the formula: expected a binary operator: "a")"},
           {"a & a | a", R"(7 of the formula: this operator needs parentheses: "|")"},
           {"a U a U a", R"(7 of the formula: this operator needs parentheses: "U")"},
           {"a -> a -> a", R"(9 of the formula: this operator needs parentheses: "->")"},
           {"(a", "2 of the formula: a parenthesis is not closed"},
           {"a)", "2 of the formula: this parenthesis closes nothing"},
           {"\"a", "2 of the formula: a quote is not closed"},
           {R"("\a")", "3 of the formula: only a quote or a backslash may follow a backslash"}}) {
    EXPECT_EQ(outcome({{"Grant", "rant", "TRUE", "U", "1"}, {"a"}, formula}, ""),
              "unreadable: at byte " + reason);
  }
}

TEST(Reading, DepthIsNoProblem) {
  const std::string formula = repeated("X(a & ", 100'000) + 'a' + repeated(")", 100'000);
  EXPECT_EQ(outcome({{}, {"a"}, formula},
                    std::string(kHeader) + "n1 var \"a\"\nm1 model cycle n1 ;\nclaim sat"),
            "sat");
}

TEST(Reading, TheFirstLineGivesTheVersion) {
  const auto first = [](const std::string& text) { return outcome({{}, {}, "true"}, text); };
  EXPECT_EQ(first("\xEF\xBB\xBFltlsplit certificate 1\r\n\r\n # x\r\n\tclaim  partition \r\n#\n\n"),
            "independent");
  EXPECT_EQ(first("ltlsplit certificate 2\n"),
            R"(line 1: this checker is too old for the certificate's version: "2")");
  for (const std::string start : {"\n", "# x\n", "ltlsplit certificate\n"}) {
    EXPECT_TRUE(first(start + kHeader).starts_with("line 1: this is no certificate")) << start;
  }
  EXPECT_EQ(first(""), "line 1: the file is cut off: it has no claim");
}

TEST(Reading, ADamagedLineIsNamed) {
  const std::string start =
      "n1 true\nn2 var \"a\"\nn3 var \"p\"\nc1 axiom n1\nm1 model cycle n2 ;\n";
  const std::string label = "expected a step, or the next label of a node, a clause or a model: ";
  for (const auto& [line, reason] : std::vector<std::pair<std::string, std::string>>{
           {"n5 true", label + R"("n5")"},
           {"c1 axiom n1", label + R"("c1")"},
           {"m3 model cycle n2 ;", label + R"("m3")"},
           {"\x1B[2J\xFF", label + R"("\u001b[2J\ufffd")"},
           {"n4 true n1", R"(expected the end of the line: "n1")"},
           {"n4 or n1", R"(expected a kind of node: "or")"},
           {"n4 and", "a conjunction needs an operand"},
           {"n4 and n4", R"(expected an earlier node: "n4")"},
           {"n4 and n0", R"(expected an earlier node: "n0")"},
           {"n4 and n1x", R"(expected an earlier node: "n1x")"},
           {"n4 and n18446744073709551617", R"(expected an earlier node: "n18446744073709551617")"},
           {"n4 next !n1", R"(expected an earlier node: "!n1")"},
           {"n4 until n1", "expected an earlier node"},
           {"n4 var a", R"(expected a JSON string: "a")"},
           {"n4 var \"a'\"", R"(the variable is not declared: "a'")"},
           {"n4 copy n3", R"(expected an output: "n3")"},
           {"c2 guess n1", R"(expected a rule: "guess")"},
           {"c2 rup n1 by c2", R"(expected an earlier clause: "c2")"},
           {"c2 rup n1 by", "expected an earlier clause"},
           {"m2 cycle n2 ;", R"(expected the word: "model")"},
           {"m2 model n2 ;", "the model has no cycle"},
           {"m2 model n2 ; cycle", "expected a step that ends with `;`"},
           {"m2 model cycle n2", "expected a step that ends with `;`"},
           {"m2 model cycle n2 ; cycle n2 ;", R"(expected an earlier node: "cycle")"},
           {"m2 model cycle n2 n1 ;", "a step may list only variables"},
           {"part \"a b\"", R"(at byte 3 of the formula: expected a binary operator: "b")"},
           {"claim dependent n2 by m1 m2", R"(expected an earlier model: "m2")"},
           {"claim minimal", R"(expected a claim: "minimal")"}}) {
    EXPECT_EQ(about_a(start + line + "\nclaim sat\n"), "line 7: " + reason);
  }
  EXPECT_EQ(about_a(start), "line 7: the file is cut off: it has no claim");
  EXPECT_EQ(about_a(start + "claim sat\nclaim sat"),
            "line 8: only blank lines and comments may follow the claim");
}

TEST(Reading, EqualNodesAreOneButOrderCounts) {
  const std::string start = "n1 true\nn2 var \"a\"\nn3 var \"a\"\nn4 and n1 n2\n";
  const std::string end = "\nc1 rup n4 !n5\nclaim partition";
  EXPECT_EQ(about_a(start + "n5 and n1 n3" + end), "independent {a}");
  EXPECT_TRUE(about_a(start + "n5 and n3 n1" + end).starts_with("line 7: a clause has hints"));
}

TEST(Reading, TheLimitsAreKept) {
  const std::string claim = "claim partition\n";
  EXPECT_EQ(about_a(repeated("#\n", 100) + claim, {.file_bytes = 100}),
            "too large: line 40: the file is longer than the checker's limit");
  const std::string long_line = '#' + std::string(199'999, ' ') + '\n' + claim;
  EXPECT_EQ(about_a(long_line, {.line_bytes = 200'000}), "independent {a}");
  EXPECT_EQ(about_a(long_line, {.line_bytes = 199'999}),
            "too large: line 2: the line is longer than the checker's limit");
  for (const std::string& line :
       {"n2 and" + repeated(" n1", 1000), "c1 rup !n1" + repeated(" n1", 1000),
        "m1 model cycle" + repeated(" n1", 1000) + " ;", "m1 model cycle n1" + repeated(" ;", 9999),
        "part \"" + std::string(1000, '!') + "a\""}) {
    EXPECT_EQ(about_a("n1 var \"a\"\n" + line, {.memory_bytes = 1200}),
              "too large: line 3: this needs more memory than the checker's limit");
  }
}

TEST(Reading, ALongHintCannotBeUsedWithoutEnd) {
  std::string lines = "n1 true\n", all;
  for (int n = 2; n <= 3000; ++n) {
    lines += 'n' + std::to_string(n) + " next n" + std::to_string(n - 1) + '\n';
    all += " n" + std::to_string(n);
  }
  lines += "c1 axiom n1" + all + "\nc2 axiom n1\nc3 rup" + all + " by";
  EXPECT_EQ(
      about_a(lines + repeated(" c1", 1000) + " c2", {.work = 1}),
      "too large: line 3004: this needs more work than a certificate of this size may ask for");
  EXPECT_EQ(about_a(lines + repeated(" c1", 1000) + " c2"),
            "line 3004: the last hint has a literal that is not false");
}

TEST(Reading, AFailingStreamIsNotTakenForItsEnd) {
  std::ifstream folder("tests");
  try {
    check({{}, {}, "true"}, folder);
    FAIL();
  } catch (const Rejected& rejected) {
    EXPECT_STREQ(rejected.what(), "line 1: the file cannot be read");
  }
}

TEST(Reading, TheCallerCanStopIt) {
  std::istringstream certificate(std::string(kHeader) + "\n\nclaim partition\n");
  int calls = 0;
  const auto stop = [&] {
    if (++calls == 3) throw std::overflow_error("stop");
  };
  EXPECT_THROW(check({{}, {}, "true"}, certificate, stop), std::overflow_error);
}

}  // namespace
}  // namespace ltlsplit::check
