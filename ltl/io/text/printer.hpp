// Formulas as text.
//
// A binary operand of a binary operator is always in parentheses, except down the left of a chain
// of one associative operator. So the text means the same under every tool's precedence.
//
// Tests: tests/ltl/printer_test.cpp, tests/proptests/round_trip_test.cpp.
#pragma once

#include <ostream>
#include <string>

#include "ltl/formula.hpp"
#include "ltl/io/text/limits.hpp"
#include "ltl/io/text/names.hpp"

namespace ltlsplit::core {

/// In Spot's syntax. `parse_formula` reads it back to the same formula.
std::string to_string(Formula f);
std::ostream& operator<<(std::ostream& out, Formula f);

struct PrintOptions {
  Syntax syntax = Syntax::Spot;
  /// Parentheses round every operator with its operands.
  bool fully_parenthesised = false;
  /// A variable that is not listed keeps its name.
  const Renaming* names = nullptr;
  /// Shared subformulas are written out each time, so text can be exponentially long.
  std::size_t max_bytes = kMaxPrintedBytes;
};

/// Rewrites the operators that the dialect lacks. Throws InputError for a name that the dialect
/// cannot spell, and for text longer than `max_bytes`.
std::string to_string(Formula f, const PrintOptions& options);

/// For messages: the text, cut after about `max_bytes` and then ended with "...".
std::string abbreviated(Formula f, std::size_t max_bytes, Syntax syntax = Syntax::Spot);

/// An equivalent formula without `operators`, each of which is Xor, WeakUntil or StrongRelease.
Formula without_operators(Formula f, const std::vector<Op>& operators);
/// An equivalent formula without the operators that the dialect lacks.
Formula in_dialect(Formula f, Syntax syntax);

}  // namespace ltlsplit::core
