#include "check/kernel.hpp"

#include <algorithm>

namespace ltlsplit::check {

// Sound by the meaning of true and &, and by the expansion law a U b = b | (a & X(a U b)).
void Kernel::axiom(const Literals& stated) {
  require(!stated.empty() && includes_axiom(stated[0].node(), stated),
          "this is no axiom of the node of its first literal");
  add(stated);
}

bool Kernel::includes_axiom(Node node, const Literals& stated) {
  assume_false(stated);
  const auto has = [&](Literal literal) { return is_false(literal); };
  const Literal n = Literal::of(node);
  switch (nodes_.kind(node)) {
    case Kind::True: return has(n);
    case Kind::And: {
      const auto is_conjunct = [&](Literal a) { return nodes_.has_operand(node, a); };
      if (has(!n) && std::ranges::any_of(stated, is_conjunct)) return true;
      meter_.work(nodes_.operands(node).size());
      return has(n) &&
             std::ranges::all_of(nodes_.operands(node), [&](Literal a) { return has(!a); });
    }
    case Kind::Until: {
      const Literal a = nodes_.operands(node)[0], b = nodes_.operands(node)[1];
      const Literal later = nodes_.next(n);
      return (has(!n) && has(b) && (has(a) || has(later))) ||
             (has(n) && (has(!b) || (has(!a) && has(!later))));
    }
    default: return false;
  }
}

// Suppose that the stated clause is false at some step. The hints are true at that step, so each
// forces its one literal that is not false. But the last has none.
void Kernel::rup(const Literals& stated, const std::vector<Clause>& hints) {
  assume_false(stated);
  const bool trivial = std::ranges::any_of(stated, [&](Literal l) { return is_false(!l); });
  require(trivial == hints.empty(), "a clause has hints unless it has a literal and its negation");
  for (std::size_t at = 0; at < hints.size(); ++at) {
    meter_.work(literals(hints[at]).size());
    std::size_t open = 0;
    Literal forced = kTrue;
    for (const Literal literal : literals(hints[at])) {
      if (is_false(literal)) continue;
      ++open;
      forced = literal;
    }
    if (at + 1 < hints.size()) {
      require(open == 1, "a hint before the last must have exactly one literal that is not false");
      set_false(!forced);
    } else {
      require(open == 0, "the last hint has a literal that is not false");
    }
  }
  add(stated);
}

// The premise holds at every step, so it holds at the next one.
void Kernel::next(const Literals& stated, Clause premise) {
  assume_false(stated);
  for (const Literal literal : literals(premise)) {
    require(is_false(nodes_.next(literal)), "the clause lacks X of a literal of its premise");
  }
  add(stated);
}

// Suppose that i and u = a U b hold at some step. Then b fails there, so u holds at the next step,
// and so does i. That goes on for ever, and b never comes, though u promises it.
void Kernel::induct(Literal not_i, Literal not_u, Clause never_b, Clause keeps_i) {
  require(not_u.negated() && nodes_.kind(not_u.node()) == Kind::Until,
          "the second literal must be the negation of an until node");
  const Literal b = nodes_.operands(not_u.node())[1];
  require(within(never_b, {not_i, not_u, !b}), "the first premise is not within {!i, !u, !b}");
  require(within(keeps_i, {not_i, not_u, nodes_.next(!not_i)}),
          "the second premise is not within {!i, !u, X i}");
  add({not_i, not_u});
}

bool Kernel::within(Clause clause, const Literals& allowed) {
  assume_false(allowed);
  return std::ranges::all_of(literals(clause), [&](Literal l) { return is_false(l); });
}

std::span<const Literal> Kernel::literals(Clause clause) const {
  const auto index = static_cast<std::size_t>(clause);
  return {literals_.data() + starts_[index], literals_.data() + starts_[index + 1]};
}

void Kernel::add(const Literals& stated) {
  meter_.hold((stated.size() + 1) * sizeof(Literal));
  assume_false({});
  for (const Literal literal : stated) {
    if (!is_false(literal)) literals_.push_back(literal);
    set_false(literal);
  }
  starts_.push_back(static_cast<std::uint32_t>(literals_.size()));
}

/// Makes these literals false, and no others.
void Kernel::assume_false(const Literals& literals) {
  marks_.resize(2 * std::size_t{nodes_.size()});
  ++epoch_;
  for (const Literal literal : literals) set_false(literal);
}

}  // namespace ltlsplit::check
