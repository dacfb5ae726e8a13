#include "decomp/why/bonds.hpp"

#include <set>

#include "decomp/classes.hpp"
#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/vectors.hpp"

namespace ltlsplit::core {
namespace {

class BondSearch {
 public:
  BondSearch(const Specification& spec, const Decomposition& decomposition, Budget& budget)
      : spec_(spec),
        written_(spec, Implications::Contracts),
        blocks_(decomposition.partition()),
        budget_(budget),
        explained_(spec.outputs),
        bonds_(blocks_.size()) {
    for (const WrittenRequirement& requirement : written_.all) {
      for (Formula variable : variables_of(requirement.formula))
        mentioning_[variable].push_back(&requirement);
    }
  }

  std::vector<std::vector<Bond>> run(const std::vector<Link>& links) {
    for (const Link& link : links) explain(link);
    return std::move(bonds_);
  }

 private:
  using Pointer = const WrittenRequirement*;

  void explain(const Link& link) {
    const Formula anchor = link.set.front();
    const auto is_explained = [&](Formula z) {
      return explained_.class_of(z) == explained_.class_of(anchor);
    };
    if (std::ranges::all_of(link.linked, is_explained)) return;
    Dependence traces = link.traces();
    for (Variables open = link.linked; !open.empty();) {
      budget_.spend(1 + spec_.outputs.size() / 16);
      const Pointer broken = broken_by(traces.join, open);
      if (broken == nullptr) break;
      add_bond(*broken, traces);
      const std::size_t before = traces.set.size();
      std::ranges::copy_if(open, std::back_inserter(traces.set), is_explained);
      if (traces.set.size() == before) break;
      std::erase_if(open, is_explained);
      traces.join = join_on(traces.set, traces.left, traces.right);
    }
  }

  bool is_in_force(std::size_t scope, const Lasso& trace) const {
    return satisfies(trace, written_.tree.assumed_in(scope));
  }

  /// By preference one that mentions these outputs. Null for a model.
  Pointer broken_by(const Lasso& join, const Variables& outputs) {
    const auto is_broken = [&](Pointer r) {
      budget_.spend();
      return !r->is_assumed && !satisfies(join, r->formula) && is_in_force(r->scope, join);
    };
    for (Formula z : outputs) {
      if (const auto found = std::ranges::find_if(mentioning_[z], is_broken);
          found != mentioning_[z].end())
        return *found;
    }
    const auto found = std::ranges::find_if(
        written_.all, [&](const WrittenRequirement& r) { return is_broken(&r); });
    return found == written_.all.end() ? nullptr : &*found;
  }

  void add_bond(const WrittenRequirement& broken, const Dependence& traces) {
    std::vector<WrittenRequirement> cited{broken};
    const std::vector<std::size_t> path = written_.tree.path_to(broken.scope);
    for (const Lasso* model : {&traces.left, &traces.right}) {
      if (satisfies(*model, broken.formula)) continue;
      const auto excuse = std::ranges::find_if(written_.all, [&](const WrittenRequirement& r) {
        return r.is_assumed && std::ranges::count(path, r.scope) > 0 &&
               !satisfies(*model, r.formula);
      });
      self_check(excuse != written_.all.end(), "a model violates a requirement");
      if (excuse->formula != cited.back().formula) cited.push_back(*excuse);
    }

    Variables variables;
    std::vector<Formula> formulas;
    for (const WrittenRequirement& requirement : cited) {
      variables = std::move(variables) + variables_of(requirement.formula);
      formulas.push_back(requirement.formula);
    }
    const Group block = blocks_.of(traces.set.front());
    const Variables outputs = within(spec_.outputs, variables);
    for (Formula z : outputs) {
      if (blocks_.of(z) == block) explained_.unite(traces.set.front(), z);
    }
    if (!cited_.emplace(block, formulas).second) return;
    const Lasso left = shortest(restrict_to(traces.left, variables));
    const Lasso right = shortest(restrict_to(traces.right, variables));
    const Shape shape = common_shape(left.shape(), right.shape());
    Dependence small{within(outputs, traces.set), reshape(left, shape), reshape(right, shape), {}};
    small.join = join_on(small.set, small.left, small.right);
    bonds_[block].push_back(
        {std::move(cited), within(spec_.inputs, variables), outputs, std::move(small)});
  }

  const Specification& spec_;
  const WrittenRequirements written_;
  const Groups blocks_;
  Budget& budget_;
  std::unordered_map<Formula, std::vector<Pointer>> mentioning_;
  /// The outputs that the bonds so far connect.
  Classes explained_;
  std::set<std::pair<Group, std::vector<Formula>>> cited_;
  std::vector<std::vector<Bond>> bonds_;
};

}  // namespace

std::vector<std::vector<Bond>> find_bonds(const Specification& spec,
                                          const Decomposition& decomposition, Budget& budget) {
  return BondSearch(spec, decomposition, budget).run(decomposition.links);
}

}  // namespace ltlsplit::core
