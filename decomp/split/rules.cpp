#include "decomp/split/rules.hpp"

#include <set>

#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

using Timeline = std::set<std::tuple<std::size_t, Formula, bool>>;

/// By step, then in the order in which the user first wrote the atoms.
Timeline timeline_of(const Valuation& values) {
  Timeline timeline;
  for (const AtomValue& r : values) timeline.emplace(r.step, r.atom, r.value);
  return timeline;
}

Formula junction_of(Op op, FormulaStore& store, const Timeline& timeline, std::size_t from) {
  std::vector<Formula> operands;
  for (const auto& [step, atom, value] : timeline) {
    operands.push_back(AtomValue{atom, step, value}.formula(from));
  }
  return op == Op::And ? store.conjunction(operands) : store.disjunction(operands);
}

}  // namespace

Formula any_of_cases(FormulaStore& store, const std::vector<Valuation>& cases, std::size_t from) {
  if (cases.empty()) return store.constant(false);
  std::set<Timeline> timelines;
  for (const Valuation& values : cases) timelines.insert(timeline_of(values));
  Timeline shared = *timelines.begin();
  for (const Timeline& timeline : timelines) {
    std::erase_if(shared, [&](const auto& entry) { return !timeline.contains(entry); });
  }
  Formula any = store.constant(false);
  for (Timeline timeline : timelines) {
    std::erase_if(timeline, [&](const auto& entry) { return shared.contains(entry); });
    any = make_folded(Op::Or, any, junction_of(Op::And, store, timeline, from));
  }
  return make_folded(Op::And, junction_of(Op::And, store, shared, from), any);
}

Statement Rule::statement() const {
  const Formula premise = any_of_cases(conclusion.store(), cases, first_step);
  return {after_steps(first_step, make_folded(Op::Implies, premise, conclusion)), always};
}

bool Rule::concludes_as(const Rule& other) const {
  return conclusion == other.conclusion && first_step == other.first_step && always == other.always;
}

Rule rule_against(FormulaStore& store, const Valuation& values, bool always, const Groups& groups) {
  const Timeline timeline = timeline_of(values);
  // The latest outputs that are false make a positive conclusion; failing that, one that is true.
  Timeline concluded;
  for (const auto& [step, atom, value] : timeline) {
    if (groups.in(atom).empty()) continue;
    if (!concluded.empty()) {
      const auto [last_step, last_atom, positive] = *concluded.rbegin();
      if (last_step < step || !positive) concluded.clear();
    }
    if (!value || concluded.empty()) concluded.emplace(step, atom, !value);
  }
  Valuation premise = values;
  std::erase_if(premise, [&](const AtomValue& r) {
    return concluded.contains({r.step, r.atom, !r.value});
  });
  const std::size_t first_step = timeline.empty() ? 0 : std::get<0>(*timeline.begin());
  return {{premise}, junction_of(Op::Or, store, concluded, first_step), first_step, always};
}

}  // namespace ltlsplit::core
