#include "automata/cubes.hpp"

#include <algorithm>

#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

/// In the room that one literal takes, what a cube takes besides its literals.
constexpr std::size_t kCubeOverhead = 5;

/// Sorted by variable and without repeats; nothing if two literals are opposite.
std::optional<Cube> as_cube(Cube literals) {
  std::sort(literals.begin(), literals.end(),
            [](Formula a, Formula b) { return variable_of(a) < variable_of(b); });
  literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
  const auto opposite = [](Formula a, Formula b) { return variable_of(a) == variable_of(b); };
  if (std::adjacent_find(literals.begin(), literals.end(), opposite) != literals.end()) return {};
  return literals;
}

/// Whether `f` is a literal or a conjunction of literals, given the same of its operands.
bool is_plain_conjunction(Formula f, bool left, bool right) {
  return is_literal(f) || (f.is(Op::And) && left && right);
}

}  // namespace

std::optional<Cube> conjoin(const Cube& a, const Cube& b) {
  Cube both = a;
  both.insert(both.end(), b.begin(), b.end());
  return as_cube(std::move(both));
}

std::vector<Cube> cubes_of(Formula f, Budget& budget) {
  using Cubes = std::vector<Cube>;
  budget.spend(Subformulas(f).size());
  f = negation_normal_form(f);
  // The usual label takes one step, where the general way would copy it once for each literal.
  if (fold<char>(f, is_plain_conjunction) != 0) {
    const auto cube = as_cube(conjuncts_of(f));
    return cube ? Cubes{*cube} : Cubes{};
  }
  return fold<Cubes>(f, [&](Formula g, const Cubes& left, const Cubes& right) {
    Cubes cubes;
    if (g.is(Op::True)) cubes.emplace_back();
    if (is_literal(g)) cubes.push_back({g});
    if (g.is(Op::Or)) {
      for (const Cubes* side : {&left, &right}) {
        for (const Cube& cube : *side) budget.spend(cube.size() + kCubeOverhead);
        cubes.insert(cubes.end(), side->begin(), side->end());
      }
    }
    for (std::size_t i = 0; g.is(Op::And) && i < left.size(); ++i) {
      for (const Cube& other : right) {
        budget.spend(left[i].size() + other.size() + kCubeOverhead);
        if (auto both = conjoin(left[i], other)) cubes.push_back(std::move(*both));
      }
    }
    std::sort(cubes.begin(), cubes.end());
    cubes.erase(std::unique(cubes.begin(), cubes.end()), cubes.end());
    return cubes;
  });
}

}  // namespace ltlsplit::core
