#include "present/split/answer.hpp"

#include <fmt/core.h>

#include "ltl/io/text/printer.hpp"
#include "present/json.hpp"

namespace ltlsplit::core {
namespace {

const char* equivalence_name(Equivalence equivalence) {
  return equivalence == Equivalence::ByProof ? "proof" : "construction";
}

Json merged_json(const MergedBlock& block) {
  Json entry{{"outputs", names_json(block.outputs)}};
  if (const auto& hoa = block.automaton) entry["automaton"] = hoa->empty() ? Json() : Json(*hoa);
  if (!block.file.empty()) entry["file"] = block.file;
  return entry;
}

Json part_json(const WrittenPart& part) {
  Json entry{{"outputs", names_json(part.outputs)},
             {"inputs", names_json(part.inputs)},
             {"formula", part.formula}};
  if (!part.merged.empty()) {
    entry["merged"] = array_of(part.merged, merged_json);
    entry["tied_by"] = names_json(part.tied_by);
  }
  if (!part.file.empty()) entry["file"] = part.file;
  if (!part.part_file.empty()) entry["part_file"] = part.part_file;
  return entry;
}

Json split_json(const WrittenSplit& split) {
  Json answer{{"status", name_of(split.status)},
              {"inputs", names_json(split.spec.inputs)},
              {"outputs", names_json(split.spec.outputs)},
              {"semantics", name_of(split.spec.semantics)},
              {"equivalence", equivalence_name(split.equivalence)},
              {"parts", array_of(split.parts, part_json)}};
  if (!split.stopped.empty()) answer["stopped"] = split.stopped;
  if (split.renamed) answer["renamed"] = replacements_json(*split.renamed);
  if (split.folder) answer["folder"] = *split.folder;
  return answer;
}

/// With the names spelt as in the formulas beside it.
std::string spelt_set(const Variables& set) {
  const auto spelt = [](Formula output) { return spell_name_or_fail(output.name(), Syntax::Spot); };
  return in_braces(set, spelt);
}

/// A long conjunction with one conjunct to a line.
std::string formula_lines(const std::string& formula) {
  constexpr std::size_t kLongestLine = 78;
  if (formula.size() <= kLongestLine) return "  " + formula + '\n';
  std::string text = "  ";
  int depth = 0;
  bool quoted = false;
  for (std::size_t i = 0; i < formula.size(); ++i) {
    const char c = formula[i];
    if (quoted && c == '\\') text += formula[i++];
    if (c == '"') quoted = !quoted;
    if (!quoted) depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (!quoted && depth == 0 &&
        (formula.compare(i, 3, " & ") == 0 || formula.compare(i, 4, " -> ") == 0)) {
      text += "\n ";
    }
    text += formula[i];
  }
  return text + '\n';
}

std::string merged_text(const WrittenPart& part, bool stopped) {
  const std::vector<MergedBlock>& blocks = part.merged;
  std::string text = fmt::format(
      "  Merged from {}: {}.\n",
      joined(blocks, ", ", [](const MergedBlock& block) { return spelt_set(block.outputs); }),
      stopped ? "the work stopped before each had a formula"
              : "no formulas were found for them one by one");
  if (!part.tied_by.empty())
    text += "  They are held together by " + spelt_set(part.tied_by) + ".\n";
  for (const MergedBlock& block : blocks) {
    if (!block.automaton) continue;
    text += "  The automaton for " + spelt_set(block.outputs);
    text += block.automaton->empty() ? " is too large.\n"
            : block.file.empty()     ? ":\n" + *block.automaton
                                     : " is in " + block.file + ".\n";
  }
  return text;
}

std::string split_headline(const WrittenSplit& split) {
  if (split.status == Status::Unsatisfiable) {
    return "Unsatisfiable: the formula has no model, so no controller exists.\n";
  }
  if (split.spec.outputs.empty())
    return "The specification has no outputs, so it is its own part.\n";
  return fmt::format("{}, {}equivalent to the specification by {}.\n{}",
                     counted(split.parts.size(), "part"), split.parts.size() > 1 ? "together " : "",
                     equivalence_name(split.equivalence),
                     split.status == Status::Minimal ? "" : "A finer split may exist.\n");
}

}  // namespace

WrittenSplit::WrittenSplit(const Specification& whole, const Split& split)
    : spec(whole), status(split.status), equivalence(split.equivalence), stopped(split.stopped) {
  for (const Part& part : split.parts) {
    parts.push_back({part.spec.inputs, part.spec.outputs, to_string(part.spec.formula)});
    if (!part.merged()) continue;
    parts.back().tied_by = part.tied_by;
    for (const Variables& block : part.blocks) parts.back().merged.push_back({block});
  }
}

std::string split_answer(const WrittenSplit& split, const Style& style) {
  if (style.json) return json_line(split_json(split));
  const bool stopped = !split.stopped.empty();
  std::string text = (stopped ? "Stopped: " + split.stopped + ".\n" : "") + split_headline(split);
  for (std::size_t i = 0; i < split.parts.size(); ++i) {
    const WrittenPart& part = split.parts[i];
    text += fmt::format("\nPart {}, for {}", i + 1, spelt_set(part.outputs));
    if (!part.file.empty()) text += ", in " + part.file;
    if (!part.part_file.empty()) text += " and " + part.part_file;
    text += ":\n" + formula_lines(part.formula);
    if (!part.merged.empty()) text += merged_text(part, stopped);
  }
  if (split.folder) text += "\nThe files and index.json are in " + *split.folder + ".\n";
  if (split.renamed && !split.renamed->empty()) {
    text += "They replace " + counted(split.renamed->size(), "name") + "; the index has the map.\n";
  }
  return printable(text);
}

std::string split_index(const WrittenSplit& split) {
  return split_json(split).dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace ltlsplit::core
