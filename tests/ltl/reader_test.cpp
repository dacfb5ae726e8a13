#include "ltl/io/lines.hpp"
#include "ltl/io/output_sets.hpp"
#include "reading.hpp"

namespace ltlsplit::core {
namespace {

Reading with_lists(const std::string& text, const char* inputs, const char* outputs) {
  ReadOptions options;
  if (inputs != nullptr) options.inputs = {inputs};
  if (outputs != nullptr) options.outputs = {outputs};
  return reading_of(text, options);
}

Reading with_part_file(const std::string& text, const std::string& part) {
  ReadOptions options;
  options.part_file = Source{"x.part", part};
  return reading_of(text, options);
}

std::string sides_of(const Reading& reading) {
  return reading.inputs + " / " + reading.outputs + reading.error;
}

TEST(Directions, FollowTheLists) {
  EXPECT_EQ(sides_of(with_lists("b & p & a", "p", nullptr)), "p / b a");
  EXPECT_EQ(sides_of(with_lists("b & p & Ack", nullptr, " Ack, unused ,b,b")), "p / Ack unused b");
  EXPECT_EQ(sides_of(with_lists("a & b", "", nullptr)), " / a b");
  EXPECT_EQ(sides_of(with_lists("o1 & In & Out", nullptr, nullptr)), "In / o1 Out");
  EXPECT_EQ(sides_of(with_lists("r1 & r2 & g", "/^r/", "r2,/g/")), "r1 / r2 g");
  EXPECT_EQ(sides_of(with_lists("\"a,b\" & \"c d\" & e", "\"a,b\", c d", nullptr)), "a,b c d / e");
}

TEST(Directions, RefuseWhatIsUnclear) {
  EXPECT_TRUE(says(with_lists("a", "a", "a").error, "both as an input and as an output"));
  EXPECT_TRUE(says(with_lists("ab", "/a/", "/b/").error, "on both sides"));
  EXPECT_TRUE(says(with_lists("i & a", nullptr, nullptr).error, "1:5: is 'a' an input"));
  EXPECT_TRUE(says(with_lists("p & grnat", "p", "grant").error, "did you mean 'grant'?"));
  EXPECT_TRUE(says(with_lists("a & b", "a b", nullptr).error, "separate names with commas"));
  EXPECT_TRUE(says(with_lists("a", "/(/", nullptr).error, "not a usable regular expression"));
  EXPECT_TRUE(says(with_lists("a", "/a{1,2}/", nullptr).error, "lacks its closing '/'"));
}

TEST(Directions, WarnOfAListedNameThatMayBeASlip) {
  EXPECT_TRUE(says(with_lists("ack", nullptr, "Ack").warnings.at(0), "did you mean 'ack'?"));
  EXPECT_TRUE(with_lists("i2 -> o1", nullptr, "o1,o2").warnings.empty());
}

TEST(Directions, ComeFromAPartFile) {
  EXPECT_EQ(
      sides_of(with_part_file("p & q & a1", "# c\r\n.inputs: q # p\n p\n.outputs /^a/ \"#b\"")),
      "q p / a1 #b");
  EXPECT_EQ(sides_of(with_part_file("p & a", ".outputs a")), "p / a");
  EXPECT_TRUE(says(with_part_file("p & a", ".inputs\n.outputs a").error, "'p' is listed neither"));
  EXPECT_TRUE(says(with_part_file("a", "\na .inputs").error, "x.part:2:1: expected .inputs"));
  EXPECT_TRUE(says(with_part_file("a", ".inputs\n.output a").error, "found '.output'"));
}

TEST(Directions, OverrideThoseOfTlsf) {
  EXPECT_EQ(sides_of(with_lists(tlsf_guarantee("a"), nullptr, "/^x/")), "a b c / x_0 x_1 x_2");
  EXPECT_TRUE(says(with_lists(tlsf_guarantee("a"), "x0", nullptr).error, "did you mean 'x_0'?"));
}

TEST(Contract, IsAnImplicationOfConjunctions) {
  FormulaStore store;
  std::vector<std::string> warnings;
  const std::vector<Source> assumed{{"A", "i1 | i2"}, {"A", "G i2"}};
  const std::vector<Source> guaranteed{{"G", "o1 -> i1"}, {"G", "o2"}};
  EXPECT_EQ(to_string(read_contract(store, assumed, guaranteed, {}, warnings).formula),
            "((i1 | i2) & G i2) -> ((o1 -> i1) & o2)");
  EXPECT_EQ(to_string(read_contract(store, {}, guaranteed, {}, warnings).formula),
            "(o1 -> i1) & o2");
}

TEST(FindOutputs, TakesOnlyOutputs) {
  FormulaStore store;
  std::vector<std::string> warnings;
  const Specification spec = read_specification(store, {"f", "in & open & o1 & o2"}, {}, warnings);
  EXPECT_EQ(in_braces(find_outputs(spec, "o2, /[0-9]/", "--set")), "{o2, o1}");
  const auto refusal = [&](const char* list) {
    return refusal_of([&] { find_outputs(spec, list, "--set"); });
  };
  EXPECT_TRUE(says(refusal("in"), "--set: 'in' is an input"));
  EXPECT_TRUE(says(refusal("opne"), "did you mean 'open'?"));
  EXPECT_TRUE(says(refusal("/z/"), "matches no output; the outputs are open, o1, o2"));
}

TEST(Lines, SkipBlanksAndCommentsAndKeepTheirPlaces) {
  std::vector<std::string> warnings;
  const std::vector<Source> lines =
      lines_of({"f", "a\r\n\r\n# c\n/* d\n*/  b &\n/* e\nf"}, warnings);
  ASSERT_EQ(lines.size(), 3U);
  EXPECT_EQ(lines[0].bytes, "a");
  EXPECT_EQ(lines[1].bytes, "    b &");
  EXPECT_EQ(lines[1].first_line, 5U);
  EXPECT_EQ(lines[2].bytes, "/* e\nf");
}

TEST(Lines, ComeFromAColumn) {
  const Source table{"f", "name,formula\none,G a\n\ntwo,\"F[1,2] \"\"b\"\"\",x"};
  const std::vector<Source> cells = column_of(table, -2);
  ASSERT_EQ(cells.size(), 2U);
  EXPECT_EQ(cells[1].bytes, "F[1,2] \"b\"");
  EXPECT_EQ(cells[1].first_line, 4U);
  EXPECT_TRUE(says(refusal_of([&] { column_of(table, 3); }), "f:1:1: this row has no column 3"));
}

TEST(Encoding, AMessageHoldsNothingThatSteersATerminal) {
  const std::string overridden = {'a', '\xE2', '\x80', '\xAE'};  // U+202E
  EXPECT_EQ(on_one_line(overridden + "\u009B\u200F\u2028é"), "a\uFFFD\uFFFD\uFFFD é");
}

TEST(Encoding, NamesMayHoldVowelSigns) { EXPECT_EQ(reading_of("G नमस्ते").formula, "G \"नमस्ते\""); }

TEST(Encoding, IsRecognised) {
  using namespace std::string_literals;
  for (const std::string& bytes : {
           "\xEF\xBB\xBF!p U q\r\n"s,
           "// caf\xE9\r\xACp\xA0U q\x1A"s,
           "¬p\u00A0U\u200B q"s,
           "\xFF\xFE\xAC\0p\0 \0\x35\xD8\xB0\xDCq\0"s,
           "\0!\0p\0 \0U\0 \0q"s,
       }) {
    EXPECT_EQ(reading_of(bytes).formula, "!p U q") << reading_of(bytes).error;
  }
  for (const auto& [bytes, cause] : TextCases{
           {"caf\xE9", "1:4: this character is not valid UTF-8"},
           {"\"caf\xE9\"", "not valid UTF-8"},
           {"\xFF\xFEp\0q"s, "in the middle of a character"},
           {"abcdefgh\0"s, "binary data"},
           {"\x1F\x8B\x08", "gzip"},
           {"{\\rtf1 G a}", "rich text"},
           {".inputs a", "--part-file"},
       }) {
    EXPECT_TRUE(says(reading_of(bytes).error, cause));
  }
}

}  // namespace
}  // namespace ltlsplit::core
