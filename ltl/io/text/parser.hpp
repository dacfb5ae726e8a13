// Formulas from text.
//
// Idea: an operator waits on a stack until one that binds less tightly, or a bracket, ends its
// operand.
//
// Guarantee: linear time at any depth of nesting. The formula is built as written.
//
// Source: Dijkstra's shunting yard. Tests: tests/ltl/parser_test.cpp,
// tests/proptests/round_trip_test.cpp.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ltl/formula.hpp"
#include "ltl/io/text/lexer.hpp"

namespace ltlsplit::core {

/// Reads one formula, by default in Spot's syntax. Throws InputError.
Formula parse_formula(FormulaStore& store, std::string_view text, Syntax syntax = Syntax::Default);

/// Where a variable is first mentioned.
struct FirstOccurrence {
  Formula variable;
  std::size_t offset = 0;
  /// As in Token.
  std::string_view cut_from;
  /// Whether the variable occurs anywhere as a whole word.
  bool stands_alone = false;
};

struct ParsedFormula {
  Formula formula;
  /// In the order of the text.
  std::vector<FirstOccurrence> occurrences;
};

/// Adds a warning wherever the text may not mean what its author thought.
ParsedFormula parse_formula(FormulaStore& store, const Text& text, const ParseOptions& options,
                            std::vector<std::string>& warnings);

}  // namespace ltlsplit::core
