// Runs the trials of a property, counts them and shrinks what fails.
//
// Guarantee: a trial depends only on the seed, the property's name and the trial's number. So the
// findings do not depend on the number of threads, and any trial can be repeated alone.
//
// Tests: tests/proptests/runner_test.cpp.
#pragma once

#include "proptests/property.hpp"

namespace ltlsplit::core {

/// Calls `work` once on each of up to `threads` threads, waits for all, and passes on an exception.
using RunOnThreads = std::function<void(std::uint64_t threads, const std::function<void()>& work)>;

struct RunOptions {
  std::uint64_t seed = 1;
  std::uint64_t trials = 200;
  std::uint64_t first_trial = 1;
  /// For each trial.
  std::uint64_t work = 2'000'000;
  std::uint64_t threads = 1;
  Limits limits;
  /// As in Trial.
  bool certify = false;
  /// The library starts no thread itself.
  RunOnThreads run_on_threads = [](std::uint64_t, const std::function<void()>& work) { work(); };
};

/// All text, so that it outlives the example's store.
struct Counterexample {
  std::uint64_t trial = 0;
  std::vector<std::string> inputs;
  std::vector<std::string> outputs;
  std::string formula;
  std::size_t operators = 0;
  Facts facts;
  std::string reason;
  /// It shows a failed self-check, not a false claim.
  bool broken = false;
};

struct Findings {
  std::uint64_t trials = 0;
  /// Decided, and the hypothesis held.
  std::uint64_t nonvacuous = 0;
  std::uint64_t failed = 0;
  std::uint64_t undecided = 0;
  /// The first few.
  std::vector<std::uint64_t> undecided_trials;
  std::map<std::string, std::uint64_t> tags;
  std::optional<Counterexample> counterexample;
  /// Why the run ended early; empty if it did not.
  std::string stopped;
};

/// A property that should hold ends at its first failure, and any ends at a failed self-check.
/// `progressed` hears what is known after every few trials.
Findings run_property(const Property& property, const RunOptions& options,
                      const std::function<void(const Findings&)>& progressed = {});

Counterexample counterexample_of(const TrialResult& result, std::uint64_t trial);
/// Aligned lines, each of which starts with `indent`.
std::string counterexample_text(const Counterexample& counterexample, const std::string& indent);

}  // namespace ltlsplit::core
