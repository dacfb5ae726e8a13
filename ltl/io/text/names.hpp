// Which names each dialect can write, and replacements for the others.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "ltl/io/text/dialect.hpp"
#include "ltl/specification.hpp"

namespace ltlsplit::core {

/// The name as the dialect writes it, quoted if need be; nothing if the dialect has no way.
std::optional<std::string> spell_name(std::string_view name, Syntax syntax);
/// Throws InputError where the dialect has no way.
std::string spell_name_or_fail(std::string_view name, Syntax syntax);

/// Whether a list of names can hold this one without quotes.
bool is_plain_word(std::string_view name);
/// As such a list holds it.
std::string list_word(std::string_view name);

/// In double quotes, with a backslash before each quote and backslash.
std::string double_quoted(std::string_view name);
/// The length of such a string at the start of `text`; 0 if there is none, or it is never closed.
std::size_t quoted_length(std::string_view text);
/// The name that such a string stands for.
std::string unquoted(std::string_view quoted);

/// From variables to the names that they are printed under.
using Renaming = std::unordered_map<Formula, std::string>;

/// p0, p1, ... in the order given, which every tool reads.
Renaming neutral_names(const Variables& variables);
/// The variable that such a name stands for. Throws InputError.
Formula neutral_variable(std::string_view name, const Variables& variables);

struct Renamed {
  Specification specification;
  /// Each variable that was replaced, with its replacement; inputs first.
  std::vector<std::pair<Formula, Formula>> replacements;
};

/// Replaces each name that the dialect cannot spell by a similar one that is not in use.
Renamed with_spellable_names(const Specification& specification, Syntax syntax);

}  // namespace ltlsplit::core
