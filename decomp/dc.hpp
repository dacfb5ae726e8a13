// DC and NDC, the paper's Algorithms 1 and 2.
//
// Idea: grow a set V from one output until the model checker finds it independent. Each
// counterexample names outputs to add. DC adds all that differ from their primed copies
// (ParseTrace). NDC binds them to their copies one by one, and adds only the one whose bind
// removes the last counterexample (NewParseTrace).
//
// Guarantee: the clusters are a partition of the outputs into independent sets. Those of NDC are
// minimal (Theorem 1), whatever is chosen. If the model checker gives up, the finished clusters
// and the rest still are independent sets.
//
// One repair: as printed, ParseTrace may name an output of a finished cluster, and the clusters
// then overlap. Here it names only remaining outputs. One of those always differs, because the
// finished clusters together are independent.
//
// Tests: tests/decomp/paper_examples_test.cpp; the properties "theorem-1" and "dc-is-sound".
#pragma once

#include "decomp/observer.hpp"

namespace ltlsplit::core {

/// What a run of DC or NDC works with. The observer and the chooser are optional.
struct Environment {
  ModelChecker& checker;
  Budget& budget;
  Observer* observer = nullptr;
  Chooser* chooser = nullptr;
};

/// ModelChecker::check_within, for a question that is asked only once.
Answer ask_within(Formula f, std::uint64_t work, const Environment& environment);

Decomposition dc(const Specification& spec, const Environment& environment);
Decomposition ndc(const Specification& spec, const Environment& environment);

}  // namespace ltlsplit::core
