#include "decomp/auto/linker.hpp"

#include <algorithm>

#include "automata/fast/circuit.hpp"
#include "decomp/projection.hpp"
#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/vectors.hpp"

namespace ltlsplit::core {
namespace {

class Linker {
 public:
  /// `free` are the outputs in which the left model may change.
  Linker(const Specification& spec, const Dependence& found, const Variables& free, Budget& budget)
      : found_(found), circuit_(found.left.shape()), left_(found.left), budget_(budget) {
    for (Formula variable : spec.variables())
      wires_[variable] = Circuit::fixed_wire(variable, left_);
    for (Formula output : free) wires_[output] = circuit_.new_wire();
    circuit_.solver().add_clause({circuit_.holds(Subformulas(spec.formula), wires_, budget)});
  }

  /// A model that obeys every bind that was kept.
  const Lasso& left() const { return left_; }

  /// Keeps the binds of these classes, unless together they leave no model.
  bool bind(std::span<const Variables> classes) {
    Lits binds;
    for (const Variables& members : classes) {
      for (Formula z : members) {
        for (std::size_t p = 0; p < left_.letters.size(); ++p) {
          const Lit value = wires_.at(z)[p];
          binds.push_back(is_true(found_.right.letters[p], z) ? value : -value);
        }
      }
    }
    if (!circuit_.solver().solve(binds, budget_)) return false;
    left_ = circuit_.lasso(wires_);
    for (const Lit bound : binds) circuit_.solver().add_clause({bound});
    return true;
  }

 private:
  const Dependence& found_;
  Circuit circuit_;
  Wires wires_;
  Lasso left_;
  Budget& budget_;
};

Dependence of_one_class(const Specification& spec, Dependence found, Partition classes) {
  std::erase_if(classes, [&](const Variables& members) {
    return restrict_to(found.join, members) == restrict_to(found.right, members);
  });
  // Taking all of `rest` from the left model spoils the right one. So does one of its halves, the
  // first at once or the second after the first.
  const Subformulas phi(spec.formula);
  std::span<const Variables> rest = classes;
  while (rest.size() > 1) {
    const auto first = rest.first(rest.size() / 2);
    Variables V;
    for (const Variables& members : first) V = std::move(V) + members;
    Lasso join = join_on(V, found.left, found.right);
    if (satisfies(join, phi)) {
      found.right = std::move(join);
      rest = rest.subspan(first.size());
    } else {
      rest = first;
    }
  }
  return checked_dependence(spec, rest.front(), std::move(found.left), std::move(found.right));
}

}  // namespace

Link link_from(const Specification& spec, Dependence found, Partition classes, Budget& budget) {
  found = of_one_class(spec, std::move(found), classes);
  Partition others = std::move(classes);
  std::erase_if(others, [&](const Variables& members) {
    return members == found.set ||
           restrict_to(found.left, members) == restrict_to(found.right, members);
  });
  Variables differing;
  for (const Variables& members : others) differing = std::move(differing) + members;
  self_check(!others.empty(), "a dependence links no output");
  // With all classes bound, the left model would be the join.
  if (others.size() == 1) return make_link(std::move(differing), std::move(found));

  Linker linker(spec, found, differing, budget);
  Variables linked;
  for (std::vector<std::span<const Variables>> failed{others}; !failed.empty();) {
    const std::span<const Variables> classes = failed.back();
    failed.pop_back();
    if (classes.size() == 1) {
      linked = std::move(linked) + classes.front();
      continue;
    }
    const auto first = classes.first(classes.size() / 2);
    const auto second = classes.subspan(first.size());
    // If one half is kept, the other now fails alone.
    if (!linker.bind(first)) {
      failed.push_back(first);
      if (linker.bind(second)) continue;
    }
    failed.push_back(second);
  }
  return make_link(within(spec.outputs, linked),
                   checked_dependence(spec, found.set, linker.left(), found.right));
}

}  // namespace ltlsplit::core
