#include "automata/proof/normal_form_lemmas.hpp"

#include "automata/proof/local_laws.hpp"

namespace ltlsplit::core {
namespace {

/// The operands' normal forms from which that of `f` is made.
std::vector<std::pair<Formula, bool>> forms_needed_for(Formula f, bool positive) {
  if (f.is(Op::Iff) || f.is(Op::Xor)) {
    return {{f.left(), true}, {f.left(), false}, {f.right(), true}, {f.right(), false}};
  }
  const bool negates_left = f.is(Op::Not) || f.is(Op::Implies);
  if (arity(f.op()) == 1) return {{f.left(), positive != negates_left}};
  return {{f.left(), positive != negates_left}, {f.right(), positive}};
}

}  // namespace

NormalForms NormalFormLemmas::forms_of(Formula f) {
  if (const auto known = forms_.find(f); known != forms_.end()) return known->second;
  return fold<NormalForms>(f, [&](Formula g, NormalForms a, NormalForms b) {
    const auto [entry, is_new] = forms_.try_emplace(g);
    if (is_new) entry->second = combine_normal_forms(g, a, b);
    return entry->second;
  });
}

Clauses NormalFormLemmas::equivalence(Formula f, bool positive) {
  const auto literals_of = [&](const Signed& wanted) {
    const auto [g, as_it_is] = wanted;
    const Literal own = derivation_.of(g);
    const NormalForms forms = forms_of(g);
    return std::pair(as_it_is ? own : -own,
                     derivation_.of(as_it_is ? forms.positive : forms.negative));
  };
  const auto is_changed = [&](const Signed& wanted) {
    const auto [own, normal] = literals_of(wanted);
    return own != normal;
  };
  const Signed root{f, positive};
  for (std::vector<Signed> stack{root}; !lemmas_.contains(root);) {
    const Signed top = stack.back();
    Clauses below;
    for (const Signed& operand :
         is_changed(top) ? forms_needed_for(top.first, top.second) : std::vector<Signed>{}) {
      if (!is_changed(operand)) continue;
      if (!lemmas_.contains(operand)) {
        stack.push_back(operand);
        break;
      }
      below = std::move(below) + lemmas_.at(operand);
    }
    if (stack.back() != top) continue;
    const auto [own, normal] = literals_of(top);
    lemmas_[top] = {by_template(derivation_, {-own, normal}, below),
                    by_template(derivation_, {own, -normal}, below)};
    stack.pop_back();
  }
  return lemmas_.at(root);
}

}  // namespace ltlsplit::core
