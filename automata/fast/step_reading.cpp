// From a model of the step clauses to an edge.
//
// A model may owe more than the state needs. So keep its letter, treat what it owes and postpones
// as merely allowed, and price each subformula by the obligations that it takes to meet it. Then
// walk down from the state through the cheapest choices.
//
// Why it is sound: the walk follows the expansion laws, and uses only what the model allows. So
// the edge also obeys every clause that forbids a target or a postponement.
#include <algorithm>

#include "automata/fast/step_solver.hpp"
#include "ltl/errors.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::uint32_t kImpossible = 1U << 30U;
constexpr std::uint32_t kPriceOfPostponing = 16;

/// Sums stay below kImpossible unless a term is.
std::uint32_t add_prices(std::uint32_t a, std::uint32_t b) {
  return std::max(a, b) == kImpossible ? kImpossible : std::min(a + b, kImpossible - 1);
}

}  // namespace

StepSolver::Cost StepSolver::price_of_owing(const Node& node) const {
  if (node.next == 0 || !solver_.value(node.next)) return kImpossible;
  return node.invariant ? 0 : 1;
}

/// For F, U, W, R and M: the choice that owes the formula again.
StepSolver::Cost StepSolver::price_of_waiting(const Node& node) const {
  Cost cost = price_of_owing(node);
  if (node.postponed != 0) {
    cost = add_prices(cost, solver_.value(node.postponed) ? kPriceOfPostponing : kImpossible);
  }
  const bool needs_left = node.op == Op::Until || node.op == Op::WeakUntil;
  return needs_left ? add_prices(cost, costs_[node.operands.front()]) : cost;
}

StepSolver::Cost StepSolver::price(const Node& node) const {
  if (node.operands.empty()) return solver_.value(node.now) ? 0 : kImpossible;
  const Cost a = costs_[node.operands.front()];
  const Cost b = costs_[node.operands.back()];
  Cost cost = node.op == Op::Or ? kImpossible : 0;
  switch (node.op) {
    case Op::And:
      for (const Obligation o : node.operands) cost = add_prices(cost, costs_[o]);
      return cost;
    case Op::Or:
      for (const Obligation o : node.operands) cost = std::min(cost, costs_[o]);
      return cost;
    case Op::Next:
      for (const Obligation o : node.operands) cost = add_prices(cost, price_of_owing(nodes_[o]));
      return cost;
    case Op::Always: return add_prices(a, price_of_owing(node));
    case Op::Release:
    case Op::StrongRelease: return add_prices(b, std::min(a, price_of_waiting(node)));
    default: return std::min(b, price_of_waiting(node));
  }
}

void StepSolver::price_nodes() {
  costs_.resize(nodes_.size());
  for (std::size_t i = 0; i < nodes_.size(); ++i) costs_[i] = price(nodes_[i]);
}

Step StepSolver::step(const Obligations& state) {
  price_nodes();
  Step step;
  for (const auto& [variable, literal] : variables_) {
    if (solver_.value(literal)) step.letter.push_back(variable);
  }
  std::sort(step.letter.begin(), step.letter.end());

  visited_.assign(nodes_.size(), false);
  std::vector<Obligation> stack = state;
  stack.insert(stack.end(), temporal_invariants_.begin(), temporal_invariants_.end());
  const auto owe = [&](Obligation node) {
    if (!nodes_[node].invariant) step.target.push_back(node);
  };
  const auto cheaper = [&](Obligation x, Obligation y) {
    return (visited_[x] ? 0 : costs_[x]) < (visited_[y] ? 0 : costs_[y]);
  };
  while (!stack.empty()) {
    const Obligation i = stack.back();
    stack.pop_back();
    const Node& node = nodes_[i];
    self_check(costs_[i] != kImpossible, "a model of the step clauses breaks an expansion law");
    if (visited_[i] || !node.temporal) continue;
    visited_[i] = true;
    const Obligation a = node.operands.front();
    const Obligation b = node.operands.back();
    if (node.op == Op::And) {
      stack.insert(stack.end(), node.operands.begin(), node.operands.end());
    } else if (node.op == Op::Or) {
      stack.push_back(*std::min_element(node.operands.begin(), node.operands.end(), cheaper));
    } else if (node.op == Op::Next) {
      std::for_each(node.operands.begin(), node.operands.end(), owe);
    } else if (node.op == Op::Always) {
      stack.push_back(a);
      owe(i);
    } else {
      const bool releases = node.op == Op::Release || node.op == Op::StrongRelease;
      const Obligation ends_it = releases ? a : b;
      if (releases) stack.push_back(b);
      // An eventuality that can be met is met, whatever that owes.
      if (costs_[ends_it] != kImpossible &&
          (node.postponed != 0 || costs_[ends_it] <= price_of_waiting(node))) {
        stack.push_back(ends_it);
        continue;
      }
      if (node.op == Op::Until || node.op == Op::WeakUntil) stack.push_back(a);
      if (node.postponed != 0) step.postponed.push_back(i);
      owe(i);
    }
  }
  std::sort(step.postponed.begin(), step.postponed.end());
  std::sort(step.target.begin(), step.target.end());
  step.target.erase(std::unique(step.target.begin(), step.target.end()), step.target.end());
  return step;
}

}  // namespace ltlsplit::core
