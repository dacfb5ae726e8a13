// The formula-level independence test.
//
// Idea: V is dependent exactly when φ_V & φ_V̄ & !φ has a model (Corollary 1).
//
// Guarantee: "independent" is the model checker's proof; "dependent" comes with three traces that
// the evaluator has checked.
//
// Source: the paper's Definition 4 and Corollary 1. Tests: the property "corollary-1".
#pragma once

#include <optional>

#include "automata/model_checker.hpp"
#include "decomp/partition.hpp"

namespace ltlsplit::core {

enum class Independence : std::uint8_t { Independent, Dependent, Unknown };

struct IndependenceResult {
  Independence result = Independence::Unknown;
  std::optional<Dependence> dependence;  ///< If dependent.
  std::string reason;                    ///< If unknown.
};

IndependenceResult test_independence(const Specification& spec, const Variables& V,
                                     ModelChecker& checker, Budget& budget);

}  // namespace ltlsplit::core
