// One trial of crosscheck: ask the tool the questions, and shrink the first that it gets wrong.
//
// Idea: each try costs a run of the tool, and the careful shrinker has many candidates for a large
// formula. So cut coarsely first: whole runs of conjuncts, then subformulas from the top down.
//
// Guarantee: the tool has shown the same kind of fault on the result. The effort is bounded.
//
// Tests: tests/program/test_crosscheck.py.
#pragma once

#include "proptests/crosscheck/questions.hpp"

namespace ltlsplit::core {

struct Case {
  Specification question;
  Finding finding;
  /// The formula before it was shrunk.
  Formula original;
  /// If no trace shows that we are right, and the caller has made one.
  std::string certificate = {};
};

/// The question on which the tool fares worst. `found` hears of a fault, and of each smaller
/// question that shows it. At Ctrl-C, shrinking ends with the smallest so far.
Case run_trial(const Questions& questions, const Judge& judge,
               const std::function<void(const Case&)>& found);

}  // namespace ltlsplit::core
