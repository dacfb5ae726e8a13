#include "automata/proof/local_laws.hpp"

#include <algorithm>
#include <utility>

#include "automata/proof/propagator.hpp"
#include "ltl/errors.hpp"

namespace ltlsplit::core {
namespace {

using Kind = Derivation::Kind;

/// Adds literals to the goal until propagation proves it, and learns what that proof used.
std::optional<Clause> by_cases(Derivation& derivation, Literals goal, const Clauses& clauses) {
  Propagator propagator(derivation);
  for (const Clause clause : clauses) propagator.add(clause);
  for (const std::size_t given = goal.size();;) {
    const std::optional<Clause> derived = propagator.derive(goal);
    if (!derived) {
      goal.push_back(propagator.open_node());
      if (goal.back() == 0) return std::nullopt;
      continue;
    }
    const Literals& used = derivation.literals(*derived);
    while (goal.size() > given && std::ranges::count(used, goal.back()) == 0) goal.pop_back();
    if (goal.size() == given) return derived;
    propagator.add(*derived);
    goal.pop_back();
  }
}

std::optional<Clause> by_induction(Derivation& derivation, const Literals& goal, Literal u,
                                   Clauses clauses, int depth) {
  Literals rest;
  for (const Literal l : goal) {
    if (l != -u) rest.push_back(-l);
  }
  const Literal i = derivation.conjunction(rest);
  const Clauses meaning = rest.size() == 1 ? Clauses{} : derivation.axioms(i);
  clauses = std::move(clauses) + meaning;
  const auto never_met = by_cases(derivation, {-i, -u, -derivation.operands(u)[1]}, clauses);
  if (!never_met) return std::nullopt;
  clauses =
      std::move(clauses) + derivation.next(meaning + axioms_near(derivation, rest, depth - 1));
  const auto kept = by_cases(derivation, {-i, -u, derivation.next(i)}, clauses);
  if (!kept) return std::nullopt;
  return by_propagation(derivation, goal,
                        meaning + Clauses{derivation.induct(i, u, *never_met, *kept)});
}

/// F x & F y -> F(x & y), where x and y stay true once they are. Whichever comes first waits.
Clause merged_eventualities(Derivation& derivation, Literal x, Literal y, const Clauses& lemmas) {
  const auto eventually = [&](Literal l) { return derivation.apply(Op::Eventually, l); };
  const Literal both = eventually(derivation.conjunction({x, y}));
  const Clause x_first = by_template(derivation, {-eventually(y), -x, both}, lemmas);
  return by_template(derivation, {-eventually(x), -eventually(y), both}, lemmas + Clauses{x_first});
}

}  // namespace

Clauses axioms_near(Derivation& derivation, const Literals& literals, int depth) {
  Clauses found;
  // Each node with the number of X above it.
  std::vector<std::pair<Literal, int>> level;
  for (const Literal l : literals) level.emplace_back(l, 0);
  for (; depth > 0; --depth) {
    for (const auto& [l, delay] : std::exchange(level, {})) {
      if (derivation.is_wide(l)) continue;
      Clauses axioms = derivation.axioms(l);
      for (int step = 0; step < delay; ++step) axioms = derivation.next(axioms);
      found = std::move(found) + axioms;
      const int below = delay + (derivation.kind(l) == Kind::Next ? 1 : 0);
      for (const Literal operand : derivation.operands(l)) level.emplace_back(operand, below);
    }
  }
  return found;
}

Clause by_template(Derivation& derivation, const Literals& goal, const Clauses& lemmas) {
  Clauses given = lemmas + derivation.axioms(Derivation::kTrue);
  if (std::ranges::any_of(goal, [&](Literal l) { return derivation.kind(l) == Kind::Next; })) {
    given = given + derivation.next(given);
  }
  // The shallowest proof is the quickest to find, and the shortest.
  constexpr int kDeepest = 4;
  for (int depth = 1; depth <= kDeepest; ++depth) {
    const Clauses clauses = given + axioms_near(derivation, goal, depth);
    if (const auto proved = by_cases(derivation, goal, clauses)) return *proved;
    for (const Literal l : goal) {
      if (l > 0 || derivation.kind(l) != Kind::Until) continue;
      if (const auto proved = by_induction(derivation, goal, -l, clauses, depth)) return *proved;
    }
  }
  throw SelfCheckFailed("a rewriting step has no proof");
}

Clause distribute(Derivation& derivation, const Frame& frame, const Literals& xs, Literal x,
                  Clauses lemmas) {
  const auto framed = [&](Literal l) { return frame.around(derivation, l); };
  const bool eventual = frame.op == Op::Eventually && xs.size() > 1;
  const auto stays = [&](Literal l, const Clauses& reasons) {
    return by_template(derivation, {-l, derivation.next(l)}, reasons);
  };
  // The operands are merged one by one into y.
  Literal y = xs.front();
  Clauses y_stays = eventual ? Clauses{stays(y, {})} : Clauses{};
  Literals goal{framed(x), -framed(y)};
  Clauses steps;
  for (const Literal operand : std::span(xs).subspan(1)) {
    const Literal merged = derivation.conjunction({y, operand});
    Clauses given = derivation.axioms(merged);
    lemmas = std::move(lemmas) + given;
    if (eventual) {
      given = given + y_stays + Clauses{stays(operand, {})};
      steps.push_back(merged_eventualities(derivation, y, operand, given));
      y_stays = {stays(merged, given)};
    } else {
      steps.push_back(
          by_template(derivation, {-framed(y), -framed(operand), framed(merged)}, given));
    }
    goal.push_back(-framed(operand));
    y = merged;
  }
  const Clause inside =
      by_propagation(derivation, {-y, x}, lemmas + derivation.axioms(Derivation::kTrue));
  steps.push_back(by_template(derivation, {-framed(y), framed(x)}, {inside}));
  return by_propagation(derivation, goal, steps);
}

}  // namespace ltlsplit::core
