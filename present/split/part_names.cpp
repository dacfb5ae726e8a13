#include "present/split/part_names.hpp"

#include <unordered_set>

#include "ltl/io/text/names.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

std::string lower_case_stem(const std::string& name) {
  std::string stem;
  for (std::size_t at = 0; at < name.size(); at += character_at(name, at).length) {
    const char32_t c = character_at(name, at).code;
    const char32_t lower = c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
    stem += is_ascii_letter(c) || is_ascii_digit(c) ? static_cast<char>(lower) : '_';
  }
  return is_ascii_letter(character_at(stem, 0).code) ? stem : 'p' + stem;
}

bool is_no_keyword(const std::string& name) {
  return spell_name(name, Syntax::Spot) == name && spell_name(name, Syntax::Tlsf) == name;
}

}  // namespace

Replacements lower_case_names(const Specification& spec) {
  const Variables variables = spec.variables();
  std::unordered_set<std::string> taken;
  for (Formula variable : variables) taken.insert(variable.name());
  std::unordered_map<std::string, std::size_t> last_suffix;
  Replacements replacements;
  for (Formula variable : variables) {
    const std::string stem = lower_case_stem(variable.name());
    if (stem == variable.name() && is_no_keyword(stem)) continue;
    std::string name = stem;
    while (!is_no_keyword(name) || !taken.insert(name).second) {
      name = stem + '_' + std::to_string(++last_suffix[stem]);
    }
    replacements.emplace_back(variable, variable.store().variable(name));
  }
  return replacements;
}

Specification with_replacements(Specification spec, const Replacements& replacements) {
  const Substitution renamed(replacements.begin(), replacements.end());
  spec.formula = substitute(spec.formula, renamed);
  for (Variables* list : {&spec.inputs, &spec.outputs}) {
    for (Formula& variable : *list) variable = substitute(variable, renamed);
  }
  return spec;
}

}  // namespace ltlsplit::core
