#include "ltl/io/text/names.hpp"

#include <algorithm>
#include <charconv>
#include <unordered_set>

#include "ltl/errors.hpp"
#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/unicode.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {
namespace {

bool is_identifier(std::string_view name, Syntax syntax) {
  const char32_t first = character_at(name, 0).code;
  if (syntax == Syntax::Spin && (first < 'a' || first > 'z')) return false;
  if (!is_ascii_letter(first) && first != '_' && !(first == '@' && syntax == Syntax::Tlsf)) {
    return false;
  }
  // NuSMV reads a dot as a step into a module, and a final dash as the start of an arrow.
  if (syntax == Syntax::NuSmv && (name.find('.') != std::string_view::npos || name.back() == '-')) {
    return false;
  }
  const std::string_view marks = dialect_of(syntax).name_marks;
  return std::ranges::all_of(name, [&](char c) {
    return is_ascii_alphanumeric(static_cast<unsigned char>(c)) || c == '_' ||
           marks.find(c) != std::string_view::npos;
  });
}

bool is_keyword(std::string_view name, Syntax syntax) {
  const Spelling* spelling = spelling_of_word(name);
  if (syntax == Syntax::Spot) {
    const bool starts_with_operator =
        name.find_first_of("FGX") == 0 && !is_ascii_digit(character_at(name, 1).code);
    return spelling != nullptr || starts_with_operator || constant_in_any_case(name).has_value();
  }
  return (spelling != nullptr && spelling->belongs_to(syntax)) ||
         dialect_of(syntax).reserved.find(' ' + std::string(name) + ' ') != std::string_view::npos;
}

/// Letters, digits and '_', starting with a lower-case letter.
std::string plain_stem(std::string_view name) {
  std::string stem;
  for (std::size_t at = 0; at < name.size(); at += character_at(name, at).length) {
    stem += is_ascii_alphanumeric(character_at(name, at).code) ? name[at] : '_';
  }
  if (!is_ascii_letter(character_at(stem, 0).code)) return 'p' + stem;
  if (stem[0] <= 'Z') stem[0] = static_cast<char>(stem[0] - 'A' + 'a');
  return stem;
}

}  // namespace

bool is_plain_word(std::string_view name) {
  for (std::size_t at = 0; at < name.size(); at += character_at(name, at).length) {
    const char32_t c = character_at(name, at).code;
    const std::string_view marks = at == 0 ? "_@" : "_@.'$#-[]";
    if (!is_ascii_alphanumeric(c) && !is_foreign_letter(c) &&
        marks.find(name[at]) == std::string_view::npos) {
      return false;
    }
  }
  return true;
}

std::string list_word(std::string_view name) {
  return is_plain_word(name) ? std::string(name) : double_quoted(name);
}

std::string double_quoted(std::string_view name) {
  std::string result = "\"";
  for (const char c : name) {
    if (c == '"' || c == '\\') result += '\\';
    result += c;
  }
  return result + '"';
}

std::size_t quoted_length(std::string_view text) {
  if (!text.starts_with('"')) return 0;
  for (std::size_t at = 1; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
    if (text[at] == '"') return at + 1;
  }
  return 0;
}

std::string unquoted(std::string_view quoted) {
  std::string name;
  for (std::size_t at = 1; at + 1 < quoted.size(); ++at) {
    if (quoted[at] == '\\' && (quoted[at + 1] == '"' || quoted[at + 1] == '\\')) ++at;
    name += quoted[at];
  }
  return name;
}

std::optional<std::string> spell_name(std::string_view name, Syntax syntax) {
  if (syntax == Syntax::Default) syntax = Syntax::Spot;
  if (syntax == Syntax::Paper || (is_identifier(name, syntax) && !is_keyword(name, syntax))) {
    return std::string(name);
  }
  if (syntax == Syntax::Spot) return double_quoted(name);
  if (syntax == Syntax::Black && name.find('\\') == std::string_view::npos) {
    std::string braced = "{";
    for (const char c : name) braced += c == '}' ? "\\}" : std::string(1, c);
    return braced + '}';
  }
  return std::nullopt;
}

std::string spell_name_or_fail(std::string_view name, Syntax syntax) {
  if (std::optional<std::string> spelt = spell_name(name, syntax)) return *spelt;
  throw InputError(in_quotes(name) + " cannot be a name in " +
                   std::string(dialect_of(syntax).title) +
                   "'s syntax; `convert --rename` replaces such names");
}

Renamed with_spellable_names(const Specification& specification, Syntax syntax) {
  Renamed result{specification, {}};
  const std::array lists{&result.specification.inputs, &result.specification.outputs};
  std::unordered_set<std::string> taken;
  for (const Variables* list : lists) {
    for (const Formula variable : *list) taken.insert(variable.name());
  }
  std::unordered_map<std::string, std::size_t> last_suffix;
  for (Variables* list : lists) {
    for (Formula& variable : *list) {
      if (spell_name(variable.name(), syntax)) continue;
      const std::string stem = plain_stem(variable.name());
      std::string name = stem;
      while (!spell_name(name, syntax) || !taken.insert(name).second) {
        name = stem + '_' + std::to_string(++last_suffix[stem]);
      }
      result.replacements.emplace_back(variable, variable.store().variable(name));
      variable = result.replacements.back().second;
    }
  }
  if (!result.replacements.empty()) {
    result.specification.formula =
        substitute(specification.formula, {result.replacements.begin(), result.replacements.end()});
  }
  return result;
}

Renaming neutral_names(const Variables& variables) {
  Renaming names;
  for (const Formula variable : variables) {
    names.try_emplace(variable, 'p' + std::to_string(names.size()));
  }
  return names;
}

Formula neutral_variable(std::string_view name, const Variables& variables) {
  std::size_t index = variables.size();
  if (name.starts_with('p')) std::from_chars(name.data() + 1, name.data() + name.size(), index);
  if (index < variables.size() && name == "p" + std::to_string(index)) return variables[index];
  throw InputError("expected a variable of the formula, found " +
                   (name.empty() ? "nothing" : in_quotes(name)));
}

}  // namespace ltlsplit::core
