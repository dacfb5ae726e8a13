#include "automata/tableau.hpp"

#include "ltl/simplify.hpp"

namespace ltlsplit::core {

Tableau::Tableau(Formula f, Letters letters, Budget& budget)
    : expansion_(negation_normal_form(f), letters, budget) {
  automaton_.variables = variables_of(f);
  automaton_.eventualities = expansion_.eventualities();
  automaton_.mark_count = automaton_.eventualities.size();
  find_or_add(expansion_.initial());
}

Automaton::State Tableau::find_or_add(const Expansion::State& state) {
  const auto [entry, is_new] = numbers_.try_emplace(state, automaton_.size());
  if (is_new) {
    boost::add_vertex({expansion_.obligations(state)}, automaton_.graph);
    states_.push_back(&entry->first);
  }
  return entry->second;
}

void Tableau::grow(std::size_t states) {
  for (; expanded_ < states && !complete(); ++expanded_) {
    for (const Expansion::Branch& branch : expansion_.expand(*states_[expanded_])) {
      Marks marks(automaton_.mark_count);
      for (std::size_t e = 0; e < marks.size(); ++e) marks[e] = !expansion_.postpones(branch, e);
      const Automaton::State target = find_or_add(expansion_.target(branch));
      boost::add_edge(expanded_, target, {expansion_.label(branch), marks}, automaton_.graph);
    }
  }
}

Automaton translate(Formula f, Budget& budget, Letters letters) {
  Tableau tableau(f, letters, budget);
  tableau.grow(std::numeric_limits<std::size_t>::max());
  return std::move(tableau).automaton();
}

}  // namespace ltlsplit::core
