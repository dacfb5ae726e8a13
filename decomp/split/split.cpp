#include "decomp/split/split.hpp"

#include <utility>

#include "decomp/split/constants.hpp"
#include "decomp/split/construction.hpp"
#include "decomp/split/localise.hpp"
#include "decomp/split/proof.hpp"
#include "decomp/split/redundancy.hpp"
#include "decomp/split/shorten.hpp"
#include "decomp/split/tidy.hpp"
#include "decomp/split/ties.hpp"
#include "decomp/split/untie.hpp"
#include "ltl/errors.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::uint64_t kWorkToMerge = 20'000;
constexpr std::uint64_t kWorkToUnmerge = 35'000;
/// Is added to both.
constexpr std::uint64_t kWorkForEachSubformula = 10;

Split as_split(const Specification& spec, const Decomposition& decomposition, const Parts& parts,
               Equivalence equivalence) {
  Split result{decomposition.status, {}, equivalence, decomposition.stopped};
  const Groups groups(parts.outputs);
  std::unordered_map<Formula, std::size_t> position;
  for (Formula input : spec.inputs) position.emplace(input, position.size());
  for (Group V = 0; V < groups.size(); ++V) {
    const Formula f = parts.formulas[V];
    const std::vector<Group> mentioned = groups.in(f);
    self_check(mentioned.empty() || mentioned == std::vector{V},
               "a part mentions an output of another part");
    Variables inputs = variables_of(f);
    std::erase_if(inputs, [&](Formula v) { return !position.contains(v); });
    std::sort(inputs.begin(), inputs.end(),
              [&](Formula a, Formula b) { return position.at(a) < position.at(b); });
    result.parts.push_back({{f, inputs, parts.outputs[V], spec.semantics, spec.target}, {}});
  }
  for (const Block& block : decomposition.blocks) {
    Part& part = result.parts[groups.of(block.outputs.front())];
    part.blocks.push_back(block.outputs);
  }
  for (Part& part : result.parts) {
    if (!part.merged()) continue;
    result.status = Status::Independent;
    part.tied_by = tying_outputs(part.spec, part.blocks);
  }
  return result;
}

class PartSearch {
 public:
  PartSearch(Specification spec, Partition blocks)
      : spec_(std::move(spec)),
        blocks_(std::move(blocks)),
        best_(construct_parts(spec_, blocks_)) {}

  const Parts& best() const { return best_; }
  Equivalence equivalence() const { return equivalence_; }

  /// Throws LimitReached and GaveUp, and `best` is then still right.
  void run(const Environment& environment) {
    const Formula written = spec_.formula;
    separate(environment);
    if (best_.outputs.size() < 2) return;
    best_.formulas = shortened(best_.formulas);
    std::vector<Formula> tidy = tidied(best_.formulas, written, environment);
    if (tidy != best_.formulas) equivalence_ = Equivalence::ByProof;
    best_.formulas = std::move(tidy);
  }

 private:
  bool is_finished() const { return best_.outputs.size() >= blocks_.size(); }

  void separate(const Environment& environment) {
    if (!is_finished()) rewrite_to(untie_locally(spec_, blocks_, environment));
    if (is_finished()) return;
    std::optional<Gap> gap = attempt(blocks_, environment);
    if (!gap) return;
    if (rewrite_to(without_redundancy(spec_.formula, blocks_, environment)) && !is_finished()) {
      gap = attempt(blocks_, environment);
    }
    if (!is_finished()) rewrite_to(with_constants_apart(spec_.formula, blocks_, environment));
    if (is_finished()) return;

    const auto limited = [&](std::uint64_t work, auto search) {
      Budget allowance(environment.budget,
                       work + kWorkForEachSubformula * Subformulas(spec_.formula).size());
      within_allowance(environment.budget, [&] {
        search(Environment{environment.checker, allowance});
      });
    };
    limited(kWorkToMerge, [&](const Environment& own) { merge_until_proved(gap, own); });
    limited(kWorkToUnmerge, [&](const Environment& own) {
      for (const Variables& block : merged_blocks()) try_alone(block, own);
    });
  }

  /// Makes these the best parts, unless the proof has a gap.
  std::optional<Gap> attempt(const Partition& outputs, const Environment& environment) {
    const Formula phi = spec_.formula;
    Parts parts{outputs, localise(phi, Groups(outputs), environment)};
    const Formula all = phi.store().conjunction(parts.formulas);
    std::optional<Gap> gap = find_gap(all, phi, environment);
    if (!gap) gap = find_gap(phi, all, environment);
    if (!gap) {
      best_ = std::move(parts);  // a copy could run out of memory halfway
      equivalence_ = Equivalence::ByProof;
    }
    return gap;
  }

  /// From the gap that the blocks have left.
  void merge_until_proved(std::optional<Gap> gap, const Environment& environment) {
    for (Partition outputs = blocks_; gap; gap = attempt(outputs, environment)) {
      const Variables concerned = outputs_to_merge(*gap, Groups(outputs));
      if (concerned.empty()) return;
      outputs.push_back(concerned);
      outputs = merge_overlapping(spec_.outputs, outputs);
      if (outputs.size() <= best_.outputs.size()) return;
    }
  }

  /// Goes on with an equivalent formula. False if it is the same one.
  bool rewrite_to(Formula phi) {
    if (std::exchange(spec_.formula, phi) == phi) return false;
    if (Parts parts = construct_parts(spec_, blocks_);
        parts.outputs.size() > best_.outputs.size()) {
      best_ = std::move(parts);
      equivalence_ = Equivalence::ByProof;
    }
    return true;
  }

  /// Those of the piece that crosses the fewest groups; none if no piece crosses.
  Variables outputs_to_merge(const Gap& gap, const Groups& groups) const {
    Variables concerned;
    std::size_t fewest = groups.size() + 1;
    for (Formula piece : gap) {
      const std::size_t crossed = groups.in(piece).size();
      if (crossed < 2 || crossed >= fewest) continue;
      fewest = crossed;
      concerned = within(spec_.outputs, variables_of(piece));
    }
    return concerned;
  }

  Partition merged_blocks() const {
    const Groups groups(best_.outputs);
    Partition merged = blocks_;
    std::erase_if(merged, [&](const Variables& block) {
      return best_.outputs[groups.of(block.front())].size() == block.size();
    });
    std::ranges::stable_sort(merged, {}, &Variables::size);
    return merged;
  }

  void try_alone(const Variables& block, const Environment& environment) {
    Partition outputs = best_.outputs;
    Variables& merged = outputs[Groups(outputs).of(block.front())];
    if (merged.size() == block.size()) return;
    merged = without(merged, block);
    outputs.push_back(block);
    attempt(in_order(outputs, spec_.outputs), environment);
  }

  /// Its formula may be replaced by one that is proved equivalent.
  Specification spec_;
  Partition blocks_;
  Parts best_;
  Equivalence equivalence_ = Equivalence::ByConstruction;
};

}  // namespace

Split split_by_syntax(const Specification& spec, const Decomposition& decomposition) {
  return as_split(spec, decomposition, construct_parts(spec, decomposition.partition()),
                  Equivalence::ByConstruction);
}

Split split(const Specification& spec, const Decomposition& decomposition,
            const Environment& environment) {
  if (decomposition.status == Status::Unsatisfiable) {
    const Specification never{
        spec.formula.store().constant(false), {}, spec.outputs, spec.semantics, spec.target};
    return {Status::Unsatisfiable, {{never, {}}}, Equivalence::ByProof, {}};
  }
  PartSearch search(spec, decomposition.partition());
  const auto stopped = stop_reason([&] { search.run(environment); });
  Split result = as_split(spec, decomposition, search.best(), search.equivalence());
  if (result.stopped.empty()) result.stopped = stopped.value_or("");
  return result;
}

}  // namespace ltlsplit::core
