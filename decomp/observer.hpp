// What a decomposition tells the outside while it runs, and the choices that it leaves open.
#pragma once

#include "automata/model_checker.hpp"
#include "decomp/partition.hpp"

namespace ltlsplit::core {

/// One call of the paper's CheckValidity.
struct ValidityQuery {
  Variables V;
  Formula phi_V;
  Formula phi_V_bar;
  /// The variables in `binds`, oldest first. Empty outside NewParseTrace.
  Variables bound;
  /// The formula whose validity is asked. The model checker gets its negation.
  Formula formula;
};

/// Hears each step. Line numbers are those of the paper's Algorithms 1 and 2.
class Observer {
 public:
  virtual ~Observer() = default;

  /// The precondition: is φ satisfiable?
  virtual void satisfiability_checked(const Answer& /*answer*/) {}
  /// DC line 3: x is chosen from the remaining outputs R.
  virtual void cluster_started(Formula /*x*/, const Variables& /*R*/) {}
  /// DC line 7 or NewParseTrace line 6. "Unsatisfiable" means valid; a model is the trace.
  virtual void validity_checked(const ValidityQuery& /*query*/, const Answer& /*answer*/) {}
  /// NewParseTrace lines 3 to 5: z is chosen from the differing outputs Z, and bound.
  virtual void variable_bound(Formula /*z*/, const Variables& /*Z*/) {}
  /// DC lines 9 and 10: V has grown by D.
  virtual void cluster_grown(const Variables& /*D*/, const Variables& /*V*/) {}
  /// DC line 11.
  virtual void cluster_finished(const Variables& /*V*/) {}

  /// From every algorithm: what would be true to say if the work stopped now.
  virtual void progressed(const Decomposition& /*so_far*/) {}
};

/// Resolves the paper's "choose" and "any variable". By default, the first output.
class Chooser {
 public:
  virtual ~Chooser() = default;
  virtual Formula choose(const Variables& candidates) { return candidates.front(); }
};

}  // namespace ltlsplit::core
