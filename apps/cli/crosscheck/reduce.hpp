// Shrinks a question against the tool that gets it wrong.
//
// Idea: each try costs a run of the tool, and the careful shrinker has many candidates for a large
// formula. So cut coarsely first: whole runs of conjuncts, then subformulas from the top down.
//
// Guarantee: the tool has shown the same kind of fault on the result. The effort is bounded.
#pragma once

#include "apps/cli/crosscheck/judge.hpp"
#include "apps/cli/crosscheck/questions.hpp"

namespace ltlsplit::cli {

struct Case {
  Specification question;
  Finding finding;
};

/// Tells `improved` of each smaller case. At Ctrl-C it returns the smallest so far.
Case reduce(Case start, const Judge& judge, Role role, const Allowance& allowance,
            const std::function<void(const Case&)>& improved);

}  // namespace ltlsplit::cli
