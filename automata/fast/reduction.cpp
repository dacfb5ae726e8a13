#include "automata/fast/reduction.hpp"

#include <set>
#include <unordered_set>

#include "ltl/polarity.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

/// A subformula under the facts that hold at every step, and under those of step 0 as well.
struct Rewritten {
  Formula anywhere;
  Formula at_start;
};

}  // namespace

std::vector<KnownValue> facts_of(Formula f) {
  std::vector<KnownValue> facts;
  std::set<KnownValue> seen;
  std::vector<KnownValue> stack{{f, true, false}};
  while (!stack.empty()) {
    const KnownValue fact = stack.back();
    stack.pop_back();
    if (!seen.insert(fact).second) continue;
    const auto [g, value, always] = fact;
    if (g.is(Op::Not)) {
      stack.push_back({g.operand(), !value, always});
    } else if (g.is(value ? Op::Always : Op::Eventually)) {
      stack.push_back({g.operand(), value, true});
    } else if (g.is(value ? Op::And : Op::Or) || (g.is(Op::Implies) && !value)) {
      stack.push_back({g.right(), value, always});
      stack.push_back({g.left(), g.is(Op::Implies) || value, always});
    } else {
      facts.push_back(fact);
    }
  }
  return facts;
}

void Reduction::move_on_to(Formula after, std::vector<Elimination> eliminated) {
  if (after != formula_) steps_.push_back({formula_, after, std::move(eliminated)});
  formula_ = after;
}

void Reduction::propagate_facts() {
  FormulaStore& store = formula_.store();
  const std::vector<KnownValue> facts = facts_of(formula_);
  Substitution anywhere;
  Substitution at_start;
  for (const KnownValue& fact : facts) {
    if (fact.always) anywhere[fact.formula] = store.constant(fact.value);
    at_start[fact.formula] = store.constant(fact.value);
  }

  // A fact is rewritten only by facts that are proper subformulas of it, so none rests on itself.
  std::unordered_map<Formula, Rewritten> inside;
  fold<Rewritten>(formula_, [&](Formula g, Rewritten a, Rewritten b) {
    Rewritten result{g, g};
    if (arity(g.op()) > 0) {
      result.anywhere = make_folded(g.op(), a.anywhere, b.anywhere);
      result.at_start =
          is_temporal(g.op()) ? result.anywhere : make_folded(g.op(), a.at_start, b.at_start);
    }
    if (const auto known = at_start.find(g); known != at_start.end()) {
      inside[g] = result;
      result.at_start = known->second;
      if (const auto ever = anywhere.find(g); ever != anywhere.end())
        result.anywhere = ever->second;
    }
    return result;
  });

  Formula all = store.constant(true);
  for (const KnownValue& fact : facts) {
    const Rewritten& rewritten = inside.at(fact.formula);
    Formula g = fact.always ? rewritten.anywhere : rewritten.at_start;
    if (!fact.value) g = make_folded(Op::Not, g);
    if (at_start.at(fact.formula) != store.constant(fact.value)) g = store.constant(false);
    all = make_folded(Op::And, all, fact.always ? make_folded(Op::Always, g) : g);
  }
  move_on_to(all, {});
}

void Reduction::eliminate_variables() {
  FormulaStore& store = formula_.store();
  Substitution replacement;
  std::vector<Elimination> eliminated;
  // Variables that stand in for another. They stay for this round, so that no chain forms.
  std::unordered_set<Formula> kept;
  const auto replace = [&](Formula variable, Formula by, const KnownValue& reason) {
    if (kept.contains(variable) || replacement.contains(variable_of(by))) return false;
    if (!replacement.emplace(variable, by).second) return false;
    kept.insert(variable_of(by));
    eliminated.push_back({variable, by, reason});
    return true;
  };

  for (const KnownValue& fact : facts_of(formula_)) {
    const auto [g, value, always] = fact;
    if (always && g.is(Op::Variable)) replace(g, store.constant(value), fact);
    if (always && (g.is(Op::Iff) || g.is(Op::Xor)) && is_literal(g.left()) &&
        is_literal(g.right())) {
      const Formula x = variable_of(g.left());
      const Formula y = variable_of(g.right());
      const bool equal = (g.is(Op::Iff) == value) == (g.left().op() == g.right().op());
      if (x != y && !replace(y, equal ? x : !x, fact)) replace(x, equal ? y : !y, fact);
    }
  }
  const Subformulas all(formula_);
  const std::vector<Polarity> polarity = polarities(all);
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (all[i].is(Op::Variable) && polarity[i].positive != polarity[i].negative) {
      replace(all[i], store.constant(polarity[i].positive), {});
    }
  }
  if (!replacement.empty()) move_on_to(simplify(formula_, replacement), std::move(eliminated));
}

void Reduction::reduce(Budget& budget) {
  // A chain of implications gives way one link a round; the solver is quicker with the rest.
  constexpr int kMostRounds = 8;
  for (int round = 0; round < kMostRounds; ++round) {
    budget.check();
    const Formula before = formula_;
    eliminate_variables();
    propagate_facts();
    if (formula_ == before) return;
  }
}

Lasso Reduction::restore(Lasso model) const {
  for (Letter& letter : model.letters) {
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
      for (const auto& [variable, by, reason] : step->eliminated) {
        assign(
            letter, variable,
            is_constant(by) ? by.is(Op::True) : is_true(letter, variable_of(by)) != by.is(Op::Not));
      }
    }
  }
  return model;
}

}  // namespace ltlsplit::core
