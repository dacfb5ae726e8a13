#include "present/explain/steps.hpp"

#include <algorithm>
#include <utility>

#include "decomp/projection.hpp"

namespace ltlsplit::core {
namespace {

class StepRecorder final : public Observer {
 public:
  StepRecorder(const Specification& spec, Explanation& explanation,
               const std::function<void(const Explanation&)>& so_far)
      : phi_(spec), explanation_(explanation), so_far_(so_far) {}

 private:
  void satisfiability_checked(const Answer& answer) override {
    explanation_.steps.emplace_back().answer = answer;
  }

  void cluster_started(Formula x, const Variables& R) override { record_choice(x, R); }
  void variable_bound(Formula z, const Variables& Z) override { record_choice(z, Z); }

  void validity_checked(const ValidityQuery& query, const Answer& answer) override {
    RecordedStep step = std::exchange(next_, {});
    step.kind = query.bound.empty() ? RecordedStep::Kind::Test : RecordedStep::Kind::Bind;
    step.query = query;
    step.answer = answer;
    step.finished = finished_;
    if (step.has_trace()) {
      step.differing = phi_.differing(answer.model, phi_.complement(query.V));
      step.dependence = phi_.dependence(query.V, answer.model);
    }
    explanation_.steps.push_back(std::move(step));
  }

  void cluster_grown(const Variables& D, const Variables& /*V*/) override {
    explanation_.steps.back().added = D;
    report();
  }

  void cluster_finished(const Variables& V) override { finished_.push_back(V); }
  void progressed(const Decomposition& so_far) override { explanation_.result = so_far; }

  void record_choice(Formula chosen, const Variables& candidates) {
    next_.chosen = chosen;
    next_.candidates = candidates;
    report();
  }

  void report() const {
    if (so_far_) so_far_(explanation_);
  }

  const Projections phi_;
  Explanation& explanation_;
  const std::function<void(const Explanation&)>& so_far_;
  RecordedStep next_;
  Partition finished_;
};

/// Answers and chooses as an earlier run did, wherever that run met the same question.
class EarlierRun final : public ModelChecker, public Chooser {
 public:
  EarlierRun(Formula phi, const std::vector<RecordedStep>& steps, ModelChecker& fallback)
      : phi_(phi), steps_(steps), fallback_(fallback) {}

  Formula choose(const Variables& candidates) override {
    for (const RecordedStep& step : steps_) {
      if (step.kind == RecordedStep::Kind::Test && step.candidates == candidates)
        return step.chosen;
    }
    return candidates.front();
  }

 private:
  Answer search(Formula f, Budget& budget) override {
    for (const RecordedStep& step : steps_) {
      const Formula asked =
          step.kind == RecordedStep::Kind::Precondition ? phi_ : !step.query.formula;
      if (asked == f) return step.answer;
    }
    return fallback_.check(f, budget);
  }

  Formula phi_;
  const std::vector<RecordedStep>& steps_;
  ModelChecker& fallback_;
};

}  // namespace

Explanation record_run(const Specification& spec, Algorithm algorithm, Environment environment,
                       const std::function<void(const Explanation&)>& so_far) {
  Explanation explanation{algorithm, {}, make_decomposition(spec, Status::Independent, {})};
  StepRecorder recorder(spec, explanation, so_far);
  environment.observer = &recorder;
  explanation.result = algorithm == Algorithm::Dc ? dc(spec, environment) : ndc(spec, environment);
  return explanation;
}

Explanation record_other_run(const Specification& spec, const Explanation& first,
                             ModelChecker& checker, Budget& budget) {
  EarlierRun earlier(spec.formula, first.steps, checker);
  return record_run(spec, first.algorithm == Algorithm::Dc ? Algorithm::Ndc : Algorithm::Dc,
                    {earlier, budget, nullptr, &earlier});
}

std::size_t common_steps(const Explanation& a, const Explanation& b) {
  const auto same = [](const RecordedStep& x, const RecordedStep& y) {
    return x.query.formula == y.query.formula && x.added == y.added;
  };
  return static_cast<std::size_t>(std::ranges::mismatch(a.steps, b.steps, same).in1 -
                                  a.steps.begin());
}

}  // namespace ltlsplit::core
