// Compilers evaluate arguments in different orders, so no expression here draws twice.
#include "proptests/generators/generators.hpp"

#include <algorithm>

#include "proptests/generators/rewrite.hpp"

namespace ltlsplit::core {
namespace {

Variables named_variables(FormulaStore& store, std::string_view letters, std::size_t count) {
  Variables variables;
  for (std::size_t i = 0; i < count; ++i) {
    variables.push_back(store.variable(
        count <= letters.size() ? std::string(1, letters[i]) : letters[0] + std::to_string(i + 1)));
  }
  return variables;
}

Formula either_sign(Random& random, Formula f) { return random.one_in(3) ? !f : f; }

/// Joins all the pieces, in a random tree.
Formula random_tree(Random& random, std::vector<Formula> pieces, const std::vector<Op>& ops) {
  while (pieces.size() > 1) {
    pieces = random.shuffled(std::move(pieces));
    const Formula right = pieces.back();
    pieces.pop_back();
    pieces.back() = make(random.pick(ops), pieces.back(), right);
  }
  return pieces.front();
}

/// A constraint on one step that mentions each of the variables once.
Formula constraint_on(Random& random, Variables variables, const std::vector<Op>& ops) {
  for (Formula& v : variables) v = random.one_in(5) ? !v : v;
  return random_tree(random, std::move(variables), ops);
}

Formula overlapping_requirements(Random& random, const Specification& spec, std::size_t operators) {
  std::vector<Formula> conjuncts(random.between(2, std::max<std::size_t>(3, operators / 4)));
  for (Formula& conjunct : conjuncts) {
    Variables outputs = random.shuffled(spec.outputs);
    outputs.resize(std::min(outputs.size(), random.between(1, 2)));
    conjunct = random_requirement(random, spec.inputs, outputs, operators / conjuncts.size());
  }
  return spec.formula.store().conjunction(conjuncts);
}

Formula mediated(Random& random, const Variables& inputs, const Variables& outputs) {
  Formula body = random_constraint(random, outputs);
  if (!inputs.empty() && random.one_in(2)) body = implies(random.pick(inputs), body);
  return random.one_in(4) ? body : G(body);
}

Formula far_future(Random& random, const Variables& outputs) {
  const Formula tie = constraint_on(random, outputs, {Op::Or, Op::Iff, Op::Xor, Op::And});
  if (random.one_in(4)) return random.one_in(2) ? G(F(tie)) : F(G(tie));
  Formula f = random.one_in(2) ? F(tie) : random.one_in(2) ? G(tie) : tie;
  // A short lasso would fold the late steps onto the early ones, unless those are fixed.
  const bool fixed_start = !random.one_in(3);
  for (std::size_t steps = random.between(2, 4); steps > 0; --steps) {
    f = fixed_start ? either_sign(random, outputs.front()) & X(f) : X(f);
  }
  return f;
}

Formula guarded(Random& random, const Variables& inputs, const Variables& outputs) {
  const Formula tie = constraint_on(random, outputs, {Op::Or, Op::Iff, Op::Xor});
  const Formula guard = random.pick(inputs.empty() ? outputs : inputs);
  const Formula restriction = random.one_in(4) ? guard : !guard;
  const Formula rule = implies(guard, random.one_in(3) ? X(tie) : tie);
  if (random.one_in(3)) return rule & restriction;
  return G(rule) & make(random.pick<Op>({Op::Always, Op::Always, Op::Eventually}), restriction);
}

/// A special requirement on the first few outputs, and an ordinary one on the rest.
Generated with_special_block(Random& random, Specification spec, Kind kind, std::size_t operators) {
  Variables special = random.shuffled(spec.outputs);
  special.resize(std::min(special.size(), kind == Kind::Mediated ? random.between(3, 4) : 2));
  spec.formula = kind == Kind::Mediated    ? mediated(random, spec.inputs, special)
                 : kind == Kind::FarFuture ? far_future(random, special)
                                           : guarded(random, spec.inputs, special);
  const Variables rest = without(spec.outputs, special);
  if (!rest.empty()) {
    spec.formula = spec.formula & random_requirement(random, spec.inputs, rest, operators / 2);
  }
  return {spec, in_order({special, rest}, spec.outputs)};
}

Generated with_planted_blocks(Random& random, Specification spec, Kind kind,
                              const Dimensions& dimensions) {
  const std::size_t outputs = spec.outputs.size();
  const std::size_t operators = dimensions.operators;
  std::size_t blocks = dimensions.blocks;
  if (blocks == 0) blocks = outputs == 1 ? 1 : random.between(2, outputs / 2 + 1);
  const Partition planted = random_partition(random, spec.outputs, blocks);
  std::vector<Formula> parts;
  for (const Variables& block : planted) {
    parts.push_back(
        random_requirement(random, spec.inputs, block, operators * block.size() / outputs));
  }
  spec.formula = kind == Kind::Hidden ? hidden_conjunction(random, parts)
                                      : spec.formula.store().conjunction(parts);
  return {spec, planted};
}

}  // namespace

Specification blank_specification(FormulaStore& store, std::size_t inputs, std::size_t outputs) {
  Specification spec{store.constant(true), named_variables(store, "pqrstu", inputs), {}};
  spec.outputs = named_variables(store, "abcdefgh", outputs);
  return spec;
}

Formula random_constraint(Random& random, const Variables& variables) {
  return constraint_on(random, variables, {Op::Or, Op::Or, Op::Xor, Op::Iff, Op::And});
}

Formula random_clause(Random& random, const Variables& variables) {
  return constraint_on(random, variables, {Op::Or});
}

Formula random_requirement(Random& random, const Variables& inputs, const Variables& outputs,
                           std::size_t operators) {
  std::vector<Formula> pieces = outputs;
  const auto spare = [&](std::size_t used) { return operators > used ? operators - used : 0; };
  const bool triggered = !inputs.empty() && spare(pieces.size()) > 0 && random.one_in(2);
  for (std::size_t left = spare(pieces.size() + (triggered ? 1 : 0)); left > 0; --left) {
    if (random.one_in(3)) {
      pieces.push_back(random.pick(!inputs.empty() && random.one_in(2) ? inputs : outputs));
    } else {
      Formula& piece = pieces[random.below(pieces.size())];
      const Op op =
          random.pick<Op>({Op::Not, Op::Not, Op::Next, Op::Next, Op::Eventually, Op::Always});
      piece = piece.is(op) ? X(piece) : make(op, piece);
    }
  }
  Formula body = random_tree(random, pieces,
                             {Op::Or, Op::Or, Op::Or, Op::And, Op::Implies, Op::Iff, Op::Xor,
                              Op::Until, Op::Until, Op::Release, Op::WeakUntil, Op::StrongRelease});
  if (triggered) body = implies(either_sign(random, random.pick(inputs)), body);
  if (random.one_in(6)) return body;
  return random.one_in(5) ? F(body) : G(body);
}

Generated generate(FormulaStore& store, Random& random, Kind kind, const Dimensions& dimensions) {
  Specification spec = blank_specification(store, dimensions.inputs, dimensions.outputs);
  const std::size_t operators = dimensions.operators;
  switch (kind) {
    case Kind::Plain: spec.formula = random_formula(random, spec.variables(), operators); break;
    case Kind::Conjunction: spec.formula = overlapping_requirements(random, spec, operators); break;
    case Kind::Planted:
    case Kind::Hidden: return with_planted_blocks(random, spec, kind, dimensions);
    default: return with_special_block(random, spec, kind, operators);
  }
  return {spec, {spec.outputs}};
}

Kind random_kind(Random& random) {
  return random.pick<Kind>({Kind::Plain, Kind::Plain, Kind::Conjunction, Kind::Conjunction,
                            Kind::Planted, Kind::Hidden, Kind::Hidden, Kind::Hidden, Kind::Mediated,
                            Kind::FarFuture, Kind::Guarded});
}

Dimensions small_dimensions(Random& random) {
  // A braced list is evaluated from left to right.
  return {random.pick<std::size_t>({0, 1, 1, 1, 2}), random.between(2, 4), random.between(3, 9)};
}

Specification random_specification(FormulaStore& store, Random& random) {
  const Kind kind = random_kind(random);
  return generate(store, random, kind, small_dimensions(random)).spec;
}

Generated conjunctions_in_context(FormulaStore& store, Random& random) {
  Specification spec = blank_specification(store, 1, 3);
  const auto small = [&](Formula variable) {
    return random_formula(random, {variable}, random.below(2));
  };
  const Formula first = small(spec.outputs[0]);
  const Formula second = small(spec.outputs[1]);
  Formula f = make(random.one_in(4) ? Op::Or : Op::And, first, second);
  for (std::size_t depth = random.between(1, 3); depth > 0; --depth) {
    const auto op = static_cast<Op>(random.between(static_cast<std::size_t>(Op::Not),
                                                   static_cast<std::size_t>(Op::StrongRelease)));
    const Formula other = small(random.one_in(2) ? spec.inputs[0] : random.pick(spec.outputs));
    f = arity(op) == 1 ? make(op, f) : random.one_in(2) ? make(op, f, other) : make(op, other, f);
  }
  spec.formula = f;
  return {spec, {}};
}

Variables random_subset(Random& random, const Variables& all) {
  Variables subset;
  for (Formula v : all) {
    if (random.one_in(2)) subset.push_back(v);
  }
  return subset;
}

Variables random_cut(Random& random, const Variables& all) {
  if (all.size() < 2) return all;
  Variables cut = random.shuffled(all);
  cut.resize(random.between(1, all.size() - 1));
  return within(all, cut);
}

Partition random_partition(Random& random, const Variables& all, std::size_t blocks) {
  Partition partition(blocks);
  std::size_t placed = 0;
  for (Formula v : random.shuffled(all)) {
    partition[placed < blocks ? placed : random.below(blocks)].push_back(v);
    ++placed;
  }
  return in_order(std::move(partition), all);
}

Shape random_shape(Random& random, std::size_t max_length) {
  const std::size_t length = random.between(1, max_length);
  const std::size_t prefix = random.below(length);
  return {prefix, length - prefix};
}

Lasso random_lasso(Random& random, const Variables& variables, Shape shape) {
  Lasso lasso{std::vector<Letter>(shape.length()), shape.prefix};
  for (Letter& letter : lasso.letters) {
    for (Formula v : random_subset(random, variables)) assign(letter, v, true);
  }
  return lasso;
}

}  // namespace ltlsplit::core
