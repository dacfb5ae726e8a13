#include "present/split/part_files.hpp"

#include <fmt/core.h>

#include <unordered_set>

#include "ltl/io/text/names.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/unicode.hpp"
#include "ltl/io/tlsf/writer.hpp"
#include "ltl/io/variable_lists.hpp"
#include "ltl/subformulas.hpp"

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

std::vector<FolderFile> part_files(const Split& split, PartFormat format,
                                   const Replacements& replacements, WrittenSplit& written) {
  std::vector<FolderFile> files;
  const auto add = [&](std::string& named_in, const std::string& name, std::string content) {
    named_in = name;
    files.push_back({name, std::move(content)});
  };
  const std::size_t count = split.parts.size();
  std::size_t automata = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const Specification spec = with_replacements(split.parts[i].spec, replacements);
    // Padded, so that a listing has them in order.
    const std::string stem = fmt::format("part-{:0{}}", i + 1, std::to_string(count).size());
    WrittenPart& part = written.parts[i];
    if (format == PartFormat::Tlsf) {
      add(part.file, stem + ".tlsf", to_tlsf(spec, fmt::format("Part {} of {}", i + 1, count)));
    } else {
      add(part.file, stem + ".ltl", to_string(spec.formula) + '\n');
      add(part.part_file, stem + ".part", to_part_file(spec));
    }
    for (MergedBlock& block : part.merged) {
      if (!block.automaton || block.automaton->empty()) continue;
      add(block.file, fmt::format("block-{}.hoa", ++automata), *block.automaton);
    }
  }
  written.renamed = replacements;
  files.push_back({"index.json", split_index(written)});
  return files;
}

}  // namespace ltlsplit::core
