// Replays a given run of DC or NDC.
//
// Idea: the algorithms leave two things open: which output is chosen, and which counterexample
// the model checker returns. Whether DC misses a split depends on both, so a script fixes them.
//
// Guarantee: a script cannot change a verdict. A trace is used only if the evaluator finds it a
// counterexample, and "valid" always comes from a real model checker.
//
// Tests: tests/decomp/paper_examples_test.cpp.
#pragma once

#include "decomp/observer.hpp"

namespace ltlsplit::core {

/// Answers the queries that are not valid with the given traces, in order. Valid queries, the
/// check that φ is satisfiable, and everything after the last trace go to `fallback`.
class ScriptedChecker final : public ModelChecker {
 public:
  ScriptedChecker(Formula phi, std::vector<Lasso> traces, ModelChecker& fallback)
      : phi_(phi), traces_(std::move(traces)), fallback_(fallback) {}

  std::uint64_t states() const override { return fallback_.states(); }
  /// After the run. Throws InputError if a trace is left over.
  void check_all_used() const;

 private:
  /// Throws InputError if the query has counterexamples and the next trace is none of them.
  Answer search(Formula f, Budget& budget) override;

  Formula phi_;
  std::vector<Lasso> traces_;
  ModelChecker& fallback_;
  std::size_t used_ = 0;
  /// Why the next trace did not fit the first query that it was offered to.
  std::string first_refusal_;
};

/// Makes the given choices in order, and then takes the first candidate. A choice among one
/// candidate may be left out.
class ScriptedChooser final : public Chooser {
 public:
  explicit ScriptedChooser(Variables choices) : choices_(std::move(choices)) {}

  /// Throws InputError if the next choice is no candidate.
  Formula choose(const Variables& candidates) override;
  /// After the run. Throws InputError if a choice is left over.
  void check_all_used() const;

 private:
  Variables choices_;
  std::size_t used_ = 0;
};

}  // namespace ltlsplit::core
