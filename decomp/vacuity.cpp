#include "decomp/vacuity.hpp"

#include "ltl/subformulas.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::uint64_t kWorkForFormula = 500'000;
/// Less, because this is asked of many specifications that have no such fault.
constexpr std::uint64_t kWorkForAssumptions = 2'500;
constexpr std::size_t kMostImplications = 16;

bool is_found_unsatisfiable(Formula f, ModelChecker& checker, Budget& budget) {
  Budget allowance(budget, kWorkForFormula);
  return checker.check(f, allowance).verdict == Verdict::Unsatisfiable;
}

/// The assumptions are the left sides of the implications that `f` is made of, at its top.
bool are_assumptions_found_contradictory(Formula f, ModelChecker& checker, Budget& budget) {
  Budget allowance(budget, kWorkForAssumptions);
  // Each guarantee, with all that is assumed for it.
  std::vector<std::pair<Formula, Formula>> guarantees{{f, {}}};
  for (std::size_t i = 0; i < guarantees.size(); ++i) {
    const auto [guarantee, assumed] = guarantees[i];
    for (const Formula conjunct : conjuncts_of(guarantee)) {
      if (!conjunct.is(Op::Implies) || guarantees.size() > kMostImplications) continue;
      // Below an assumption, `a -> b` may be a rule that this assumption makes idle.
      const bool is_all = assumed.is_null() || conjunct == guarantee;
      const Formula premise =
          assumed.is_null() || !is_all ? conjunct.left() : assumed & conjunct.left();
      if (is_found_unsatisfiable(premise, checker, allowance)) return true;
      guarantees.emplace_back(conjunct.right(), premise);
    }
  }
  return false;
}

}  // namespace

const char* vacuity_of(Formula f, bool may_have_no_model, ModelChecker& checker, Budget& budget) {
  if (f.is(Op::True)) return "the formula is just 'true', so every trace is a model";
  if (are_assumptions_found_contradictory(f, checker, budget))
    return "the assumptions contradict each other, so what they guard holds vacuously";
  if (may_have_no_model && is_found_unsatisfiable(f, checker, budget))
    return "the formula is unsatisfiable, so every set is vacuously independent";
  return nullptr;
}

}  // namespace ltlsplit::core
