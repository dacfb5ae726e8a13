#include "proptests/generators/example.hpp"

#include "proptests/generators/shrink.hpp"

namespace ltlsplit::core {

Generator specifications(std::vector<Kind> kinds, std::size_t least_outputs) {
  return [kinds = std::move(kinds), least_outputs](FormulaStore& store, Random& random) {
    const Kind kind = kinds.empty() ? random_kind(random) : random.pick(kinds);
    Dimensions dimensions = small_dimensions(random);
    dimensions.outputs = std::max(dimensions.outputs, least_outputs);
    return generate(store, random, kind, dimensions);
  };
}

Generated only_variables(FormulaStore& store, Random& random) {
  const Dimensions dimensions = small_dimensions(random);
  return {blank_specification(store, dimensions.inputs, dimensions.outputs), {}};
}

Example make_example(const Generator& generator, std::uint64_t seed) {
  Random random(seed);
  auto store = std::make_shared<FormulaStore>();
  Generated generated = generator(*store, random);
  return {std::move(store), std::move(generated.spec), std::move(generated.planted), random.seed()};
}

std::vector<Example> simpler(const Example& example) {
  std::vector<Example> result;
  const auto another = [&]() -> Example& {
    result.push_back(example);
    result.back().planted.clear();
    return result.back();
  };
  for (Specification& spec : simpler(example.spec)) another().spec = std::move(spec);
  for (const auto& [name, set] : example.sets) {
    for (Variables& smaller : simpler(set)) another().sets[name] = std::move(smaller);
  }
  for (const auto& [name, lasso] : example.lassos) {
    for (Lasso& smaller : simpler(lasso)) another().lassos[name] = std::move(smaller);
  }
  return result;
}

}  // namespace ltlsplit::core
