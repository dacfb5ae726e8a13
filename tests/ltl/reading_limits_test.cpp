#include "ltl/evaluate.hpp"
#include "reading.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::size_t kManyLevels = 100'000;

std::string many_times(std::string_view piece, std::size_t count = kManyLevels) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += piece;
  return text;
}

TEST(ReadingLimits, DeepAndWideFormulasAreReadPrintedAndEvaluated) {
  for (const std::string& text :
       {many_times("(") + "a" + many_times(")"), many_times("X") + "a", many_times("!!") + "a",
        many_times("a U ") + "a", many_times("a & ") + "a"}) {
    FormulaStore store;
    const Formula f = parse_formula(store, text);
    EXPECT_TRUE(parse_formula(store, to_string(f)) == f);
    EXPECT_TRUE(satisfies({{{store.variable("a")}}, 0}, f));
    EXPECT_FALSE(satisfies({{{}}, 0}, f));
  }
}

TEST(ReadingLimits, DeepTlsfIsRead) {
  const std::string nexts = many_times("X ") + "a";
  for (const auto& [entry, expected] : TextCases{
           {many_times("X(") + "a" + many_times(")"), nexts},
           {"later(100000)", nexts},
           {"X[100000] a", nexts},
           {many_times("a && ") + "a", many_times("a & ") + "a"},
           {"SIZE " + many_times("{") + many_times("}") + " == 1", "true"},
       }) {
    const std::string later = "later(k) = k == 0 : a  otherwise : X later(k - 1)";
    EXPECT_TRUE(reading_of(tlsf_guarantee(entry, later)).formula == expected)
        << entry.substr(0, 20);
  }
}

TEST(ReadingLimits, WhatIsPastThemIsRefused) {
  for (const auto& [text, cause] : TextCases{
           {"X[1000000000] a", "limit of 1000000 steps"},
           {"X[99999999999999999999999] a", "limit of 1000000 steps"},
           {many_times("(", kMaxNesting + 1), "limit of 1000000 levels"},
           {std::string(kMaxFileBytes + 1, ' '), "limit of 64 MiB"},
           {tlsf_guarantee("X[1000000000] a"), "limit of 1000000 steps"},
           {tlsf_file("INPUTS { a[4000000000] }"), "limit on the width"},
           {tlsf_guarantee("f(0)", "f(i) = f(i + 1)"), "does this recursion ever end?"},
           {tlsf_guarantee("f(0)", "f(i) = f(i + 1)"), "... 199994 more calls ..."},
           {tlsf_guarantee("f", "f = X f"), "defined in terms of itself"},
           {tlsf_guarantee("1 IN {0..4000000000}"), "limit of 2000000 members"},
           {tlsf_guarantee("&&[0 <= i < 4000000000] true"), "limit of 30000000 steps"},
           {tlsf_guarantee("f(90, a)", "f(i, g) = i == 0 : g  otherwise : f(i - 1, g U g)"),
            "longer than the limit"},
       }) {
    EXPECT_TRUE(says(reading_of(text).error, cause));
  }
}

}  // namespace
}  // namespace ltlsplit::core
