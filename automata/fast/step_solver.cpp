// The clauses. Reading an edge from a model is in step_reading.cpp.
#include "automata/fast/step_solver.hpp"

#include <algorithm>

#include "automata/fast/flattening.hpp"

namespace ltlsplit::core {

bool includes(const Obligations& large, const Obligations& small) {
  return std::includes(large.begin(), large.end(), small.begin(), small.end());
}

Obligations StepSolver::add(const Problem& problem) {
  std::vector<Formula> roots = problem.invariants;
  roots.insert(roots.end(), problem.initial.begin(), problem.initial.end());
  if (roots.empty()) return {};
  // Under X each root keeps a node of its own, and is not absorbed into the conjunction.
  for (Formula& root : roots) root = X(root);
  add_nodes(roots.front().store().conjunction(roots));

  for (Formula f : problem.invariants) {
    if (std::binary_search(invariants_.begin(), invariants_.end(), f)) continue;
    const Obligation node = numbers_.at(f);
    nodes_[node].invariant = true;
    if (nodes_[node].temporal) temporal_invariants_.push_back(node);
    require(SatSolver::kTrue, node);
  }
  invariants_ = problem.invariants;
  Obligations initial;
  for (Formula f : problem.initial) {
    initial.push_back(numbers_.at(f));
    next(initial.back());
  }
  define_pending();
  for (const Node& node : nodes_) {
    if (node.invariant && node.next != 0) solver_.add_clause({node.next});
  }
  for (const auto& [a, b] : problem.opposites) exclude_together(a, b);
  std::sort(initial.begin(), initial.end());
  return initial;
}

void StepSolver::add_nodes(Formula f) {
  const Subformulas all(f);
  const Flattening flat(all);
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Formula g = all[i];
    if (flat.absorbed(i) || numbers_.contains(g)) continue;
    Node node{g, is_literal(g) ? Op::Variable : g.op(), {}};
    if (g.is(Op::Variable)) {
      node.now = variables_.emplace_back(g, solver_.new_variable()).second;
    } else if (g.is(Op::Not)) {
      node.now = -nodes_[numbers_.at(g.operand())].now;
    } else if (is_constant(g)) {
      node.now = g.is(Op::True) ? SatSolver::kTrue : SatSolver::kFalse;
    } else if (g.is(Op::And) || g.is(Op::Or)) {
      for (const std::size_t operand : flat.operands(i))
        node.operands.push_back(numbers_.at(all[operand]));
    } else {
      node.operands.push_back(numbers_.at(g.left()));
      if (arity(g.op()) == 2) node.operands.push_back(numbers_.at(g.right()));
      // X(a & b) owes a and b, so that a state is a plain set.
      if (g.is(Op::Next) && g.operand().is(Op::And))
        node.operands = nodes_[node.operands[0]].operands;
    }
    node.temporal =
        is_temporal(node.op) || std::any_of(node.operands.begin(), node.operands.end(),
                                            [&](Obligation o) { return nodes_[o].temporal; });
    numbers_[g] = static_cast<Obligation>(nodes_.size());
    inlined_.push_back(flat.used_once(i) && (g.is(Op::And) || g.is(Op::Or)));
    nodes_.push_back(std::move(node));
  }
}

Lit StepSolver::now(Obligation node) {
  Node& n = nodes_[node];
  if (n.now == 0) {
    n.now = solver_.new_variable();
    pending_.emplace_back(node, n.now);
  }
  return n.now;
}

Lit StepSolver::next(Obligation node) {
  Node& n = nodes_[node];
  if (n.next == 0) {
    now(node);
    n.next = solver_.new_variable();
    solver_.prefer(-n.next);
    if (!n.temporal && !n.operands.empty()) owed_.push_back(node);
  }
  return n.next;
}

void StepSolver::require(Lit condition, Obligation node) {
  if (inlined_[node]) {
    pending_.emplace_back(node, condition);
  } else {
    solver_.add_clause({-condition, now(node)});
  }
}

void StepSolver::define_pending() {
  while (!pending_.empty() || !owed_.empty()) {
    if (pending_.empty()) {
      const Obligation node = owed_.back();
      owed_.pop_back();
      look_ahead(node);
      continue;
    }
    const auto [node, condition] = pending_.back();
    pending_.pop_back();
    define(node, condition);
  }
}

/// X distributes over & and |. So a target whose propositional obligations contradict each other is
/// excluded at once, and need not be visited to be found empty.
void StepSolver::look_ahead(Obligation node) {
  const Node& n = nodes_[node];
  Lits any{-n.next};
  for (const Obligation operand : n.operands) {
    any.push_back(next(operand));
    if (n.op == Op::And) solver_.add_clause({-n.next, any.back()});
  }
  if (n.op == Op::Or) solver_.add_clause(any);
}

void StepSolver::define(Obligation node, Lit condition) {
  Node& n = nodes_[node];
  const Obligation a = n.operands.front();
  const Obligation b = n.operands.back();
  if (n.op == Op::Eventually || n.op == Op::Until || n.op == Op::StrongRelease) {
    n.postponed = solver_.new_variable();
    solver_.prefer(-n.postponed);
    solver_.add_clause({-n.postponed, next(node)});
  }
  switch (n.op) {
    case Op::And:
      for (const Obligation operand : n.operands) require(condition, operand);
      break;
    case Op::Or: {
      Lits clause{-condition};
      for (const Obligation operand : n.operands) {
        const Node& o = nodes_[operand];
        const bool owes_one = o.op == Op::Next && o.operands.size() == 1;
        clause.push_back(owes_one ? next(o.operands[0]) : now(operand));
      }
      solver_.add_clause(clause);
      break;
    }
    case Op::Next:
      for (const Obligation operand : n.operands) solver_.add_clause({-condition, next(operand)});
      break;
    case Op::Always:
      require(condition, a);
      solver_.add_clause({-condition, next(node)});
      break;
    case Op::Until: require(n.postponed, a); [[fallthrough]];
    case Op::Eventually: solver_.add_clause({-condition, now(b), n.postponed}); break;
    case Op::WeakUntil:
      solver_.add_clause({-condition, now(b), now(a)});
      solver_.add_clause({-condition, now(b), next(node)});
      break;
    default:  // R and M
      require(condition, b);
      solver_.add_clause({-condition, now(a), n.op == Op::Release ? next(node) : n.postponed});
  }
}

void StepSolver::exclude_together(Formula a, Formula b) {
  const auto first = numbers_.find(a);
  const auto second = numbers_.find(b);
  if (first == numbers_.end() || second == numbers_.end()) return;
  const Node& x = nodes_[first->second];
  const Node& y = nodes_[second->second];
  if (x.now != 0 && y.now != 0 && x.now != -y.now) solver_.add_clause({-x.now, -y.now});
  if (x.next != 0 && y.next != 0) solver_.add_clause({-x.next, -y.next});
}

bool StepSolver::solve(const Obligations& state, Lits assumptions, Budget& budget,
                       const Lits& extra_clause) {
  for (const Obligation obligation : state) assumptions.push_back(nodes_[obligation].now);
  return solver_.solve(assumptions, budget, extra_clause);
}

Obligations StepSolver::core(const Obligations& state) const {
  Obligations used = state;
  std::erase_if(used,
                [&](Obligation obligation) { return !solver_.failed(nodes_[obligation].now); });
  return used;
}

std::vector<Formula> StepSolver::formulas_of(const Obligations& obligations) const {
  std::vector<Formula> formulas;
  for (const Obligation obligation : obligations) formulas.push_back(nodes_[obligation].formula);
  return formulas;
}

void StepSolver::learn_empty(const Obligations& empty) {
  solver_.add_clause(avoids(empty));
  if (trail) trail->push_back({TrailEntry::Kind::Empty, {}, {formulas_of(empty)}});
}

void StepSolver::note_trap(Obligation eventuality, const std::vector<Obligations>& sets) {
  if (!trail || sets.empty()) return;
  trail->push_back({TrailEntry::Kind::Trap, nodes_[eventuality].formula});
  for (const Obligations& set : sets) trail->back().sets.push_back(formulas_of(set));
}

Lits StepSolver::avoids(const Obligations& obligations) const {
  Lits clause;
  for (const Obligation obligation : obligations) clause.push_back(-nodes_[obligation].next);
  return clause;
}

}  // namespace ltlsplit::core
