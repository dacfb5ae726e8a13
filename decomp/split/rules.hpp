// Clauses, written as a person would write them: "if this, then that output".
#pragma once

#include "decomp/split/consecutive_steps.hpp"

namespace ltlsplit::core {

struct Rule {
  /// The conclusion is due if one of these holds.
  std::vector<Valuation> cases;
  Formula conclusion;
  /// The rule looks at no step before this one, and the conclusion is seen from there.
  std::size_t first_step = 0;
  bool always = false;

  Statement statement() const;
  /// Whether the two can be written as one, with the cases of both.
  bool concludes_as(const Rule& other) const;
};

/// The rule that the values never hold together. It concludes about their latest outputs.
Rule rule_against(FormulaStore& store, const Valuation& values, bool always, const Groups& groups);

/// The disjunction, seen from step `from`, with what all cases share taken out.
Formula any_of_cases(FormulaStore& store, const std::vector<Valuation>& cases,
                     std::size_t from = 0);

}  // namespace ltlsplit::core
