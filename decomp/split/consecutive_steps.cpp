#include "decomp/split/consecutive_steps.hpp"

namespace ltlsplit::core {
namespace {

std::size_t steps_needed(Formula phi) {
  constexpr std::size_t kWidest = 6;
  const auto depth = fold<std::size_t>(phi, [](Formula g, std::size_t left, std::size_t right) {
    return std::max(left, right) + (g.is(Op::Next) ? 1 : 0);
  });
  return depth == 0 ? 1 : std::min(depth + 2, kWidest);
}

}  // namespace

Formula AtomValue::formula(std::size_t from) const {
  Formula f = value ? atom : !atom;
  for (std::size_t i = from; i < step; ++i) f = X(f);
  return f;
}

ConsecutiveSteps::ConsecutiveSteps(Formula phi, Budget& budget)
    : width_(steps_needed(phi)), budget_(budget) {}

/// The operands, and for an expansion law the formula itself one step later, if there is one.
std::vector<ConsecutiveSteps::Timed> ConsecutiveSteps::needed_for(Formula f,
                                                                  std::size_t step) const {
  if (f.is(Op::Next)) return {{f.operand(), step + 1}};
  std::vector<Timed> needed;
  if (arity(f.op()) >= 1) needed.emplace_back(f.left(), step);
  if (arity(f.op()) == 2) needed.emplace_back(f.right(), step);
  if (is_temporal(f.op()) && step + 1 < width_) needed.emplace_back(f, step + 1);
  return needed;
}

Lit ConsecutiveSteps::encode(Formula f, std::size_t step, const Lits& operands) {
  if (is_constant(f)) return f.is(Op::True) ? SatSolver::kTrue : SatSolver::kFalse;
  if (f.is(Op::Variable)) {
    atoms_.emplace_back(f, step);
    return circuit_.solver().new_variable();
  }
  const Lit a = operands.front();
  const Lit b = arity(f.op()) == 2 ? operands[1] : a;
  switch (f.op()) {
    case Op::Next: return a;
    case Op::Not: return -a;
    case Op::And: return both(a, b);
    case Op::Or: return either(a, b);
    case Op::Implies: return either(-a, b);
    case Op::Iff: return circuit_.choice(a, b, -b);
    case Op::Xor: return circuit_.choice(a, -b, b);
    default: break;
  }
  atoms_.emplace_back(f, step);
  const Lit later = step + 1 < width_ ? operands.back() : circuit_.solver().new_variable();
  switch (f.op()) {
    case Op::Always: return both(a, later);
    case Op::Eventually: return either(a, later);
    case Op::Until:
    case Op::WeakUntil: return either(b, both(a, later));
    default: return both(b, either(a, later));
  }
}

Lit ConsecutiveSteps::at(Formula f, std::size_t step) {
  std::vector<Timed> stack{{f, step}};
  while (!stack.empty()) {
    const Timed top = stack.back();
    if (literals_.contains(top)) {
      stack.pop_back();
      continue;
    }
    budget_.spend();
    const std::vector<Timed> needed = needed_for(top.first, top.second);
    Lits operands;
    for (const Timed& operand : needed) {
      const auto found = literals_.find(operand);
      if (found == literals_.end()) {
        stack.push_back(operand);
        break;
      }
      operands.push_back(found->second);
    }
    if (operands.size() == needed.size()) literals_[top] = encode(top.first, top.second, operands);
  }
  return literals_.at({f, step});
}

Lit ConsecutiveSteps::fact(const Statement& statement) {
  const std::pair key{statement.body, statement.always};
  if (const auto found = facts_.find(key); found != facts_.end()) return found->second;
  SatSolver& solver = circuit_.solver();
  const Lit known = solver.new_variable();
  if (statement.always) {
    for (std::size_t step = 0; step < width_; ++step) {
      solver.add_clause({-known, at(statement.body, step)});
    }
  } else {
    solver.add_clause({-known, -at_start_, at(statement.body, 0)});
  }
  return facts_[key] = known;
}

bool ConsecutiveSteps::implies(Lits facts, const Statement& statement) {
  if (!statement.always) facts.push_back(at_start_);
  facts.push_back(-at(statement.body, 0));
  return !consistent(facts);
}

Valuation ConsecutiveSteps::model() {
  Valuation values;
  for (const auto& [atom, step] : atoms_) {
    values.push_back({atom, step, circuit_.solver().value(literals_.at({atom, step}))});
  }
  return values;
}

Lit ConsecutiveSteps::literal_of(const AtomValue& entry) const {
  const Lit literal = literals_.at({entry.atom, entry.step});
  return entry.value ? literal : -literal;
}

/// If the values contradict the facts, keeps those that the refutation used.
bool ConsecutiveSteps::shrink(Lits facts, Valuation& values) {
  for (const AtomValue& entry : values) facts.push_back(literal_of(entry));
  if (consistent(facts)) return false;
  std::erase_if(values,
                [&](const AtomValue& r) { return !circuit_.solver().failed(literal_of(r)); });
  return true;
}

std::optional<Valuation> ConsecutiveSteps::contradiction(const Lits& facts, Valuation values) {
  if (!shrink(facts, values)) return std::nullopt;
  // Every refutation from what is left uses the last `needed` values.
  for (std::size_t needed = 0; needed < values.size();) {
    Valuation fewer = values;
    fewer.erase(fewer.end() - 1 - static_cast<std::ptrdiff_t>(needed));
    if (shrink(facts, fewer)) {
      values = std::move(fewer);
    } else {
      ++needed;
    }
  }
  return values;
}

}  // namespace ltlsplit::core
