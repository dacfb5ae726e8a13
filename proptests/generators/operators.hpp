// The operators and constants that a random formula may have.
#pragma once

#include <string>

#include "proptests/generators/random.hpp"

namespace ltlsplit::core {

/// An empty list allows them all.
using Operators = std::vector<Op>;

/// From a list such as "G,F,U,&,!,true", in the spelling of any dialect. Throws InputError.
Operators read_operators(std::string list);

bool allows(const Operators& allowed, Op op);
bool is_written_with(const Operators& allowed, Formula f);

/// Each other operator is replaced by a random allowed one, or dropped if none has its arity. So
/// the result is not equivalent to `f`. Draws nothing if all are allowed.
Formula with_operators(Random& random, const Operators& allowed, Formula f);

}  // namespace ltlsplit::core
