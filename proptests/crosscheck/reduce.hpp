// Shrinks a question against the tool that gets it wrong.
//
// Idea: each try costs a run of the tool, and the careful shrinker has many candidates for a large
// formula. So cut coarsely first: whole runs of conjuncts, then subformulas from the top down.
//
// Guarantee: the tool has shown the same kind of fault on the result. The effort is bounded.
//
// Tests: tests/program/test_crosscheck.py.
#pragma once

#include "proptests/crosscheck/judge.hpp"
#include "proptests/crosscheck/questions.hpp"

namespace ltlsplit::core {

struct Case {
  Specification question;
  Finding finding;
  /// The formula before it was shrunk.
  Formula original;
};

/// Tells `improved` of each smaller case. At Ctrl-C it returns the smallest so far.
Case reduce(Case start, const Judge& judge, const std::function<void(const Case&)>& improved);

}  // namespace ltlsplit::core
