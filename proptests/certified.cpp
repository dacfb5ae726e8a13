#include "proptests/certified.hpp"

#include <sstream>

#include "automata/fast/fast_checker.hpp"
#include "ltl/errors.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {
namespace {

class CertifiedChecker final : public ModelChecker {
 public:
  explicit CertifiedChecker(std::unique_ptr<ModelChecker> checker) : checker_(std::move(checker)) {}

  void forget(Formula f) override { checker_->forget(f); }
  std::uint64_t states() const override { return checker_->states(); }

 private:
  Answer search(Formula f, Budget& budget) override {
    variables_ = union_of(std::move(variables_), variables_of(f));
    Answer answer = checker_->check(f, budget);
    if (answer.verdict != Verdict::Unsatisfiable) return answer;
    FastChecker second({}, true);
    ModelChecker& with_trail = checker_->refutation_of(f) != nullptr ? *checker_ : second;
    Budget uncounted(budget.limits());
    const auto claim =
        certified_verdict({f, variables_, {}}, NoModel{}, {with_trail, uncounted}).claim;
    self_check(claim == check::Claim::Unsat, "a refutation's certificate proves something else");
    return answer;
  }

  std::unique_ptr<ModelChecker> checker_;
  /// Of all queries so far, since a refutation may rest on what an earlier one has learnt.
  Variables variables_;
};

}  // namespace

check::Verdict certified_verdict(const Specification& spec, const Assertion& assertion,
                                 const Environment& environment) {
  std::istringstream certificate(write_certificate(spec, assertion, environment));
  return check::check({names_in(spec.inputs), names_in(spec.outputs), to_string(spec.formula)},
                      certificate);
}

std::unique_ptr<ModelChecker> with_certified_refutations(std::unique_ptr<ModelChecker> checker) {
  return std::make_unique<CertifiedChecker>(std::move(checker));
}

std::unique_ptr<ModelChecker> fast_checker_for(const Trial& trial, const Techniques& techniques) {
  auto checker = std::make_unique<FastChecker>(techniques, trial.certify);
  if (trial.certify) return with_certified_refutations(std::move(checker));
  return checker;
}

}  // namespace ltlsplit::core
