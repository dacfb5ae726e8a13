#include "proptests/exercise.hpp"

#include <algorithm>
#include <set>

#include "automata/reference_checker.hpp"
#include "automata/tableau.hpp"
#include "decomp/dc.hpp"
#include "ltl/simplify.hpp"
#include "proptests/membership.hpp"
#include "proptests/rewrite.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::size_t kAttemptsPerBlock = 200;
constexpr std::uint64_t kWorkPerAttempt = 3'000'000;

/// The requirements so far, none of which forbids the inputs that another one needs.
class CompatibleParts {
 public:
  explicit CompatibleParts(Variables inputs) : inputs_(std::move(inputs)) {}

  const std::vector<Formula>& formulas() const { return formulas_; }

  /// Keeps the part if `block` is minimal in it and it suits the others. Throws LimitReached.
  bool add(Formula part, const Variables& block, Budget& budget) {
    const auto needed = needed_inputs(part, block, budget);
    if (!needed) return false;
    Automaton automaton = translate(part, budget);
    const auto allows = [&](const Automaton& other, const std::set<Lasso>& traces) {
      return std::all_of(traces.begin(), traces.end(), [&](const Lasso& trace) {
        return find_extension(other, trace, inputs_, budget).has_value();
      });
    };
    if (!allows(automaton, needed_)) return false;
    std::set<Lasso> fresh = *needed;
    std::erase_if(fresh, [&](const Lasso& trace) { return needed_.contains(trace); });
    for (const Automaton& other : automata_) {
      if (!allows(other, fresh)) return false;
    }
    formulas_.push_back(part);
    automata_.push_back(std::move(automaton));
    needed_.merge(fresh);
    return true;
  }

 private:
  /// The inputs of a model and of each witness; nothing unless the block is proved minimal.
  std::optional<std::set<Lasso>> needed_inputs(Formula part, const Variables& block,
                                               Budget& budget) const {
    ReferenceChecker checker;
    const Answer answer = checker.check(part, budget);
    if (answer.verdict != Verdict::Satisfiable) return std::nullopt;
    const Decomposition found = ndc({part, inputs_, block}, {checker, budget});
    if (found.status != Status::Minimal || found.blocks.size() != 1) return std::nullopt;
    std::set<Lasso> needed{shortest(restrict_to(answer.model, inputs_))};
    for (const Link& link : found.links) {
      needed.insert(shortest(restrict_to(link.traces.join, inputs_)));
    }
    return needed;
  }

  Variables inputs_;
  std::vector<Formula> formulas_;
  std::vector<Automaton> automata_;
  std::set<Lasso> needed_;
};

bool add_requirement(CompatibleParts& parts, Random& random, const Variables& inputs,
                     const Variables& block, std::size_t operators, Budget& budget) {
  for (std::size_t attempt = 0; attempt < kAttemptsPerBlock; ++attempt) {
    const Formula part = simplify(random_requirement(random, inputs, block, operators));
    if (!without(block, variables_of(part)).empty()) continue;
    Budget share(budget, kWorkPerAttempt);
    try {
      if (parts.add(part, block, share)) return true;
    } catch (const LimitReached&) {
      // Too hard for the reference engine. Whether the user's limits allow another is asked next.
    }
    budget.check();
  }
  return false;
}

}  // namespace

std::optional<Generated> make_exercise(FormulaStore& store, Random& random,
                                       const Dimensions& dimensions, bool hidden, Budget& budget) {
  Specification spec = blank_specification(store, dimensions.inputs, dimensions.outputs);
  const std::size_t outputs = dimensions.outputs;
  const std::size_t blocks = dimensions.blocks > 0
                                 ? dimensions.blocks
                                 : random.between((outputs + 3) / 4, (3 * outputs + 3) / 4);
  const Partition partition = random_partition(random, spec.outputs, blocks);
  CompatibleParts parts(spec.inputs);
  for (const Variables& block : partition) {
    const std::size_t operators = dimensions.operators * block.size() / outputs;
    if (!add_requirement(parts, random, spec.inputs, block, operators, budget)) return std::nullopt;
  }
  spec.formula =
      hidden ? hidden_conjunction(random, parts.formulas()) : store.conjunction(parts.formulas());
  return Generated{spec, partition};
}

}  // namespace ltlsplit::core
