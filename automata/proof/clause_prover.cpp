#include "automata/proof/clause_prover.hpp"

#include <utility>

#include "ltl/errors.hpp"

namespace ltlsplit::core {
namespace {

/// The solver's variable for the propagator's node 0.
constexpr Lit kFirstVariable = SatSolver::kTrue + 1;

}  // namespace

void ClauseProver::add(const Clauses& clauses) {
  for (const Clause clause : clauses) {
    propagator_.add(clause);
    unknown_to_solver_.push_back(clause);
  }
}

void ClauseProver::add_axioms(Literal l) {
  using Kind = Derivation::Kind;
  for (Literals stack{l, Derivation::kTrue}; !stack.empty();) {
    const Literal n = std::abs(stack.back());
    stack.pop_back();
    if (!nodes_with_axioms_.insert(n).second) continue;
    add(derivation_.axioms(n));
    const Literals operands = derivation_.operands(n);
    stack = std::move(stack) + operands;
    if (derivation_.kind(n) != Kind::Next || derivation_.kind(operands[0]) != Kind::And) continue;
    add(derivation_.next(derivation_.axioms(operands[0])));
    for (const Literal conjunct : derivation_.operands(operands[0])) {
      stack.push_back(derivation_.next(conjunct));
    }
  }
}

Lits ClauseProver::for_solver(const Literals& literals, int sign) {
  Lits result;
  for (const Literal l : literals) {
    const Lit variable = kFirstVariable + static_cast<Lit>(propagator_.number_of(l));
    while (variables_ < variable) variables_ = solver_->new_variable();
    result.push_back(l > 0 ? sign * variable : -sign * variable);
  }
  return result;
}

void ClauseProver::learn_towards(const Literals& goal) {
  if (!solver_) solver_ = std::make_unique<SatSolver>(&learnt_);
  for (const Clause clause : std::exchange(unknown_to_solver_, {})) {
    solver_->add_clause(for_solver(derivation_.literals(clause), 1));
  }
  self_check(!solver_->solve(for_solver(goal, -1), derivation_.budget()),
             "a step of the search has no proof");
  for (Lits& clause : std::exchange(learnt_, {})) {
    for (Lit& l : clause) {
      l = (l > 0 ? 1 : -1) *
          propagator_.node(static_cast<std::size_t>(std::abs(l) - kFirstVariable));
    }
    const std::optional<Clause> derived = propagator_.derive(clause);
    if (!derived) throw SelfCheckFailed("the SAT solver has learnt a clause that does not follow");
    propagator_.add(*derived);
  }
}

Clause ClauseProver::prove(const Literals& goal) {
  std::optional<Clause> derived = propagator_.derive(goal);
  if (!derived) {
    learn_towards(goal);
    derived = propagator_.derive(goal);
  }
  if (!derived) throw SelfCheckFailed("the SAT solver's refutation does not follow");
  add({*derived});
  return *derived;
}

}  // namespace ltlsplit::core
