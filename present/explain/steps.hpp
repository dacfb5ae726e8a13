// A run of DC or NDC, recorded as one step for each query.
//
// The steps are made from the observer's events alone, so they cannot drift from the algorithm.
//
// Tests: tests/program/test_explain.py.
#pragma once

#include <optional>

#include "decomp/algorithm.hpp"

namespace ltlsplit::core {

struct RecordedStep {
  enum class Kind : std::uint8_t {
    Precondition,  ///< Is φ satisfiable?
    Test,          ///< Is V independent?
    Bind,          ///< The same, with some outputs bound to their copies.
  };

  const char* kind_name() const {
    return kind == Kind::Bind ? "bind" : kind == Kind::Test ? "test" : "precondition";
  }

  Kind kind = Kind::Precondition;
  /// What was chosen just before the query, if anything, and from which outputs.
  Formula chosen;
  Variables candidates;
  ValidityQuery query;
  Answer answer;
  /// For a counterexample: the outputs outside V that differ from their copies, and its traces.
  Variables differing;
  std::optional<Dependence> dependence;
  /// What the answer added to V.
  Variables added;
  /// The clusters that were finished before the query.
  Partition finished;

  bool has_trace() const { return answer.verdict == Verdict::Satisfiable; }
};

struct Explanation {
  Algorithm algorithm = Algorithm::Ndc;
  std::vector<RecordedStep> steps;
  Decomposition result;
};

/// Runs DC or NDC; the environment's observer is not used. Before each query after the first,
/// `so_far` gets the steps that are complete.
Explanation record_run(const Specification& spec, Algorithm algorithm, Environment environment,
                       const std::function<void(const Explanation&)>& so_far = {});

/// Runs the other of DC and NDC. It starts its clusters where `first` did and gets the same
/// answers to the same queries, so the runs differ only where the algorithms do.
Explanation record_other_run(const Specification& spec, const Explanation& first,
                             ModelChecker& checker, Budget& budget);

/// How many steps the two runs have in common, from the start.
std::size_t common_steps(const Explanation& a, const Explanation& b);

}  // namespace ltlsplit::core
