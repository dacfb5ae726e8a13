// Everything that one trial of a property depends on.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>

#include "proptests/generators/generators.hpp"

namespace ltlsplit::core {

struct Example {
  /// Each example has a store of its own, which its simpler versions share.
  std::shared_ptr<FormulaStore> store;
  Specification spec;
  /// Independent by construction. Empty once the example has been shrunk.
  Partition planted;
  /// For all that is not recorded below.
  std::uint64_t seed = 0;
  /// What the property drew, by name, so that it can be shrunk with the formula.
  std::map<std::string, Variables> sets = {};
  std::map<std::string, Lasso> lassos = {};
};

using Generator = std::function<Generated(FormulaStore&, Random&)>;

/// Small specifications of the given kinds, or of all. List a kind twice to double its share.
Generator specifications(std::vector<Kind> kinds = {}, std::size_t least_outputs = 2);
/// The formula `true`, for properties that need variables but no formula.
Generated only_variables(FormulaStore& store, Random& random);

Example make_example(const Generator& generator, std::uint64_t seed);

/// With a simpler specification, set or lasso.
std::vector<Example> simpler(const Example& example);

}  // namespace ltlsplit::core
