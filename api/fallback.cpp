#include "api/fallback.hpp"

#include "api/sat_based.hpp"
#include "decomp/projection.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::uint64_t kReferenceAllowance = 4'000'000;

/// The reference engine works on sets of subformulas, so its steps are dearer in a large formula.
std::uint64_t price_of_a_step(Formula f) {
  constexpr std::size_t kSubformulasPerUnit = 128;
  return 1 + Subformulas(f).size() / kSubformulasPerUnit;
}

}  // namespace

void FallbackChecker::forget(Formula f) {
  if (fast_) fast_->forget(f);
}

std::uint64_t FallbackChecker::states() const {
  return reference_.states() + (fast_ ? fast_->states() : 0);
}

Answer FallbackChecker::search(Formula f, Budget& budget) {
  if (!fast_) {
    const std::uint64_t price = price_of_a_step(f);
    Budget share(budget, (kReferenceAllowance - reference_spent_) / price);
    Answer answer = reference_.check(f, share);
    reference_spent_ = std::min(kReferenceAllowance, reference_spent_ + price * share.spent());
    if (answer.verdict != Verdict::Unknown) return answer;
    budget.check();
    fast_ = sat_based("the fast engine").make_checker(false);
  }
  if (expected_ && f != expected_->formula && decomposed_ != expected_->formula)
    prove_blocks(*expected_, budget);
  return refuted_.contains(f) ? Answer::unsatisfiable() : fast_->check(f, budget);
}

void FallbackChecker::prove_blocks(const Specification& spec, Budget& budget) {
  decomposed_ = spec.formula;
  const Projections phi(spec);
  // Its sets are independent even if it stops early.
  for (const Block& block : sat_based("auto").decompose(spec, {*fast_, budget}).blocks) {
    budget.check();
    refuted_.insert(!phi.independence_formula(block.outputs));
  }
}

}  // namespace ltlsplit::core
