// The names that variables have in the files of a split.
#pragma once

#include "ltl/specification.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

/// Each variable that needs another name, with its replacement; inputs first.
using Replacements = std::vector<std::pair<Formula, Formula>>;

/// For names of lower-case letters, digits and '_' that are no keyword. Only those survive
/// ltlsynt, which lower-cases its part file but not its formula.
Replacements lower_case_names(const Specification& spec);

Specification with_replacements(Specification spec, const Replacements& replacements);

}  // namespace ltlsplit::core
