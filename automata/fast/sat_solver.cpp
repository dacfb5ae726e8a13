#include "automata/fast/sat_solver.hpp"

#include <cadical.hpp>
#include <new>

namespace ltlsplit::core {

struct SatSolver::Cadical : CaDiCaL::Terminator, CaDiCaL::Learner {
  bool terminate() override { return budget->reached().has_value(); }
  bool learning(int /*size*/) override {
    budget->charge(work_per_conflict);
    return false;
  }
  void learn(int /*literal*/) override {}

  /// If memory runs out inside CaDiCaL, not even its destructor is safe: the solver is abandoned.
  template <class Call>
  auto guarded(Call call) {
    if (!solver) throw std::bad_alloc();
    try {
      return call(*solver);
    } catch (const std::bad_alloc&) {
      [[maybe_unused]] const CaDiCaL::Solver* abandoned = solver.release();
      throw;
    }
  }

  std::unique_ptr<CaDiCaL::Solver> solver = std::make_unique<CaDiCaL::Solver>();
  Budget* budget = nullptr;
  std::uint64_t work_per_conflict = 0;
};

SatSolver::SatSolver() : cadical_(std::make_unique<Cadical>()) {
  CaDiCaL::Solver& solver = *cadical_->solver;
  // We ask many easy questions. Eliminated variables would have to be restored for each, and the
  // profiler would read the process clock.
  for (const char* option : {"elim", "lucky", "walk", "profile", "phase", "rephase"})
    solver.set(option, 0);
  solver.set("quiet", 1);
  solver.set("realtime", 1);
  solver.connect_terminator(cadical_.get());
  solver.connect_learner(cadical_.get());
  add_clause({kTrue});
}

SatSolver::~SatSolver() = default;

void SatSolver::prefer(Lit literal) {
  cadical_->guarded([&](CaDiCaL::Solver& solver) {
    // CaDiCaL ignores the phase of a variable that it has not met.
    solver.freeze(literal);
    solver.phase(literal);
  });
}

void SatSolver::add_clause(std::span<const Lit> clause) {
  cadical_->guarded([&](CaDiCaL::Solver& solver) {
    for (const Lit literal : clause) solver.add(literal);
    solver.add(0);
  });
}

bool SatSolver::solve(const Lits& assumptions, Budget& budget, const Lits& extra_clause) {
  constexpr int kSatisfiable = 10;
  constexpr int kUnsatisfiable = 20;
  // A call assigns every variable, and a conflict undoes a part of them.
  const auto work_per_call = static_cast<std::uint64_t>(1 + variables_ / 64);
  budget.check();
  cadical_->budget = &budget;
  cadical_->work_per_conflict = 2 + work_per_call / 16;
  const int result = cadical_->guarded([&](CaDiCaL::Solver& solver) {
    if (solver.vars() < variables_) solver.reserve(variables_);
    for (const Lit literal : assumptions) solver.assume(literal);
    for (const Lit literal : extra_clause) solver.constrain(literal);
    if (!extra_clause.empty()) solver.constrain(0);
    const int status = solver.solve();
    // An interrupted call keeps its assumptions and its constraint, against the header's word.
    if (status != kSatisfiable && status != kUnsatisfiable) {
      solver.reset_assumptions();
      solver.reset_constraint();
    }
    return status;
  });
  budget.charge(work_per_call);
  if (result != kSatisfiable && result != kUnsatisfiable) {
    throw LimitReached(budget.reached().value_or(Limit::Work));
  }
  return result == kSatisfiable;
}

bool SatSolver::value(Lit literal) const {
  const bool positive = cadical_->solver->val(std::abs(literal)) > 0;
  return positive == (literal > 0);
}

bool SatSolver::failed(Lit assumption) const { return cadical_->solver->failed(assumption); }

}  // namespace ltlsplit::core
