#include "decomp/local/pieces.hpp"

#include <unordered_set>

#include "ltl/evaluate.hpp"

namespace ltlsplit::core {
namespace {

ConjunctTree tree_under_inputs(const Specification& spec) {
  const Groups outputs(Partition{spec.outputs});
  return ConjunctTree(spec.formula,
                      [&](Formula f) { return speaks_of_time(f) && outputs.in(f.left()).empty(); });
}

}  // namespace

Pieces::Pieces(const Specification& spec) : tree_(tree_under_inputs(spec)) {
  const std::unordered_set<Formula> outputs(spec.outputs.begin(), spec.outputs.end());
  const auto add = [&](Formula f, std::size_t scope, bool is_assumed) {
    Variables variables = variables_of(f);
    const auto inputs = std::stable_partition(variables.begin(), variables.end(),
                                              [&](Formula v) { return outputs.contains(v); });
    for (Formula variable : variables) mentioning_[variable].push_back(entries_.size());
    entries_.push_back({f, scope, is_assumed, variables, {variables.begin(), inputs}});
  };
  for (std::size_t scope = 0; scope < tree_.scopes().size(); ++scope) {
    assumed_.push_back(tree_.assumed_in(scope));
    first_assuming_.try_emplace(assumed_.back(), scope);
  }
  for (const Piece& piece : tree_.pieces())
    add(piece.says.formula(), first_alike(piece.scope), false);
  for (std::size_t scope = 1; scope < tree_.scopes().size(); ++scope) {
    if (first_alike(scope) != scope) continue;
    for (const Statement& says : statements_of(tree_.scopes()[scope].assumption)) {
      add(says.formula(), scope, true);
    }
  }
  for (auto& [variable, pieces] : mentioning_) {
    std::ranges::stable_sort(pieces, {}, [&](std::size_t piece) {
      return std::pair(entries_[piece].outputs.size(), entries_[piece].variables.size());
    });
  }
}

std::size_t Pieces::scope_assuming(Formula assumed) const {
  const auto found = first_assuming_.find(assumed);
  return found == first_assuming_.end() ? 0 : found->second;
}

Pieces::Numbers Pieces::path_to(std::size_t scope) const {
  Numbers path{scope};
  while (path.back() != 0) path.push_back(first_alike(tree_.scopes()[path.back()].parent));
  return {path.rbegin(), path.rend()};
}

const Pieces::Numbers& Pieces::mentioning(Formula variable) const {
  const auto found = mentioning_.find(variable);
  return found == mentioning_.end() ? none_ : found->second;
}

Pieces::Numbers Pieces::mentioning(const Variables& variables) const {
  Numbers all;
  for (Formula v : variables) all.insert(all.end(), mentioning(v).begin(), mentioning(v).end());
  std::sort(all.begin(), all.end());
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

std::vector<Formula> Pieces::formulas(const Numbers& pieces) const {
  std::vector<Formula> result;
  for (const std::size_t piece : pieces) result.push_back(entries_[piece].formula);
  return result;
}

Pieces::Numbers Pieces::near(Formula f, std::size_t scope, std::size_t most,
                             const Filter& may_take) const {
  const Numbers path = path_to(scope);
  Numbers taken;
  Variables queue = variables_of(f);
  std::unordered_set<Formula> seen;
  for (std::size_t done = 0; done < queue.size() && taken.size() < most; ++done) {
    if (!seen.insert(queue[done]).second) continue;
    // A variable that every rule mentions must not crowd out the others.
    const Numbers& candidates = mentioning(queue[done]);
    const std::size_t limit = std::min(most, taken.size() + 1 + most / 4);
    for (std::size_t i = 0; i < std::min(candidates.size(), most) && taken.size() < limit; ++i) {
      const Entry& candidate = entries_[candidates[i]];
      if (candidate.formula == f || candidate.variables.size() > most ||
          std::ranges::count(path, candidate.scope) == 0 ||
          std::ranges::count(taken, candidates[i]) > 0 || (may_take && !may_take(candidates[i]))) {
        continue;
      }
      taken.push_back(candidates[i]);
      queue = std::move(queue) + candidate.variables;
    }
  }
  return taken;
}

std::vector<bool> Pieces::scopes_in_force(const Lasso& trace) const {
  std::vector<bool> in_force{true};
  for (std::size_t scope = 1; scope < tree_.scopes().size(); ++scope) {
    const Scope& own = tree_.scopes()[scope];
    in_force.push_back(first_alike(scope) != scope
                           ? in_force[first_alike(scope)]
                           : in_force[own.parent] && satisfies(trace, own.assumption));
  }
  return in_force;
}

Formula NeutralNames::of(Formula f) {
  return fold<Formula>(f, [&](Formula g, Formula left, Formula right) {
    if (!g.is(Op::Variable)) return arity(g.op()) == 0 ? g : make(g.op(), left, right);
    Formula& neutral = neutral_[g];
    if (neutral.is_null()) {
      // The line break keeps it apart from the user's names.
      neutral = g.store().variable('\n' + std::to_string(met_.size()));
      met_.emplace_back(g, neutral);
    }
    return neutral;
  });
}

Formula NeutralNames::original(Formula f) const {
  Substitution back;
  for (const auto& [variable, neutral] : met_) back[neutral] = variable;
  return substitute(f, back);
}

}  // namespace ltlsplit::core
