// Each operation on automata, against the evaluator on random formulas and lassos.
#include <array>

#include "automata/degeneralise.hpp"
#include "automata/io/hoa_reader.hpp"
#include "automata/io/hoa_writer.hpp"
#include "automata/product.hpp"
#include "automata/tableau.hpp"
#include "ltl/evaluate.hpp"
#include "tests/proptests/arbitrary.hpp"

namespace ltlsplit::core {
namespace {

using Samples = std::array<Lasso, 12>;

void assert_language(const Automaton& automaton, Formula f, const Samples& samples) {
  Budget budget;
  for (const Lasso& lasso : samples) {
    RC_ASSERT(accepts(automaton, lasso, budget) == satisfies(lasso, f));
  }
}

RC_GTEST_PROP(AutomatonOperations, TheProductIsTheConjunction,
              (Formula f, Formula g, const Samples& samples)) {
  Budget budget;
  const Automaton for_f = translate(f, budget);
  const Automaton both = product(for_f, translate(g, budget), budget);
  RC_CLASSIFY(!find_accepting_run(both), "empty");
  assert_language(both, f & g, samples);
  RC_ASSERT(!find_accepting_run(product(for_f, translate(!f, budget), budget)).has_value());
}

RC_GTEST_PROP(AutomatonOperations, AModelExtendsWhatIsKnownOfIt, (Formula f, const Lasso& lasso)) {
  RC_PRE(satisfies(lasso, f));
  Budget budget;
  const Variables known{*rc::gen::elementOf(generated_variables())};
  const Lasso part = shortest(restrict_to(lasso, known));
  RC_CLASSIFY(!satisfies(part, f), "the other variables matter");
  const Lasso extension = find_extension(translate(f, budget), part, known, budget).value_or(part);
  RC_ASSERT(satisfies(extension, f));
  RC_ASSERT(shortest(restrict_to(extension, known)) == part);
}

RC_GTEST_PROP(AutomatonOperations, DegeneralisingKeepsTheLanguageAndMarksWholeStates,
              (Formula f, bool more_marks, const Samples& samples)) {
  if (more_marks) f = G(F(f)) & G(F(generated_variables()[0]));
  Budget budget;
  const Automaton general = translate(f, budget);
  const Automaton plain = degeneralise(general, budget);
  RC_CLASSIFY(general.mark_count > 1, "several marks");
  assert_language(plain, f, samples);
  RC_ASSERT(plain.size() <= general.size() * (general.mark_count + 1));
  for (Automaton::State state = 0; state < plain.size(); ++state) {
    for (const Automaton::Edge edge : plain.edges_from(state)) {
      RC_ASSERT(plain.graph[edge].marks == Marks(1, is_accepting_state(plain, state) ? 1 : 0));
    }
  }
}

RC_GTEST_PROP(AutomatonOperations, WrittenHoaReadsBackToTheSameLanguage,
              (Formula f, const Samples& samples)) {
  Budget budget;
  const Automaton general = translate(f, budget);
  for (const std::string& text :
       {to_hoa(general, to_string(f)),
        to_hoa(degeneralise(general, budget), to_string(f), Acceptance::OnStates)}) {
    assert_language(read_hoa(f.store(), {"written", text}, budget), f, samples);
  }
}

}  // namespace
}  // namespace ltlsplit::core
