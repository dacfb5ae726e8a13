// The reference engine: build the tableau, look for an accepting component, cut a lasso from it.
// It uses no SAT solver and no shortcut of the fast engine, which it is there to judge.
//
// Guarantee: given enough budget, it finds a model if there is one, and otherwise says so.
//
// Source: Vardi and Wolper, "An automata-theoretic approach to automatic program verification"
// (1986). Tests: tests/automata/engines_test.cpp; the property "satisfiability".
#pragma once

#include "automata/model_checker.hpp"

namespace ltlsplit::core {

class ReferenceChecker final : public ModelChecker {
 public:
  std::uint64_t states() const override { return states_; }

 private:
  Answer search(Formula f, Budget& budget) override;

  std::uint64_t states_ = 0;
};

}  // namespace ltlsplit::core
