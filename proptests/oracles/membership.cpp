#include "proptests/oracles/membership.hpp"

#include <algorithm>

#include "automata/emptiness.hpp"
#include "automata/pair_states.hpp"
#include "decomp/partition.hpp"

namespace ltlsplit::core {

std::optional<Lasso> find_extension(const Automaton& automaton, const Lasso& lasso,
                                    const Variables& known, Budget& budget) {
  Automaton product;
  product.mark_count = automaton.mark_count;
  PairStates pairs(product, {Automaton::kInitial, 0});  // a state and a position
  for (Automaton::State from = 0; from < product.size(); ++from) {
    const PairStates::Pair here = pairs.pair_of(from);
    const auto agrees = [&](Formula literal) {
      const Formula v = literal.is(Op::Not) ? literal.operand() : literal;
      return !contains(known, v) || is_true(lasso.letters[here.second], v) == (literal == v);
    };
    for (const Automaton::Edge edge : automaton.edges_from(here.first)) {
      budget.spend();
      const Automaton::EdgeData& data = automaton.graph[edge];
      if (!std::all_of(data.label.begin(), data.label.end(), agrees)) continue;
      const auto to = pairs.state_of({automaton.target(edge), lasso.shape().after(here.second)});
      boost::add_edge(from, to, data, product.graph);
    }
  }

  const auto run = find_accepting_run(product);
  if (!run) return std::nullopt;
  return shortest(overlay(lasso_of(product, *run), restrict_to(lasso, known)));
}

}  // namespace ltlsplit::core
