#include "decomp/why/core.hpp"

#include <set>

#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"

namespace ltlsplit::core {
namespace {

using Candidates = std::vector<WrittenRequirement>;

Formula all_of(const Candidates& requirements, FormulaStore& store) {
  std::vector<Formula> formulas;
  for (const WrittenRequirement& requirement : requirements)
    formulas.push_back(requirement.formula);
  return store.conjunction(formulas);
}

class CoreSearch {
 public:
  /// `kept` have no common model, and that stays so.
  CoreSearch(Candidates& kept, const Environment& environment)
      : kept_(kept), environment_(environment) {
    std::set<Formula> seen;
    // Of an assumption and an equal guarantee, the guarantee stays.
    for (std::size_t i = kept.size(); i-- > 0;) {
      if (!seen.insert(kept[i].formula).second)
        kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }

  void run() {
    for (; needed_.size() < kept_.size(); allowance_ = std::min(2 * allowance_, kMostAllowance)) {
      leave_out(open([](const WrittenRequirement& r) { return r.is_assumed; }));
      for (std::size_t size = kept_.size() - needed_.size(); size > 0;) {
        const std::size_t before = kept_.size();
        const std::vector<Formula> round = open([](const WrittenRequirement&) { return true; });
        size = (std::min(size, round.size()) + 1) / 2;
        for (std::size_t first = 0; first < round.size(); first += size) {
          const auto some = std::span(round).subspan(first, std::min(size, round.size() - first));
          leave_out({some.begin(), some.end()});
        }
        if (size <= 1) break;
        // If even small groups are all needed, so are most of their members.
        if (kept_.size() == before && round.size() / size >= kManyGroups) size = 1;
      }
    }
  }

 private:
  static constexpr std::uint64_t kMostAllowance = std::uint64_t{1} << 48U;
  static constexpr std::size_t kManyGroups = 16;

  template <class Chosen>
  std::vector<Formula> open(Chosen chosen) const {
    std::vector<Formula> formulas;
    for (const WrittenRequirement& r : kept_) {
      if (!needed_.contains(r.formula) && chosen(r)) formulas.push_back(r.formula);
    }
    return formulas;
  }

  void leave_out(std::vector<Formula> some) {
    if (some.empty()) return;
    std::sort(some.begin(), some.end());
    Candidates rest = kept_;
    std::erase_if(rest, [&](const WrittenRequirement& r) {
      return std::binary_search(some.begin(), some.end(), r.formula);
    });
    const Formula query = all_of(rest, some.front().store());
    const Answer answer =
        ask_within(query, allowance_ + 8 * Subformulas(query).size(), environment_);
    if (answer.verdict == Verdict::Unsatisfiable) kept_ = std::move(rest);
    if (answer.verdict != Verdict::Satisfiable) return;
    std::erase_if(some, [&](Formula f) { return satisfies(answer.model, f); });
    self_check(!some.empty(), "requirements that contradict each other have a model");
    if (some.size() == 1) needed_.insert(some.front());
  }

  Candidates& kept_;
  const Environment& environment_;
  std::set<Formula> needed_;
  std::uint64_t allowance_ = 20'000;
};

/// All that holds under the assumptions of the first contract in which that has no model.
Candidates contradictory_contract(const Specification& spec, const Environment& environment) {
  const WrittenRequirements written(spec, Implications::Contracts);
  for (std::size_t scope = 1; scope < written.tree.scopes().size(); ++scope) {
    const std::vector<std::size_t> path = written.tree.path_to(scope);
    Candidates together = written.all;
    std::erase_if(together, [&](const WrittenRequirement& r) {
      return std::ranges::count(path, r.scope) == 0;
    });
    const Answer answer = decided(
        environment.checker.check(all_of(together, spec.formula.store()), environment.budget));
    if (answer.verdict == Verdict::Unsatisfiable) return together;
  }
  return {};
}

}  // namespace

Core find_core(const Specification& spec, bool is_satisfiable, const Environment& environment) {
  Core core;
  const auto stopped = stop_reason([&] {
    core.requirements = is_satisfiable ? contradictory_contract(spec, environment)
                                       : WrittenRequirements(spec, Implications::None).all;
    CoreSearch(core.requirements, environment).run();
  });
  core.stopped = stopped.value_or("");
  return core;
}

}  // namespace ltlsplit::core
