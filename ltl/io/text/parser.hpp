// Formulas from text. A text may hold several, which are conjoined:
//
//   f; g                                    any tool's
//   LTLSPEC f  LTLSPEC NAME n := g          NuSMV's
//   ltl { f }  ltl n { g }                  Spin's
//   [spec_unit n] assume a; f; g;           Lily's and Acacia+'s, where each unit is a -> f & g
//
// Guarantee: a text that can be read without the lexer's Notations is read without them.
//
// Tests: tests/ltl/parser_test.cpp, tests/ltl/formats_test.cpp.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ltl/io/text/conjunct_log.hpp"
#include "ltl/io/text/lexer.hpp"

namespace ltlsplit::core {

/// By default in Spot's syntax. It gives no warnings, and so refuses comparisons. Throws
/// InputError.
Formula parse_formula(FormulaStore& store, std::string_view text, Syntax syntax = Syntax::Default);

/// Where a variable is first mentioned.
struct FirstOccurrence {
  Formula variable;
  std::size_t offset = 0;
  /// As in Token.
  std::string_view cut_from;
  Token::Form form = Token::Form::Word;
  /// Whether the variable occurs anywhere as a whole word.
  bool stands_alone = false;
};

struct ParsedText {
  const Text* text = nullptr;
  Formula formula;
  /// In the order of the text.
  std::vector<FirstOccurrence> occurrences;
  ConjunctLog conjuncts;
  /// The units that have assumptions.
  std::vector<Formula> contracts;
};

/// The texts of one specification, which share their atoms. Adds a warning wherever the grouping
/// may not be what the author thought. Throws InputError.
std::vector<ParsedText> parse_texts(FormulaStore& store, std::span<const Text> texts,
                                    const ParseOptions& options,
                                    std::vector<std::string>& warnings);

}  // namespace ltlsplit::core
