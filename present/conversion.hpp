// A specification in another tool's syntax, and a formula as an automaton in some format.
#pragma once

#include <optional>

#include "ltl/io/text/names.hpp"
#include "present/text.hpp"

namespace ltlsplit::core {

/// The formula in some syntax, which for TLSF is a whole file; or only the part file.
struct ConvertTarget {
  Syntax syntax = Syntax::Spot;
  bool part_file = false;
};

struct ConvertOptions {
  /// By default the formula in Spot's syntax, below comments that list the inputs and outputs.
  std::optional<ConvertTarget> to;
  /// Replace the names that the syntax cannot spell.
  bool rename = false;
  bool full_parentheses = false;

  Syntax syntax() const { return to ? to->syntax : Syntax::Spot; }
  bool lists_variables() const { return to && (to->part_file || to->syntax == Syntax::Tlsf); }
};

Renamed renamed_for(const Specification& spec, const ConvertOptions& options);
/// Throws InputError for a name that the syntax cannot spell.
std::string converted_text(const Specification& spec, const ConvertOptions& options,
                           const std::string& title);
/// The line of JSON. It holds `text` if the options name a target.
std::string conversion_line(const Renamed& renamed, const ConvertOptions& options,
                            const std::string& text);

enum class AutomatonFormat : std::uint8_t { Hoa, Dot, NeverClaim };

struct Translation {
  std::size_t states = 0;
  std::string text;
};

/// A never claim is always state-based. Throws LimitReached and InputError.
Translation translate_to(AutomatonFormat format, bool state_based, Formula f, Budget& budget);
std::string translation_answer(const Translation& translation, const Style& style);

}  // namespace ltlsplit::core
