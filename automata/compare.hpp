// Do two formulas mean the same?
//
// Idea: ask for a model of each that violates the other, and make it small
// (ltl/simpler_lassos.hpp).
//
// Guarantee: a lasso that is given is such a model, even if the other direction stays unknown.
//
// Tests: tests/program/test_compare.py; the property "comparison".
#pragma once

#include "automata/model_checker.hpp"

namespace ltlsplit::core {

struct Comparison {
  /// Stronger: the first implies the second, and not the reverse.
  enum class Result : std::uint8_t { Equivalent, Stronger, Weaker, Incomparable, Unknown };

  Result result = Result::Unknown;
  std::optional<Lasso> only_first = {};
  std::optional<Lasso> only_second = {};
  /// If unknown.
  std::string reason = {};
};

/// Satisfiable unless `a` implies `b`.
inline Formula difference_of(Formula a, Formula b) { return a & !b; }

const char* name_of(Comparison::Result result);

Comparison compare(Formula first, Formula second, ModelChecker& checker, Budget& budget);

}  // namespace ltlsplit::core
