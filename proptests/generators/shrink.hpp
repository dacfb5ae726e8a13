// Making a counterexample small enough to check on paper.
//
// Idea: list the slightly simpler values, simplest first, and move to the first that still fails.
//
// Guarantee: the result fails if the start did, and none of its simpler neighbours does. Every
// step lowers a measure, so shrinking ends. To stop it early, let `still_fails` say false.
//
// Source: the shrinking of the QuickCheck library. Tests: tests/proptests/traces_test.cpp.
#pragma once

#include <algorithm>
#include <vector>

#include "ltl/simpler_lassos.hpp"
#include "ltl/specification.hpp"

namespace ltlsplit::core {

/// The operators in the formula as it is written, so a shared subformula counts each time.
std::size_t count_operators(Formula f);

/// With a subformula replaced by an operand, a constant, a variable or a plainer operator.
std::vector<Formula> simpler(Formula f);
/// With a simpler formula, or without one of the variables. The last output stays.
std::vector<Specification> simpler(const Specification& spec);

/// For any type that has `simpler`.
template <class T, class Predicate>
T shrink(T failing, Predicate still_fails) {
  while (true) {
    std::vector<T> candidates = simpler(failing);
    const auto found = std::find_if(candidates.begin(), candidates.end(), std::ref(still_fails));
    if (found == candidates.end()) return failing;
    failing = std::move(*found);
  }
}

}  // namespace ltlsplit::core
