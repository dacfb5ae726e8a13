#include "proptests/runner.hpp"

#include <atomic>

#include "ltl/io/text/join.hpp"
#include "ltl/io/text/printer.hpp"
#include "proptests/generators/shrink.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::size_t kTrialsPerThreadAndBatch = 25;
constexpr std::size_t kUndecidedListed = 10;
/// Shrinking can get stuck, so it starts from several of the smallest failures.
constexpr std::size_t kFailuresShrunk = 3;
constexpr std::size_t kMostShrinkingTrials = 10'000;

class PropertyRun {
 public:
  PropertyRun(const Property& property, const RunOptions& options)
      : property_(property), options_(options), seed_(options.seed) {
    // Properties with one generator should still see different examples.
    for (const char c : property.name) seed_ = trial_seed(seed_, static_cast<unsigned char>(c));
  }

  Findings run(const std::function<void(const Findings&)>& progressed) {
    while (findings_.trials < options_.trials && !settled() && !limit_reached()) {
      for (const std::optional<TrialResult>& result : next_batch()) {
        if (!result || settled()) break;
        record(*result);
      }
      if (progressed) progressed(findings_);
    }
    shrink_failures();
    const bool cut_short = findings_.trials < options_.trials && !settled();
    if (cut_short || findings_.undecided > 0 || findings_.counterexample) {
      if (const auto limit = limit_reached()) findings_.stopped = describe(*limit);
    }
    return findings_;
  }

 private:
  std::optional<Limit> limit_reached() const { return Budget(options_.limits).reached(); }

  bool settled() const {
    return findings_.counterexample &&
           (findings_.counterexample->broken || property_.expected == Expected::Holds);
  }

  TrialResult try_example(const Example& example) const {
    Budget budget(options_.limits, options_.work);
    return Trial::run(property_.check, example, budget, options_.certify);
  }

  TrialResult try_number(std::uint64_t trial) const {
    return try_example(make_example(property_.generator, trial_seed(seed_, trial)));
  }

  /// A result is missing if a limit came first.
  std::vector<std::optional<TrialResult>> next_batch() const {
    std::vector<std::optional<TrialResult>> results(
        std::min(options_.trials - findings_.trials, kTrialsPerThreadAndBatch * options_.threads));
    std::atomic<std::size_t> next = 0;
    options_.run_on_threads(options_.threads, [&] {
      Budget watched(options_.limits);
      for (std::size_t i = next++; i < results.size() && !watched.reached(); i = next++) {
        results[i] = try_number(options_.first_trial + findings_.trials + i);
      }
    });
    return results;
  }

  void record(const TrialResult& result) {
    const std::uint64_t trial = options_.first_trial + findings_.trials++;
    if (result.status == TrialStatus::Undecided) {
      if (++findings_.undecided <= kUndecidedListed) findings_.undecided_trials.push_back(trial);
    }
    if (result.status == TrialStatus::Held || result.status == TrialStatus::Failed) {
      ++findings_.nonvacuous;
      for (const std::string& tag : result.tags) ++findings_.tags[tag];
    }
    if (result.status == TrialStatus::Failed) ++findings_.failed;
    if (result.status == TrialStatus::Broken) {
      failures_.clear();
      findings_.counterexample.reset();
    }
    if (result.status == TrialStatus::Failed || result.status == TrialStatus::Broken) {
      keep_if_smaller(result, trial);
      failures_.emplace(std::pair(count_operators(result.example.spec.formula), trial), result);
      if (failures_.size() > kFailuresShrunk) failures_.erase(std::prev(failures_.end()));
    }
  }

  void keep_if_smaller(const TrialResult& result, std::uint64_t trial, bool also_if_equal = false) {
    const std::size_t operators = count_operators(result.example.spec.formula);
    auto& best = findings_.counterexample;
    if (!best || operators < best->operators || (also_if_equal && operators == best->operators)) {
      best = counterexample_of(result, trial);
    }
  }

  void shrink_failures() {
    for (const auto& entry : failures_) {
      TrialResult smallest = entry.second;
      std::size_t tried = 0;
      shrink(entry.second.example, [&](const Example& candidate) {
        if (++tried > kMostShrinkingTrials) return false;
        TrialResult result = try_example(candidate);
        if (result.status != smallest.status) return false;
        smallest = std::move(result);
        return true;
      });
      keep_if_smaller(smallest, entry.first.second, true);
    }
  }

  const Property& property_;
  const RunOptions& options_;
  std::uint64_t seed_;
  Findings findings_;
  /// By their operators, then their trial.
  std::map<std::pair<std::size_t, std::uint64_t>, TrialResult> failures_;
};

}  // namespace

Findings run_property(const Property& property, const RunOptions& options,
                      const std::function<void(const Findings&)>& progressed) {
  return PropertyRun(property, options).run(progressed);
}

Counterexample counterexample_of(const TrialResult& result, std::uint64_t trial) {
  const Specification& spec = result.example.spec;
  return {trial,
          names_in(spec.inputs),
          names_in(spec.outputs),
          to_string(spec.formula),
          count_operators(spec.formula),
          result.facts,
          result.reason,
          result.status == TrialStatus::Broken};
}

std::string counterexample_text(const Counterexample& counterexample, const std::string& indent) {
  Facts rows{{"formula", counterexample.formula},
             {"inputs", in_braces(counterexample.inputs)},
             {"outputs", in_braces(counterexample.outputs)}};
  rows.insert(rows.end(), counterexample.facts.begin(), counterexample.facts.end());
  rows.emplace_back(counterexample.broken ? "self-check" : "but", counterexample.reason);
  std::size_t width = 0;
  for (const auto& row : rows) width = std::max(width, row.first.size());
  std::string text;
  for (const auto& [name, value] : rows) {
    text.append(indent).append(name).append(width + 2 - name.size(), ' ').append(value) += '\n';
  }
  return text;
}

}  // namespace ltlsplit::core
