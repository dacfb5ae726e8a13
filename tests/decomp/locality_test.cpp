// Large specifications of small components. What is counted is work, never time.
#include <gtest/gtest.h>

#include <regex>

#include "automata/fast/fast_checker.hpp"
#include "decomp/auto/between_bounds.hpp"
#include "decomp/proof/certificate.hpp"
#include "decomp/split/split.hpp"
#include "decomp/verify.hpp"
#include "ltl/io/reader.hpp"

namespace ltlsplit::core {
namespace {

struct Family {
  /// # is the number of the rule, and $ the next one.
  std::string rule;
  std::size_t blocks_for_each = 1;
  std::size_t blocks_besides = 0;
  std::string assumption = "true";
};

std::vector<Family> families() {
  return {
      {"G(i# -> X(o#a | o#b))"},
      {"G(o# -> X o$)", 0, 1},
      {"G(i# -> F o#) & G !(o# & o$)", 0, 1},
      {"G(o# -> i#) & G F o# & G((o# & o$) -> (i# | i$))", 1, 1},
      {"G(o#a -> i#) & G F(o#a & X o#b) & G((o#a & o$a) -> (i# | i$))", 1, 1},
      {"G(i# -> (o#a | o#b)) & G(!i# & o#c)", 3},
      {"G(om <-> im) & G((om & i#) -> F(o#a & X o#b))", 1, 1, "G F i#"},
      {"G(i# -> (o#a | o#b))", 2, 0, "G !i#"},
  };
}

class LargeSpecifications : public testing::Test {
 protected:
  Specification spec_of(const Family& family, std::size_t rules) {
    const auto repeated = [&](const std::string& text) {
      std::string all = "true";
      for (std::size_t k = 0; k < rules; ++k) {
        const std::string own = std::regex_replace(text, std::regex("#"), std::to_string(k));
        all += " & " + std::regex_replace(own, std::regex("\\$"), std::to_string(k + 1));
      }
      return '(' + all + ')';
    };
    const std::string premise =
        family.assumption == "true" ? "" : repeated(family.assumption) + " -> ";
    std::vector<std::string> warnings;
    return read_specification(store, {"test", premise + repeated(family.rule)}, {}, warnings);
  }

  FormulaStore store;
  FastChecker checker{{}, true};
  Budget budget;
  const Environment environment{checker, budget};
};

TEST_F(LargeSpecifications, WorkIsProportionalToSize) {
  for (const Family& family : families()) {
    std::vector<std::uint64_t> work;
    for (const std::size_t rules : {60U, 240U}) {
      const Specification spec = spec_of(family, rules);
      const std::uint64_t before = budget.spent();
      const Decomposition found = decompose_between_bounds(spec, environment);
      work.push_back(budget.spent() - before);
      EXPECT_EQ(found.status, Status::Minimal) << family.rule;
      EXPECT_EQ(found.blocks.size(), family.blocks_for_each * rules + family.blocks_besides)
          << family.rule;
    }
    EXPECT_LT(work[1], 6 * work[0]) << family.rule;
  }
}

TEST_F(LargeSpecifications, EachBlockGetsAPartFromAFewQueries) {
  for (const Family& family : families()) {
    const Specification spec = spec_of(family, 60);
    const Decomposition found = decompose_between_bounds(spec, environment);
    const std::uint64_t before = checker.queries();
    EXPECT_EQ(split(spec, found, environment).parts.size(), found.blocks.size()) << family.rule;
    // Under assumptions each part repeats them, and they are tried one by one.
    if (family.assumption == "true") {
      EXPECT_LT(checker.queries() - before, 20U) << family.rule;
    }
  }
}

TEST_F(LargeSpecifications, CertificatesShareTheirCutsAndModels) {
  const Specification spec = spec_of(families()[4], 60);
  const Decomposition run = decompose_between_bounds(spec, environment);
  const std::string text =
      write_certificate(spec, IndependentSets{run.partition(), true, run}, environment);
  const auto count = [&](const char* word) {
    const std::regex pattern(word);
    return std::distance(std::sregex_iterator(text.begin(), text.end(), pattern), {});
  };
  EXPECT_EQ(count("\nlink "), 60);
  EXPECT_EQ(count("\ncut "), 6);
  EXPECT_LT(count(" model "), 60);
}

TEST_F(LargeSpecifications, OnlyABlockThatCutsThroughTheFinestPartitionIsTested) {
  const Specification spec = spec_of(families()[0], 60);
  const Decomposition finest = decompose_between_bounds(spec, environment);
  Partition claimed = finest.partition();
  std::swap(claimed[40][1], claimed[41][1]);
  Partition tested;
  const Verification verified = verify_partition(
      claimed,
      [&](const Variables& V) {
        return test_crossing_part(spec, tested.emplace_back(V), checker, budget);
      },
      [&] { return finest; });
  EXPECT_EQ(verified.result, Verification::Result::Dependent);
  EXPECT_EQ(tested, Partition{claimed[40]});
}

}  // namespace
}  // namespace ltlsplit::core
