// The reference engine for as long as it copes, and from then on the fast one.
//
// Idea: the reference engine gets one allowance of work for all queries. Once that is spent, the
// dearest queries that remain are NDC's proofs that its finished sets are independent. The default
// algorithm proves the same with smaller queries, so it is run once to answer those.
//
// Guarantee: every verdict is proved. Time plays no part, so a run can be repeated.
//
// Tests: tests/program/test_explain.py.
#pragma once

#include <memory>
#include <unordered_set>

#include "automata/reference_checker.hpp"
#include "ltl/specification.hpp"

namespace ltlsplit::core {

/// Needs the SAT-based code, once it falls back.
class FallbackChecker final : public ModelChecker {
 public:
  bool fell_back() const { return fast_ != nullptr; }
  /// Says whose independence queries are to come.
  void expect_run_on(const Specification& spec) { expected_ = spec; }

  void forget(Formula f) override;
  std::uint64_t states() const override;

 private:
  Answer search(Formula f, Budget& budget) override;
  void prove_blocks(const Specification& spec, Budget& budget);

  ReferenceChecker reference_;
  std::uint64_t reference_spent_ = 0;
  std::unique_ptr<ModelChecker> fast_;
  std::optional<Specification> expected_;
  /// The specification whose blocks are proved, and their queries.
  Formula decomposed_;
  std::unordered_set<Formula> refuted_;
};

}  // namespace ltlsplit::core
