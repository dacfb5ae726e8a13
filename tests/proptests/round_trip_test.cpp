// Whatever is written reads back: formulas in every dialect, TLSF, part files and lasso words.
#include "ltl/evaluate.hpp"
#include "ltl/io/reader.hpp"
#include "ltl/io/text/word.hpp"
#include "ltl/io/tlsf/writer.hpp"
#include "ltl/io/variable_lists.hpp"
#include "tests/proptests/arbitrary.hpp"

namespace ltlsplit::core {
namespace {

/// Their names are keywords, or worse, in one dialect or another.
rc::Gen<Specification> awkward_specifications() {
  const std::vector<std::string> awkward{
      "a",    "Grant", "GFa", "X1",    "X",    "G",   "U",    "V",       "R",         "W",
      "M",    "Y",     "O",   "N",     "wX",   "xor", "true", "True",    "TRUE",      "1",
      "next", "until", "AND", "MAX",   "IN",   "a'",  "a.b",  "a-b",     "a-",        "a$",
      "@a",   "a[0]",  "a b", "a,b",   "a\"b", "a\\", "{a}",  "#a",      "/a/",       ".inputs",
      "é",    "¬a",    "ltl", "cycle", "INFO", "_",   "Ub",   "LTLSPEC", "otherwise", "enum"};
  return with_shrinks<Specification>([awkward](Random& random) {
    Specification spec;
    const std::vector<std::string> names = random.shuffled(awkward);
    for (const std::string& name : std::span(names).first(3)) {
      (random.one_in(2) ? spec.inputs : spec.outputs).push_back(generated_store().variable(name));
    }
    Variables leaves = spec.variables();
    leaves.push_back(generated_store().constant(random.one_in(2)));
    spec.formula = random_formula(random, leaves, random.below(12));
    spec.semantics = random.one_in(2) ? Semantics::Mealy : Semantics::Moore;
    return spec;
  });
}

/// Reads `text`, and checks that it is `written` again.
Specification read_back(const std::string& text, const ReadOptions& options,
                        const Specification& written) {
  RC_LOG() << text << '\n';
  std::vector<std::string> warnings;
  Specification back = read_specification(generated_store(), {"text", text}, options, warnings);
  RC_ASSERT(back.inputs == written.inputs && back.outputs == written.outputs);
  if (back.formula == written.formula) return back;
  for (const Lasso& lasso :
       *rc::gen::container<std::vector<Lasso>>(20, lassos_over(written.variables()))) {
    RC_ASSERT(satisfies(lasso, back.formula) == satisfies(lasso, written.formula));
  }
  return back;
}

RC_GTEST_PROP(RoundTrip, EveryDialectWithItsPartFile, (bool fully_parenthesised)) {
  const Specification awkward = *awkward_specifications();
  for (const Syntax syntax : {Syntax::Default, Syntax::Spot, Syntax::NuSmv, Syntax::Spin,
                              Syntax::Promela, Syntax::Black, Syntax::Aalta, Syntax::Tlsf}) {
    const Specification spec = with_spellable_names(awkward, syntax).specification;
    ReadOptions options;
    options.syntax = syntax;
    options.part_file = Source{"part", to_part_file(spec)};
    const std::string text = to_string(spec.formula, {syntax, fully_parenthesised});
    RC_ASSERT(read_back(text, options, spec).formula == in_dialect(spec.formula, syntax));
  }
}

RC_GTEST_PROP(RoundTrip, SpotWithoutListsOrWarnings, ()) {
  const Formula f = (*awkward_specifications()).formula;
  ReadOptions options;
  options.needs_directions = false;
  std::vector<std::string> warnings;
  RC_ASSERT(read_specification(f.store(), {"text", to_string(f)}, options, warnings).formula == f);
  RC_ASSERT(warnings.empty());
}

RC_GTEST_PROP(RoundTrip, BasicTlsf, ()) {
  const auto spec = with_spellable_names(*awkward_specifications(), Syntax::Tlsf).specification;
  RC_ASSERT(read_back(to_tlsf(spec, "title"), {}, spec).semantics == spec.semantics);
}

RC_GTEST_PROP(RoundTrip, LassoWords, ()) {
  const Variables variables = (*rc::gen::noShrink(awkward_specifications())).variables();
  const Lasso lasso = *lassos_over(variables);
  RC_ASSERT(parse_word(generated_store(), to_word(lasso, variables)) == lasso);
}

}  // namespace
}  // namespace ltlsplit::core
