#include "decomp/conjunct_tree.hpp"

#include <map>
#include <unordered_set>

#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

// Shared subformulas are listed once for each scope, so without these the list could explode.
constexpr std::size_t kDeepestScope = 6;
constexpr std::size_t kMostPieces = 100'000;

void sort_by_place(std::vector<Requirement>& requirements) {
  std::stable_sort(requirements.begin(), requirements.end(),
                   [](const Requirement& a, const Requirement& b) { return a.place < b.place; });
}

bool stands_for_its_piece(const Requirement& r) {
  return r.origin == Requirement::Origin::Kept || r.origin == Requirement::Origin::Rewritten;
}

}  // namespace

bool speaks_of_time(Formula f) {
  const Subformulas all(f);
  return std::any_of(all.begin(), all.end(), [](Formula g) { return is_temporal(g.op()); });
}

std::vector<Statement> statements_of(Formula f) {
  std::vector<Statement> statements;
  for (Formula conjunct : conjuncts_of(f)) {
    std::size_t delay = 0;
    Formula g = conjunct;
    for (; g.is(Op::Next); g = g.operand()) ++delay;
    if (g.is(Op::Not) && g.operand().is(Op::Eventually)) g = G(!g.operand().operand());
    if (!g.is(Op::Always)) {
      statements.push_back({conjunct, false});
      continue;
    }
    for (Formula body : conjuncts_of(g.operand())) {
      statements.push_back({after_steps(delay, body), true});
    }
  }
  return statements;
}

ConjunctTree::ConjunctTree(Formula phi, const Opens& opens)
    : store_(phi.store()), scopes_{{0, {}, store_.constant(true), 0}} {
  add(phi, 0, 0, opens);
}

// NOLINTNEXTLINE(misc-no-recursion): at most kDeepestScope deep
void ConjunctTree::add(Formula f, std::size_t scope, std::size_t depth, const Opens& opens) {
  for (Formula conjunct : conjuncts_of(f)) {
    if (conjunct.is(Op::Implies) && depth < kDeepestScope && pieces_.size() < kMostPieces &&
        opens(conjunct)) {
      scopes_.push_back({scope, conjunct, conjunct.left(), pieces_.size()});
      add(conjunct.right(), scopes_.size() - 1, depth + 1, opens);
      continue;
    }
    const std::vector<Statement> statements = statements_of(conjunct);
    for (const Statement& says : statements) {
      pieces_.push_back({says, scope, conjunct, statements.size()});
    }
  }
}

std::vector<std::size_t> ConjunctTree::path_to(std::size_t scope) const {
  std::vector<std::size_t> path{scope};
  while (path.back() != 0) path.push_back(scopes_[path.back()].parent);
  return {path.rbegin(), path.rend()};
}

Formula ConjunctTree::assumed_in(std::size_t scope) const {
  Formula assumed = store_.constant(true);
  for (const std::size_t outer : path_to(scope)) {
    assumed = make_folded(Op::And, assumed, scopes_[outer].assumption);
  }
  return assumed;
}

/// Requirements from one conjunct of the user's, under one G again.
Formula ConjunctTree::rejoined(std::span<const Requirement> run) const {
  const Piece& piece = pieces_[run.front().place];
  const auto kept = [](const Requirement& r) { return r.origin == Requirement::Origin::Kept; };
  if (run.size() == piece.pieces_in_conjunct && std::all_of(run.begin(), run.end(), kept)) {
    return piece.conjunct;
  }
  Formula body = store_.constant(true);
  for (const Requirement& r : run) body = make_folded(Op::And, body, r.says.body);
  return run.front().says.always ? make_folded(Op::Always, body) : body;
}

Formula ConjunctTree::assemble(std::vector<Requirement> requirements,
                               const std::function<Formula(std::size_t)>& assumption) const {
  sort_by_place(requirements);
  const auto same_conjunct = [&](const Requirement& a, const Requirement& b) {
    return stands_for_its_piece(a) && stands_for_its_piece(b) && a.scope == b.scope &&
           a.place != b.place && pieces_[a.place].conjunct == pieces_[b.place].conjunct;
  };
  // By scope, then by place.
  std::map<std::size_t, std::multimap<std::size_t, Formula>> conjuncts{{0, {}}};
  for (auto first = requirements.begin(); first != requirements.end();) {
    auto last = std::next(first);
    while (last != requirements.end() && same_conjunct(*std::prev(last), *last)) ++last;
    conjuncts[first->scope].emplace(first->place, rejoined({&*first, &*std::prev(last) + 1}));
    first = last;
  }
  while (true) {
    const auto innermost = conjuncts.extract(std::prev(conjuncts.end()));
    Formula all = store_.constant(true);
    std::unordered_set<Formula> seen;
    for (const auto& [place, conjunct] : innermost.mapped()) {
      if (seen.insert(conjunct).second) all = make_folded(Op::And, all, conjunct);
    }
    if (innermost.key() == 0) return all;
    const Scope& scope = scopes_[innermost.key()];
    conjuncts[scope.parent].emplace(scope.place,
                                    make_folded(Op::Implies, assumption(innermost.key()), all));
  }
}

std::vector<std::vector<Requirement>> deal_out(std::vector<Requirement> requirements,
                                               std::size_t groups) {
  sort_by_place(requirements);
  const auto first_owned = std::find_if(requirements.begin(), requirements.end(),
                                        [](const Requirement& r) { return r.group != kNoGroup; });
  Group neighbour = first_owned == requirements.end() ? 0 : first_owned->group;
  std::vector<std::vector<Requirement>> dealt(groups);
  for (const Requirement& requirement : requirements) {
    if (requirement.group != kNoGroup) neighbour = requirement.group;
    dealt[neighbour].push_back(requirement);
  }
  return dealt;
}

}  // namespace ltlsplit::core
