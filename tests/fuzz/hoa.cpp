// An automaton that is read, from HOA or a never claim, must be written as HOA that reads back with
// the same states.
#include "automata/io/hoa_reader.hpp"
#include "automata/io/hoa_writer.hpp"
#include "automata/io/never_claim_reader.hpp"
#include "tests/fuzz/target.hpp"

namespace ltlsplit::core {

void fuzz(std::string_view bytes) {
  constexpr std::uint64_t kWork = 100'000;
  FormulaStore store;
  const Text text{"input", bytes};
  Automaton automaton;
  try {
    Budget budget({}, kWork);
    if (!accepts([&] {
          automaton = (is_never_claim(text) ? read_never_claim : read_hoa)(store, text, budget);
        }))
      return;
    const Automaton back = read_hoa(store, {"written", to_hoa(automaton, "name")}, budget);
    self_check(back.size() == automaton.size(), "the number of states changed");
    self_check(back.mark_count == automaton.mark_count, "the acceptance changed");
  } catch (const LimitReached&) {
    return;
  }
}

}  // namespace ltlsplit::core
