#include "decomp/split/block_automaton.hpp"

#include <set>
#include <tuple>

#include "automata/tableau.hpp"
#include "decomp/partition.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::uint64_t kWorkToTranslate = 1'000'000;

Automaton projected_on(const Automaton& whole, const Variables& kept) {
  Automaton result;
  result.variables = kept;
  result.mark_count = whole.mark_count;
  for (std::size_t i = 0; i < whole.size(); ++i) boost::add_vertex(result.graph);
  const std::set<Formula> is_kept(kept.begin(), kept.end());
  for (Automaton::State state = 0; state < whole.size(); ++state) {
    std::set<std::tuple<Automaton::State, std::vector<Formula>, Marks>> seen;
    for (const Automaton::Edge edge : whole.edges_from(state)) {
      Automaton::EdgeData data = whole.graph[edge];
      std::erase_if(data.label,
                    [&](Formula literal) { return !is_kept.contains(variable_of(literal)); });
      if (seen.emplace(whole.target(edge), data.label, data.marks).second) {
        boost::add_edge(state, whole.target(edge), data, result.graph);
      }
    }
  }
  return result;
}

}  // namespace

std::optional<Automaton> block_automaton(const Specification& spec, const Variables& block,
                                         Budget& budget) {
  Variables kept = spec.inputs;
  kept.insert(kept.end(), block.begin(), block.end());
  Budget allowed(budget, kWorkToTranslate);
  std::optional<Automaton> result;
  within_allowance(budget, [&] { result = projected_on(translate(spec.formula, allowed), kept); });
  return result;
}

}  // namespace ltlsplit::core
