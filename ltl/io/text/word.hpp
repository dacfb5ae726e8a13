// Lassos as text: `p & !a; cycle{a; 1}`, or as in the paper, `{p}, ({a}, {})^ω`.
// Unmentioned variables are false.
#pragma once

#include <string>
#include <string_view>

#include "ltl/lasso.hpp"

namespace ltlsplit::core {

/// Throws InputError, with `source` as the file name.
Lasso parse_word(FormulaStore& store, std::string_view text, std::string_view source = "--word");

/// The variables that a word mentions, in its order, and where each first stands.
struct Mentions {
  Variables variables;
  std::unordered_map<Formula, std::size_t> offsets;

  void add(Formula variable, std::size_t offset) {
    if (offsets.emplace(variable, offset).second) variables.push_back(variable);
  }
};

Lasso parse_word(FormulaStore& store, std::string_view text, std::string_view source,
                 Mentions& mentioned);

/// Each letter gives the value of every one of `variables`, so Spot reads the same trace.
std::string to_word(const Lasso& lasso, const Variables& variables);

/// With only the true variables, under their bare names.
std::string short_word(const Lasso& lasso);

}  // namespace ltlsplit::core
