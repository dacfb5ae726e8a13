#include "proptests/generators/exercise.hpp"

#include <algorithm>
#include <set>

#include "automata/product.hpp"
#include "automata/tableau.hpp"
#include "decomp/dc.hpp"
#include "ltl/errors.hpp"
#include "ltl/simplify.hpp"
#include "proptests/generators/rewrite.hpp"
#include "proptests/generators/shrink.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::size_t kAttemptsPerBlock = 200;
constexpr std::size_t kMostTooHard = 8;
constexpr std::uint64_t kWorkPerAttemptAndOutput = 300'000;

/// The requirements so far, none of which forbids the inputs that another one needs.
class CompatibleParts {
 public:
  CompatibleParts(Variables inputs, ModelChecker& checker)
      : inputs_(std::move(inputs)), checker_(checker) {}

  /// Keeps the part if it is proved that `block` is minimal in it and that it suits the others.
  bool add(Formula part, const Variables& block, Budget& budget) try {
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
    automata_.push_back(std::move(automaton));
    needed_.merge(fresh);
    return true;
  } catch (const LimitReached&) {
    return false;
  }

 private:
  /// The inputs of a model and of each witness; nothing unless the block is proved minimal.
  std::optional<std::set<Lasso>> needed_inputs(Formula part, const Variables& block,
                                               Budget& budget) const {
    const Answer answer = checker_.check(part, budget);
    if (answer.verdict != Verdict::Satisfiable) return std::nullopt;
    const Decomposition found = ndc({part, inputs_, block}, {checker_, budget});
    if (found.status != Status::Minimal || found.blocks.size() != 1) return std::nullopt;
    std::set<Lasso> needed{shortest(restrict_to(answer.model, inputs_))};
    for (const Link& link : found.links) {
      needed.insert(shortest(restrict_to(link.models->left, inputs_)));
    }
    return needed;
  }

  Variables inputs_;
  ModelChecker& checker_;
  std::vector<Automaton> automata_;
  std::set<Lasso> needed_;
};

/// The plainer, the more often the model checker has already given up on this block.
Formula draw_requirement(Random& random, const Variables& inputs, const Variables& block,
                         std::size_t operators, std::size_t too_hard) {
  const std::size_t difficulty = too_hard + block.size() / 4;
  if (difficulty < 3) {
    return random_requirement(random, inputs, block,
                              std::min(operators, 2 * block.size() + 6) >> too_hard);
  }
  Formula body = difficulty < 5 ? random_constraint(random, block) : random_clause(random, block);
  if (!inputs.empty()) body = implies(random.pick(inputs), body);
  return G(body);
}

/// Null if none was found.
Formula add_requirement(CompatibleParts& parts, Random& random, const Variables& inputs,
                        const Variables& block, std::size_t operators, const Operators& allowed,
                        Budget& budget) {
  std::size_t too_hard = 0;
  for (std::size_t attempt = 0; attempt < kAttemptsPerBlock && too_hard < kMostTooHard; ++attempt) {
    const Formula drawn = draw_requirement(random, inputs, block, operators, too_hard);
    const Formula part = simplify(with_operators(random, allowed, drawn));
    if (!without(block, variables_of(part)).empty() || !is_written_with(allowed, part)) continue;
    Budget share(budget, kWorkPerAttemptAndOutput * block.size());
    if (parts.add(part, block, share)) return part;
    if (share.reached()) ++too_hard;
    budget.check();
  }
  return {};
}

/// Large formulas are hard to decide, so length is added afterwards, by rewriting.
Formula lengthened(Random& random, Formula part, std::size_t operators, const Operators& allowed) {
  for (std::size_t tries = 4 * operators; tries > 0 && count_operators(part) + 4 < operators;
       --tries) {
    const Formula longer = rewrite(random, part, 1, allowed);
    if (count_operators(longer) <= operators) part = longer;
  }
  return part;
}

}  // namespace

std::optional<Generated> make_exercise(FormulaStore& store, Random& random,
                                       const Dimensions& dimensions, bool hidden,
                                       ModelChecker& checker, Budget& budget) {
  const Operators& allowed = dimensions.allowed;
  if (!can_conjoin(allowed)) {
    throw InputError("--operators needs & to join the requirements, or else ! with | or ->");
  }
  Specification spec = blank_specification(store, dimensions.inputs, dimensions.outputs);
  const std::size_t outputs = dimensions.outputs;
  const std::size_t blocks = dimensions.blocks > 0
                                 ? dimensions.blocks
                                 : random.between((outputs + 3) / 4, (3 * outputs + 3) / 4);
  const Partition partition = random_partition(random, spec.outputs, blocks);
  CompatibleParts parts(spec.inputs, checker);
  std::vector<Formula> requirements;
  std::vector<Formula> written;
  for (const Variables& block : partition) {
    const std::size_t operators = dimensions.operators * block.size() / outputs;
    const Formula part =
        add_requirement(parts, random, spec.inputs, block, operators, allowed, budget);
    if (part.is_null()) return std::nullopt;
    requirements.push_back(part);
    written.push_back(lengthened(random, part, operators, allowed));
  }
  spec.formula =
      hidden ? hidden_conjunction(random, written, allowed) : plain_conjunction(written, allowed);
  return Generated{spec, partition, requirements};
}

}  // namespace ltlsplit::core
