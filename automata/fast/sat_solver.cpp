#include "automata/fast/sat_solver.hpp"

#include <cadical.hpp>
#include <new>

namespace ltlsplit::core {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;

/// Counts the conflicts of one call as work, and ends the call when the budget runs out.
class ConflictMeter final : public CaDiCaL::Terminator, public CaDiCaL::Learner {
 public:
  ConflictMeter(Budget& budget, std::uint64_t work_per_conflict, std::vector<Lits>* learnt)
      : budget_(budget), work_per_conflict_(work_per_conflict), learnt_(learnt) {}

  bool terminate() override {
    return ++steps_ % budget_.work_between_looks() == 0 && budget_.reached();
  }
  bool learning(int /*size*/) override {
    budget_.charge(work_per_conflict_);
    if (learnt_ != nullptr) learnt_->emplace_back();
    return learnt_ != nullptr;
  }
  void learn(int literal) override {
    if (literal != 0) learnt_->back().push_back(literal);
  }

 private:
  Budget& budget_;
  std::uint64_t work_per_conflict_;
  std::vector<Lits>* learnt_;
  std::uint64_t steps_ = 0;
};

/// Version 3 renamed `reserve`.
template <class Solver>
void declare_variables(Solver& solver, int count) {
  if (solver.vars() >= count) return;
  if constexpr (requires { solver.resize(count); }) {
    solver.resize(count);
  } else {
    solver.reserve(count);
  }
}

}  // namespace

/// If memory runs out inside CaDiCaL, not even its destructor is safe: the solver is abandoned.
template <class Call>
auto SatSolver::guarded(Call call) const {
  if (!cadical_) throw std::bad_alloc();
  try {
    return call(*cadical_);
  } catch (const std::bad_alloc&) {
    [[maybe_unused]] const CaDiCaL::Solver* abandoned = cadical_.release();
    throw;
  }
}

SatSolver::SatSolver(std::vector<Lits>* learnt)
    : cadical_(std::make_unique<CaDiCaL::Solver>()), learnt_(learnt) {
  if (learnt != nullptr) {
    // These derive clauses without telling the learner.
    cadical_->configure("plain");
    for (const char* option : {"otfs", "preprocesslight"}) cadical_->set(option, 0);
  }
  // We ask many easy questions. Eliminated variables would have to be restored for each, and the
  // profiler would read the process clock. `factor` would add variables whose numbers are ours.
  // A version ignores the options that it does not have.
  for (const char* option :
       {"elim", "lucky", "walk", "profile", "phase", "rephase", "factor", "terminateint"}) {
    cadical_->set(option, 0);
  }
  cadical_->set("quiet", 1);
  cadical_->set("realtime", 1);
  add_clause({kTrue});
}

SatSolver::~SatSolver() = default;

void SatSolver::prefer(Lit literal) {
  guarded([&](CaDiCaL::Solver& solver) {
    // CaDiCaL ignores the phase of a variable that it has not met.
    solver.freeze(literal);
    solver.phase(literal);
  });
}

void SatSolver::add_clause(std::span<const Lit> clause) {
  guarded([&](CaDiCaL::Solver& solver) {
    for (const Lit literal : clause) solver.add(literal);
    solver.add(0);
  });
}

bool SatSolver::solve(const Lits& assumptions, Budget& budget, const Lits& extra_clause) {
  budget.check();
  // A call assigns every variable, and a conflict undoes a part of them.
  const auto work_per_call = static_cast<std::uint64_t>(1 + variables_ / 64);
  ConflictMeter meter(budget, 2 + work_per_call / 16, learnt_);
  const int result = guarded([&](CaDiCaL::Solver& solver) {
    declare_variables(solver, variables_);
    for (const Lit literal : assumptions) solver.assume(literal);
    for (const Lit literal : extra_clause) solver.constrain(literal);
    if (!extra_clause.empty()) solver.constrain(0);
    solver.connect_terminator(&meter);
    solver.connect_learner(&meter);
    const int status = solver.solve();
    solver.disconnect_terminator();
    solver.disconnect_learner();
    // Version 1.5.3 keeps the constraint of an interrupted call for the next one.
    if (status != kSatisfiable && status != kUnsatisfiable) solver.reset_constraint();
    return status;
  });
  budget.charge(work_per_call);
  if (result != kSatisfiable && result != kUnsatisfiable) {
    throw LimitReached(budget.reached().value_or(Limit::Work));
  }
  return result == kSatisfiable;
}

bool SatSolver::value(Lit literal) const {
  // Versions differ in what they say of a negative literal.
  const int value = guarded([&](CaDiCaL::Solver& solver) { return solver.val(std::abs(literal)); });
  return (value > 0) == (literal > 0);
}

bool SatSolver::failed(Lit assumption) const {
  return guarded([&](CaDiCaL::Solver& solver) { return solver.failed(assumption); });
}

}  // namespace ltlsplit::core
