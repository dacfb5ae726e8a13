#include "proptests/properties/adversary.hpp"

#include "ltl/evaluate.hpp"

namespace ltlsplit::core {
namespace {

/// Another model near this one: flips random values as long as the formula stays true.
Lasso nearby_model(Random& random, Lasso model, Formula f, Budget& budget) {
  const Variables variables = variables_of(f);
  const Subformulas formula(f);
  if (random.one_in(3)) model = reshape(model, {model.loop + 1, model.shape().cycle});
  for (std::size_t flips = variables.size() * model.letters.size(); flips > 0; --flips) {
    budget.spend(model.letters.size());
    Letter& letter = model.letters[random.below(model.letters.size())];
    const Formula v = random.pick(variables);
    const bool before = is_true(letter, v);
    assign(letter, v, !before);
    if (!satisfies(model, formula)) assign(letter, v, before);
  }
  return shortest(std::move(model));
}

class Adversary final : public ModelChecker, public Chooser {
 public:
  explicit Adversary(Trial& trial) : trial_(trial) {}

  Formula choose(const Variables& candidates) override { return trial_.random.pick(candidates); }

 private:
  Answer search(Formula f, Budget& budget) override {
    Answer answer = trial_.checker.check(f, budget);
    if (answer.verdict != Verdict::Satisfiable) return answer;
    return Answer::satisfiable(nearby_model(trial_.random, std::move(answer.model), f, budget));
  }

  Trial& trial_;
};

}  // namespace

std::optional<Lasso> random_model(Trial& trial, Formula f) {
  std::optional<Lasso> model = trial.model(f);
  if (!model) return std::nullopt;
  return nearby_model(trial.random, std::move(*model), f, trial.budget);
}

Decomposition run_at_random(Trial& trial, PaperMethod method, Observer* observer) {
  Adversary adversary(trial);
  return trial.decided(method(trial.spec, {adversary, trial.budget, observer, &adversary}));
}

}  // namespace ltlsplit::core
