// A model checker that is another program, as NuSMV is in the paper.
//
// Guarantee: "satisfiable" comes with a lasso that our evaluator has accepted. "Unsatisfiable" is
// the program's word. Whatever else happens is "unknown", with a reason that names the program.
#pragma once

#include "apps/cli/outside/solvers.hpp"

namespace ltlsplit::cli {

class OutsideChecker final : public ModelChecker {
 public:
  explicit OutsideChecker(const Solver& solver) : solver_(solver) {}

 private:
  Answer search(Formula f, Budget& budget) override;
  Answer gave_up(const std::string& what_happened) const;

  const Solver& solver_;
};

}  // namespace ltlsplit::cli
