// Projection formulas (Definition 3) and the formulas that the paper builds from them.
//
// Tests: tests/decomp/paper_examples_test.cpp; the property "lemma-2".
#pragma once

#include "decomp/partition.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

class Projections {
 public:
  /// Gives each output a primed copy: a', or a'' if the specification has an a' of its own.
  explicit Projections(Specification spec);

  const Specification& spec() const { return spec_; }
  Formula primed(Formula output) const { return primed_.at(output); }
  /// V̄, the outputs outside V.
  Variables complement(const Variables& V) const { return without(spec_.outputs, V); }

  /// φ_V: φ with the outputs outside V primed.
  Formula projection(const Variables& V) const { return with_primed(complement(V)); }
  Formula with_primed(const Variables& outputs) const;
  /// (φ_V & φ_V̄) -> φ, which is valid exactly when V is independent (Definition 4).
  Formula independence_formula(const Variables& V) const;
  /// F(z <-> !z'), which says that z and its copy differ somewhere.
  Formula differs(Formula z) const { return F(iff(z, !primed(z))); }

  /// The candidates that differ from their primed copies at some step of the trace.
  Variables differing(const Lasso& trace, const Variables& candidates) const;
  /// Unfolds a model of φ_V & φ_V̄ & !φ into its three traces (Lemma 2), and checks them.
  Dependence dependence(const Variables& V, const Lasso& sigma) const {
    return dependence(V, complement(V), sigma);
  }
  /// The same where only the part W of V̄ was primed.
  Dependence dependence(const Variables& V, const Variables& W, const Lasso& sigma) const;

 private:
  Specification spec_;
  Substitution primed_;
};

/// Joins two lassos of one shape. Throws SelfCheckFailed unless they show that `set` is dependent.
Dependence checked_dependence(const Specification& spec, Variables set, Lasso left, Lasso right);

}  // namespace ltlsplit::core
