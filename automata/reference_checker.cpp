#include "automata/reference_checker.hpp"

#include "automata/emptiness.hpp"
#include "automata/tableau.hpp"

namespace ltlsplit::core {

Answer ReferenceChecker::search(Formula f, Budget& budget) {
  Tableau tableau(f, Letters::Some, budget);
  const Automaton& automaton = tableau.automaton();
  // An accepting run of a part is one of the whole, so look each time the part has doubled.
  for (std::size_t states = 8;; states *= 2) {
    tableau.grow(states);
    const auto run = find_accepting_run(automaton);
    if (!run && !tableau.complete()) continue;
    states_ += automaton.size();
    return run ? Answer::satisfiable(shortest(lasso_of(automaton, *run))) : Answer::unsatisfiable();
  }
}

}  // namespace ltlsplit::core
