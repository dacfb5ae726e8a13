#include "decomp/split/consequences.hpp"

#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

// Beyond these, the result would not be worth reading.
constexpr std::size_t kMostCases = 24;
constexpr std::size_t kMostRules = 400;

}  // namespace

Consequences::Consequences(const ConjunctTree& tree, const Groups& groups, ConsecutiveSteps& steps)
    : tree_(tree), groups_(groups), steps_(steps) {
  for (const Piece& piece : tree.pieces()) {
    const Formula body = piece.says.body;
    if (!piece.says.always || !(body.is(Op::Iff) || body.is(Op::Xor))) continue;
    for (const auto& [side, other] :
         {std::pair(body.left(), body.right()), {body.right(), body.left()}}) {
      if (!is_literal(side)) continue;
      const bool opposite = side.is(Op::Not) != body.is(Op::Xor);
      stated_.emplace(std::pair(variable_of(side), piece.scope),
                      opposite ? make_folded(Op::Not, other) : other);
    }
  }
}

Lits Consequences::assumptions(std::size_t scope) {
  Lits facts;
  for (const Statement& assumed : statements_of(tree_.assumed_in(scope))) {
    facts.push_back(steps_.fact(assumed));
  }
  return facts;
}

/// All that holds in a scope.
const Lits& Consequences::truths(std::size_t scope) {
  if (const auto found = truths_.find(scope); found != truths_.end()) return found->second;
  Lits facts = assumptions(scope);
  for (const std::size_t outer : tree_.path_to(scope)) {
    for (const Piece& piece : tree_.pieces()) {
      if (piece.scope == outer) facts.push_back(steps_.fact(piece.says));
    }
  }
  return truths_[scope] = std::move(facts);
}

Group Consequences::group_of(Formula atom) {
  const auto [entry, is_new] = atom_groups_.try_emplace(atom, kNoGroup);
  if (is_new) {
    const std::vector<Group> mentioned = groups_.in(atom);
    if (!mentioned.empty()) entry->second = mentioned.size() == 1 ? mentioned[0] : kSeveralGroups;
  }
  return entry->second;
}

/// The values that V may mention. Those that make the plainest rules about `step` come first.
Valuation Consequences::view(Valuation model, Group V, std::size_t step) {
  std::erase_if(model, [&](const AtomValue& entry) {
    return group_of(entry.atom) != V && group_of(entry.atom) != kNoGroup;
  });
  const auto rank = [&](const AtomValue& r) {
    return std::tuple(!r.atom.is(Op::Variable), group_of(r.atom) != V,
                      std::max(r.step, step) - std::min(r.step, step), !r.value);
  };
  std::stable_sort(model.begin(), model.end(),
                   [&](const AtomValue& a, const AtomValue& b) { return rank(a) < rank(b); });
  return model;
}

Formula Consequences::stated_definition(Formula output, Group V, std::size_t scope) const {
  for (auto [entry, end] = stated_.equal_range({output, scope}); entry != end; ++entry) {
    const Formula f = entry->second;
    const std::vector<Group> mentioned = groups_.in(f);
    if (mentioned.empty() || mentioned == std::vector{V}) return f;
  }
  return {};
}

/// Views of which one holds exactly when the literal does.
std::optional<std::vector<Valuation>> Consequences::cases(Formula literal, Group V,
                                                          std::size_t scope) {
  Lits uncovered = truths(scope);
  uncovered.push_back(steps_.at(literal, 0));
  Lits otherwise = truths(scope);
  otherwise.push_back(-steps_.at(literal, 0));
  std::vector<Valuation> found;
  while (steps_.consistent(uncovered)) {
    auto forcing = steps_.contradiction(otherwise, view(steps_.model(), V, 0));
    if (!forcing || found.size() == kMostCases) return std::nullopt;
    uncovered.push_back(-steps_.at(any_of_cases(literal.store(), {*forcing}), 0));
    found.push_back(std::move(*forcing));
  }
  return found;
}

Formula Consequences::definition(Formula output, Group V, std::size_t scope) {
  const std::tuple key{output, V, scope};
  if (const auto found = definitions_.find(key); found != definitions_.end()) return found->second;
  Formula best = stated_definition(output, V, scope);
  for (const bool value : {true, false}) {
    if (value && !best.is_null()) break;
    const auto found = cases(value ? output : !output, V, scope);
    if (!found) continue;
    Formula f = any_of_cases(output.store(), *found);
    if (!value) f = make_folded(Op::Not, f);
    if (best.is_null() || Subformulas(f).size() < Subformulas(best).size()) best = f;
  }
  return definitions_[key] = best;
}

/// Explains the goal's body at one of the steps: anywhere if the goal holds always, and
/// otherwise at the start.
bool Consequences::explain_step(const Statement& goal, std::size_t step, std::size_t scope,
                                Lits& known, std::vector<Rule>& rules) {
  const Lit placed = goal.always ? SatSolver::kTrue : steps_.at_start();
  Lits facts = truths(scope);
  facts.push_back(placed);
  std::vector<Group> candidates = groups_.in(goal.body);
  if (candidates.empty()) candidates.push_back(kNoGroup);
  while (rules.size() < kMostRules) {
    Lits violated = known;
    violated.insert(violated.end(), {placed, -steps_.at(goal.body, step)});
    if (!steps_.consistent(violated)) return true;
    const Valuation model = steps_.model();
    std::optional<Valuation> excluded;
    for (const Group V : candidates) {
      excluded = steps_.contradiction(facts, view(model, V, step));
      if (excluded) break;
    }
    if (!excluded) return false;
    rules.push_back(rule_against(goal.body.store(), *excluded, goal.always, groups_));
    known.push_back(steps_.fact(rules.back().statement()));
  }
  return false;
}

bool Consequences::explain(const Statement& goal, std::size_t scope, Lits known,
                           std::vector<Rule>& rules) {
  const Statement at_first{goal.body, false};
  if (!goal.always) return explain_step(at_first, 0, scope, known, rules);
  // An invariant may rest on the steps before it. The first steps have none, and are done apart.
  for (std::size_t step = 0; step < steps_.width(); ++step) {
    if (explain_step(goal, step, scope, known, rules)) return true;
    if (!explain_step(at_first, step, scope, known, rules)) return false;
  }
  return false;
}

}  // namespace ltlsplit::core
