// Whatever is written reads back: formulas in every dialect, TLSF, part files and lasso words.
#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include "ltl/evaluate.hpp"
#include "ltl/io/reader.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/word.hpp"
#include "ltl/io/tlsf/writer.hpp"
#include "ltl/io/variable_lists.hpp"
#include "proptests/generators/generators.hpp"

namespace ltlsplit::core {
namespace {

/// A random specification whose names are keywords, or worse, in one dialect or another.
struct AwkwardCase {
  AwkwardCase() {
    const std::vector<std::string> awkward{
        "a",    "Grant", "GFa", "X1",    "X",    "G",   "U",    "V",       "R",         "W",
        "M",    "Y",     "O",   "N",     "wX",   "xor", "true", "True",    "TRUE",      "1",
        "next", "until", "AND", "MAX",   "IN",   "a'",  "a.b",  "a-b",     "a-",        "a$",
        "@a",   "a[0]",  "a b", "a,b",   "a\"b", "a\\", "{a}",  "#a",      "/a/",       ".inputs",
        "é",    "¬a",    "ltl", "cycle", "INFO", "_",   "Ub",   "LTLSPEC", "otherwise", "enum"};
    for (const std::string& name :
         *rc::gen::unique<std::vector<std::string>>(3, rc::gen::elementOf(awkward))) {
      (*rc::gen::arbitrary<bool>() ? spec.inputs : spec.outputs).push_back(store.variable(name));
    }
    Variables leaves = spec.variables();
    leaves.push_back(store.constant(random.one_in(2)));
    spec.formula = random_formula(random, leaves, *rc::gen::inRange<std::size_t>(0, 12));
    spec.semantics = random.one_in(2) ? Semantics::Mealy : Semantics::Moore;
  }

  Lasso lasso(const Variables& variables) {
    return random_lasso(random, variables, random_shape(random, 5));
  }

  /// Reads `text`, and checks that it is `written` again.
  Specification read_back(const std::string& text, const ReadOptions& options,
                          const Specification& written) {
    RC_LOG() << text << '\n';
    std::vector<std::string> warnings;
    Specification back = read_specification(store, {"text", text}, options, warnings);
    RC_ASSERT(back.inputs == written.inputs && back.outputs == written.outputs);
    for (int i = 0; i < 20; ++i) {
      const Lasso trace = lasso(written.variables());
      RC_ASSERT(satisfies(trace, back.formula) == satisfies(trace, written.formula));
    }
    return back;
  }

  FormulaStore store;
  Random random{*rc::gen::arbitrary<std::uint64_t>()};
  Specification spec;
};

template <class Property>
void expect_round_trip(Property property) {
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = 500;
  rc::detail::TestListenerAdapter silent;
  const rc::detail::TestResult result =
      rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters, silent);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

TEST(RoundTrip, EveryDialectWithItsPartFile) {
  expect_round_trip([] {
    AwkwardCase example;
    for (const Syntax syntax : {Syntax::Default, Syntax::Spot, Syntax::NuSmv, Syntax::Spin,
                                Syntax::Promela, Syntax::Black, Syntax::Aalta, Syntax::Tlsf}) {
      const Specification spec = with_spellable_names(example.spec, syntax).specification;
      ReadOptions options;
      options.syntax = syntax;
      options.part_file = Source{"part", to_part_file(spec)};
      const std::string text = to_string(spec.formula, {syntax, example.random.one_in(2)});
      RC_ASSERT(example.read_back(text, options, spec).formula == in_dialect(spec.formula, syntax));
    }
  });
}

TEST(RoundTrip, SpotWithoutListsOrWarnings) {
  expect_round_trip([] {
    AwkwardCase example;
    ReadOptions options;
    options.needs_sides = false;
    std::vector<std::string> warnings;
    const Source source{"text", to_string(example.spec.formula)};
    RC_ASSERT(read_specification(example.store, source, options, warnings).formula ==
              example.spec.formula);
    RC_ASSERT(warnings.empty());
  });
}

TEST(RoundTrip, BasicTlsf) {
  expect_round_trip([] {
    AwkwardCase example;
    const Specification spec = with_spellable_names(example.spec, Syntax::Tlsf).specification;
    RC_ASSERT(example.read_back(to_tlsf(spec, "title"), {}, spec).semantics == spec.semantics);
  });
}

TEST(RoundTrip, LassoWords) {
  expect_round_trip([] {
    AwkwardCase example;
    const Lasso lasso = example.lasso(example.spec.variables());
    RC_ASSERT(parse_word(example.store, to_word(lasso, example.spec.variables())) == lasso);
  });
}

}  // namespace
}  // namespace ltlsplit::core
