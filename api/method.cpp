#include "api/method.hpp"

#include "api/fallback.hpp"
#include "api/memory.hpp"
#include "api/sat_based.hpp"
#include "automata/reference_checker.hpp"
#include "ltl/errors.hpp"

namespace ltlsplit::core {
namespace {

Limits with_half_the_time(Limits limits) {
  if (limits.deadline) *limits.deadline -= (*limits.deadline - Clock::now()) / 2;
  return limits;
}

}  // namespace

Limits LimitOptions::start(const std::atomic<bool>* interrupt) const {
  return limits_from_now(std::optional<std::chrono::duration<double>>(timeout), memory_mib,
                         interrupt, resident_bytes);
}

Method::Method(const MethodOptions& options) : outside_checker_(options.outside_checker) {
  const bool asks_for_auto = options.algorithm == Algorithm::Auto;
  const bool paper_only = outside_checker_ || options.engine == Engine::Reference;
  if (asks_for_auto && paper_only) {
    throw InputError(
        std::string("--algorithm auto needs the fast engine; use --algorithm ndc with ") +
        (outside_checker_ ? "--checker" : "--engine reference"));
  }
  if (outside_checker_ && options.engine) {
    throw InputError("--engine and --checker both say who decides a query; give one");
  }
  const bool paper = paper_only || options.paper_by_default || !has_sat_based_code();
  algorithm_ = options.algorithm.value_or(paper ? Algorithm::Ndc : Algorithm::Auto);
  engine_ = options.engine.value_or(paper && !asks_for_auto ? Engine::Reference : Engine::Fast);
  if (engine_ == Engine::Fast) sat_based("the fast engine");
  may_fall_back_ =
      options.may_fall_back && engine_ == Engine::Reference && !paper_only && has_sat_based_code();
}

std::unique_ptr<ModelChecker> Method::make_checker(bool keeps_trails) const {
  if (outside_checker_) return outside_checker_();
  if (may_fall_back_) return std::make_unique<FallbackChecker>();
  if (engine_ == Engine::Reference) return std::make_unique<ReferenceChecker>();
  return sat_based("the fast engine").make_checker(keeps_trails);
}

void Method::require_finest() const {
  if (algorithm_ == Algorithm::Dc) {
    throw InputError("DC cannot tell whether a partition is the finest; use --algorithm ndc");
  }
}

Call::Call(const Method& method, Budget& budget, bool for_certificate)
    : method_(method),
      checker_(method.make_checker(for_certificate)),
      fallback_(dynamic_cast<FallbackChecker*>(checker_.get())),
      whole_budget_(budget),
      budget_(for_certificate ? first_half_.emplace(with_half_the_time(budget.limits())) : budget) {
  if (for_certificate && !method.is_fast_engine()) {
    fast_checker_ = sat_based("a certificate").make_checker(true);
  }
}

Environment Call::environment_for_certificate() {
  return {fast_checker_ ? *fast_checker_ : *checker_, whole_budget_};
}

bool Call::fell_back() const { return fallback_ != nullptr && fallback_->fell_back(); }

void Call::expect_run_on(const Specification& spec) {
  if (fallback_ != nullptr) fallback_->expect_run_on(spec);
}

Decomposition Call::decompose(const Specification& spec, Observer* observer) {
  const Environment observed{*checker_, budget_, observer};
  if (algorithm() == Algorithm::Auto) {
    Decomposition result = sat_based("auto").decompose(spec, observed);
    if (first_half_) default_run_ = result;
    return result;
  }
  expect_run_on(spec);
  Phase phase{"tableau", checker_->queries(), checker_->states()};
  Decomposition result;
  {
    const Meter meter(phase, budget_);
    result = algorithm() == Algorithm::Dc ? dc(spec, observed) : ndc(spec, observed);
  }
  phase.queries = checker_->queries() - phase.queries;
  phase.states = checker_->states() - phase.states;
  result.phases = {phase};
  return result;
}

IndependenceResult Call::is_independent(const Specification& spec, const Variables& V) {
  if (algorithm() == Algorithm::Auto) return sat_based("auto").test(spec, V, *checker_, budget_);
  return test_independence(spec, V, *checker_, budget_);
}

Verification Call::verify(const Specification& spec, const Partition& partition) {
  method_.require_finest();
  expect_run_on(spec);
  return verify_partition(
      partition, [&](const Variables& V) { return is_independent(spec, V); },
      [&] { return decompose(spec); });
}

}  // namespace ltlsplit::core
