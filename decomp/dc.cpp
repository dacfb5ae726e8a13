#include "decomp/dc.hpp"

#include "decomp/algorithm.hpp"
#include "decomp/projection.hpp"
#include "ltl/errors.hpp"

namespace ltlsplit::core {
namespace {

class PaperAlgorithm {
 public:
  PaperAlgorithm(const Specification& spec, const Environment& environment, Algorithm algorithm)
      : phi_(spec),
        algorithm_(algorithm),
        checker_(environment.checker),
        budget_(environment.budget),
        observer_(environment.observer != nullptr ? *environment.observer : nobody_),
        chooser_(environment.chooser != nullptr ? *environment.chooser : first_) {}

  Decomposition run() {
    Decomposition found;
    const auto stopped = stop_reason([&] { found = decompose(); });
    if (stopped) found = result(Status::Independent);
    found.stopped = stopped.value_or("");
    return found;
  }

 private:
  struct Validity {
    bool passed;
    Lasso trace;
  };

  Decomposition decompose() {
    const Answer answer = decided(checker_.check(phi_.spec().formula, budget_));
    observer_.satisfiability_checked(answer);
    if (answer.verdict == Verdict::Unsatisfiable) return unsatisfiable_decomposition(phi_.spec());
    find_clusters();
    return result(algorithm_ == Algorithm::Ndc ? Status::Minimal : Status::Independent);
  }

  // Algorithm 1. The numbers are the paper's lines.
  void find_clusters() {
    Variables R = phi_.spec().outputs;       // 1
    while (!R.empty()) {                     // 2
      const Formula x = chooser_.choose(R);  // 3
      observer_.cluster_started(x, R);
      Variables V{x};                                                               // 4
      while (true) {                                                                // 5
        const auto [passed, sigma] = check_validity(V, {});                         // 6, 7
        if (passed) break;                                                          // 8
        const Variables D = algorithm_ == Algorithm::Dc ? parse_trace(V, R, sigma)  // 9
                                                        : new_parse_trace(V, sigma);
        V.insert(V.end(), D.begin(), D.end());  // 10
        V = within(phi_.spec().outputs, V);
        observer_.cluster_grown(D, V);
      }
      clusters_.push_back(
          {V, algorithm_ == Algorithm::Ndc || V.size() == 1, Proof::Tableau});  // 11
      R = without(R, V);                                                        // 12
      observer_.cluster_finished(V);
      observer_.progressed(result(Status::Independent));
    }
  }

  Variables parse_trace(const Variables& V, const Variables& R, const Lasso& sigma) const {
    Variables D = phi_.differing(sigma, without(R, V));
    self_check(!D.empty(), "no remaining output differs from its copy");
    return D;
  }

  // Algorithm 2.
  Variables new_parse_trace(const Variables& V, const Lasso& sigma) {
    Variables binds;  // 1
    Lasso tau = sigma;
    while (true) {                                                  // 2
      const Variables Z = phi_.differing(tau, phi_.complement(V));  // 3
      self_check(!Z.empty(), "no output differs from its copy, against Lemma 1");
      const Formula z = chooser_.choose(Z);  // 4
      binds.push_back(z);                    // 5
      observer_.variable_bound(z, Z);
      auto [passed, trace] = check_validity(V, binds);  // 6
      if (passed) {
        links_.push_back(make_link({z}, phi_.dependence(V, tau)));
        return {z};  // 7
      }
      tau = std::move(trace);
    }
  }

  /// Is  F(z <-> !z') | ... | ((φ_V & φ_V̄) -> φ)  valid, for the z in `binds`?
  Validity check_validity(const Variables& V, const Variables& binds) {
    const Formula independent = phi_.independence_formula(V);
    std::vector<Formula> disjuncts;
    for (Formula z : binds) disjuncts.push_back(phi_.differs(z));
    disjuncts.push_back(independent);
    const Formula formula = independent.store().disjunction(disjuncts);
    Answer answer = decided(checker_.check(!formula, budget_));
    const Formula projections = independent.left();
    observer_.validity_checked({V, projections.left(), projections.right(), binds, formula},
                               answer);
    return {answer.verdict == Verdict::Unsatisfiable, std::move(answer.model)};
  }

  Decomposition result(Status status) const {
    Decomposition decomposition = make_decomposition(phi_.spec(), status, clusters_);
    decomposition.links = links_;
    return decomposition;
  }

  Observer nobody_;
  Chooser first_;
  const Projections phi_;
  const Algorithm algorithm_;
  ModelChecker& checker_;
  Budget& budget_;
  Observer& observer_;
  Chooser& chooser_;
  std::vector<Block> clusters_;
  std::vector<Link> links_;
};

}  // namespace

Answer ask_within(Formula f, std::uint64_t work, const Environment& environment) {
  Answer answer = environment.checker.check_within(f, work, environment.budget);
  environment.checker.forget(f);
  return answer;
}

Decomposition dc(const Specification& spec, const Environment& environment) {
  return PaperAlgorithm(spec, environment, Algorithm::Dc).run();
}

Decomposition ndc(const Specification& spec, const Environment& environment) {
  return PaperAlgorithm(spec, environment, Algorithm::Ndc).run();
}

}  // namespace ltlsplit::core
