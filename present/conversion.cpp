#include "present/conversion.hpp"

#include "automata/io/dot_writer.hpp"
#include "automata/io/hoa_writer.hpp"
#include "automata/io/never_claim.hpp"
#include "automata/small_automaton.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/tlsf/writer.hpp"
#include "ltl/io/variable_lists.hpp"
#include "present/json.hpp"

namespace ltlsplit::core {

Renamed renamed_for(const Specification& spec, const ConvertOptions& options) {
  if (!options.rename) return {spec, {}};
  return with_spellable_names(spec, options.syntax());
}

std::string converted_text(const Specification& spec, const ConvertOptions& options,
                           const std::string& title) {
  if (options.to && options.to->part_file) return to_part_file(spec);
  if (options.syntax() == Syntax::Tlsf) return to_tlsf(spec, title);
  std::string formula = to_string(spec.formula, {options.syntax(), options.full_parentheses});
  if (options.to) return formula + '\n';
  const auto list = [](const Variables& names) {
    return names.empty() ? "(none)" : joined(names, ", ", [](Formula v) { return to_string(v); });
  };
  // As comments, so that the whole is still a formula file.
  return "# inputs:  " + list(spec.inputs) + "\n# outputs: " + list(spec.outputs) + '\n' + formula +
         '\n';
}

std::string conversion_line(const Renamed& renamed, const ConvertOptions& options,
                            const std::string& text) {
  Json line = specification_json(renamed.specification);
  line["semantics"] = name_of(renamed.specification.semantics);
  if (options.to) line["text"] = text;
  if (options.rename) line["renamed"] = replacements_json(renamed.replacements);
  return json_line(line);
}

Translation translate_to(AutomatonFormat format, bool state_based, Formula f, Budget& budget) {
  Automaton automaton = small_automaton(f, budget);
  if (state_based || format == AutomatonFormat::NeverClaim) {
    automaton = degeneralise(automaton, budget);
  }
  const std::string name = to_string(f);
  const Acceptance acceptance = state_based ? Acceptance::OnStates : Acceptance::OnEdges;
  if (format == AutomatonFormat::Hoa)
    return {automaton.size(), to_hoa(automaton, name, acceptance)};
  if (format == AutomatonFormat::Dot)
    return {automaton.size(), to_dot(automaton, name, acceptance)};
  return {automaton.size(), to_never_claim(automaton, name)};
}

std::string translation_answer(const Translation& translation, const Style& style) {
  if (!style.json) return translation.text;
  return json_line({{"states", translation.states}, {"automaton", translation.text}});
}

}  // namespace ltlsplit::core
