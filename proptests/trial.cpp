#include "proptests/trial.hpp"

#include <algorithm>

#include "decomp/independence.hpp"
#include "ltl/io/text/join.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/word.hpp"
#include "proptests/oracles/shape_set.hpp"

namespace ltlsplit::core {
namespace {

/// Unwinds a property whose status is settled.
struct TrialEnded : std::runtime_error {
  TrialEnded(TrialStatus how, const std::string& reason)
      : std::runtime_error(reason), status(how) {}
  TrialStatus status;
};

}  // namespace

Trial::Trial(const Example& example, Budget& trial_budget)
    : spec(example.spec), budget(trial_budget), random(example.seed), draws_(random.seed()) {
  result_.example = example;
}

TrialResult Trial::run(const Check& check, const Example& example, Budget& budget, bool certify) {
  Trial trial(example, budget);
  trial.certify = certify;
  const auto end = [&](TrialStatus status, const std::string& reason) {
    trial.result_.status = status;
    trial.result_.reason = reason;
  };
  try {
    if (const auto reason = stop_reason([&] { check(trial); }))
      end(TrialStatus::Undecided, *reason);
  } catch (const TrialEnded& ended) {
    end(ended.status, ended.what());
  } catch (const std::exception& error) {
    end(TrialStatus::Broken, error.what());
  }
  return std::move(trial.result_);
}

Variables Trial::recall_or_draw(const std::string& name, const Variables& of,
                                const std::function<Variables()>& draw) {
  auto& sets = result_.example.sets;
  Variables set = within(of, sets.contains(name) ? sets[name] : draw());
  sets[name] = set;
  show(name, set);
  return set;
}

Variables Trial::cut(const std::string& name) {
  return recall_or_draw(name, spec.outputs, [&] {
    return planted().size() > 1 && draws_.one_in(2) ? draws_.pick(planted())
                                                    : random_cut(draws_, spec.outputs);
  });
}

Variables Trial::subset(const std::string& name, const Variables& of) {
  return recall_or_draw(name, of, [&] { return random_subset(draws_, of); });
}

Variables Trial::one_of(const std::string& name, const std::vector<Variables>& candidates) {
  if (!candidates.empty()) {
    const Variables set =
        recall_or_draw(name, spec.variables(), [&] { return draws_.pick(candidates); });
    for (const Variables& candidate : candidates) {
      if (within(spec.variables(), candidate) == set) return candidate;
    }
  }
  throw TrialEnded(result_.status, "");
}

Lasso Trial::lasso(const std::string& name, const Variables& variables, std::size_t max_length) {
  const auto [entry, is_new] = result_.example.lassos.try_emplace(name);
  Lasso& value = entry->second;
  if (is_new) value = random_lasso(draws_, variables, random_shape(draws_, max_length));
  value = restrict_to(value, variables);
  show(name, value);
  return value;
}

// Unrelated random traces never agree on a variable, so their join would be empty. Here each trace
// takes each variable from one of just two lassos.
TraceSet Trial::trace_set(const std::string& name, const Variables& outputs) {
  const Variables all = spec.variables();
  const Lasso alpha = lasso("alpha", all, 4);
  const Lasso beta = lasso("beta", all, 4);
  TraceSet set(spec.inputs, outputs);
  for (std::size_t count = random.between(2, 6); count > 0; --count) {
    const Variables from_alpha = random_subset(random, all);
    set.insert(
        overlay(restrict_to(alpha, from_alpha), restrict_to(beta, without(all, from_alpha))));
  }
  show(name, joined(set.traces(), ",  ", short_word));
  return set;
}

Shape Trial::shape() {
  // A lasso without variables is a shape, and shrinks like one.
  const Shape drawn = lasso("shape", {}, std::max<std::size_t>(longest_listable(spec), 1)).shape();
  show("shape",
       "prefix " + std::to_string(drawn.prefix) + ", cycle " + std::to_string(drawn.cycle));
  return drawn;
}

std::optional<Lasso> Trial::model(Formula f) {
  Answer answer = decided(checker.check(f, budget));
  if (answer.verdict == Verdict::Unsatisfiable) return std::nullopt;
  return std::move(answer.model);
}

bool Trial::independent(const Variables& V) {
  if (const auto known = independence_.find(V); known != independence_.end()) return known->second;
  const IndependenceResult tested = test_independence(spec, V, checker, budget);
  if (tested.result == Independence::Unknown) give_up(tested.reason);
  return independence_[V] = tested.result == Independence::Independent;
}

Partition Trial::finest() {
  return finest_partition(spec.outputs, [&](const Variables& V) { return independent(V); });
}

Answer Trial::decided(Answer answer) const {
  if (answer.verdict == Verdict::Unknown) give_up(answer.reason);
  return answer;
}

Decomposition Trial::decided(Decomposition decomposition) const {
  if (!decomposition.stopped.empty()) give_up(decomposition.stopped);
  return decomposition;
}

void Trial::give_up(const std::string& reason) const { throw GaveUp(reason); }

void Trial::expect(bool conclusion, const std::string& otherwise) {
  if (!conclusion) throw TrialEnded(TrialStatus::Failed, otherwise);
  result_.status = TrialStatus::Held;
}

void Trial::show(const std::string& name, const std::string& text) {
  std::erase_if(result_.facts, [&](const auto& fact) { return fact.first == name; });
  result_.facts.emplace_back(name, text);
}

void Trial::show(const std::string& name, Formula f) { show(name, to_string(f)); }

void Trial::show(const std::string& name, const Variables& set) { show(name, in_braces(set)); }

void Trial::show(const std::string& name, const Partition& partition) {
  show(name, joined(partition, " ", [](const Variables& block) { return in_braces(block); }));
}

void Trial::show(const std::string& name, const Lasso& lasso) { show(name, short_word(lasso)); }

void Trial::show(const Dependence& dependence) {
  show("left model", dependence.left);
  show("right model", dependence.right);
  show("their join", dependence.join);
}

}  // namespace ltlsplit::core
