#include "apps/cli/split/answer.hpp"

#include <fmt/core.h>

#include "apps/cli/terminal.hpp"
#include "apps/cli/text.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::cli {
namespace {

Json part_json(const Part& part, const BlockAutomata& automata) {
  Json entry{{"outputs", names_json(part.spec.outputs)},
             {"inputs", names_json(part.spec.inputs)},
             {"formula", to_string(part.spec.formula)}};
  if (!part.merged()) return entry;
  for (const Variables& block : part.blocks) {
    Json merged{{"outputs", names_json(block)}};
    if (const auto hoa = automata.find(block); hoa != automata.end()) {
      merged["automaton"] = hoa->second.empty() ? Json() : Json(hoa->second);
    }
    entry["merged"].push_back(merged);
  }
  return entry;
}

std::string outputs_text(const Json& entry) {
  std::string text;
  for (const Json& output : entry["outputs"]) {
    text +=
        (text.empty() ? "" : ", ") + spell_name_or_fail(output.get<std::string>(), Syntax::Spot);
  }
  return '{' + text + '}';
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

std::string files_text(const Json& part) {
  std::string text;
  for (const char* key : {"file", "part_file"}) {
    if (part.contains(key))
      text += (text.empty() ? ", in " : " and ") + part[key].get<std::string>();
  }
  return text;
}

std::string merged_text(const Json& blocks, bool stopped) {
  std::string sets;
  std::string automata;
  for (const Json& block : blocks) {
    sets += (sets.empty() ? "" : ", ") + outputs_text(block);
    if (!block.contains("automaton")) continue;
    automata += "  The automaton for " + outputs_text(block);
    automata += block["automaton"].is_null() ? " is too large.\n"
                : block.contains("file")     ? " is in " + block["file"].get<std::string>() + ".\n"
                                             : ":\n" + block["automaton"].get<std::string>();
  }
  return fmt::format("  Merged from {}: {}.\n{}", sets,
                     stopped ? "the work stopped before each had a formula"
                             : "no formulas were found for them one by one",
                     automata);
}

std::string split_text(const Json& answer) {
  const Json& parts = answer["parts"];
  const bool stopped = answer.contains("stopped");
  std::string text = stopped ? "Stopped: " + answer["stopped"].get<std::string>() + ".\n" : "";
  if (answer["status"] == "unsatisfiable") {
    text += "Unsatisfiable: the formula has no model, so no controller exists.\n";
  } else if (answer["outputs"].empty()) {
    text += "The specification has no outputs, so it is its own part.\n";
  } else {
    text +=
        fmt::format("{}, {}equivalent to the specification by {}.\n", counted(parts.size(), "part"),
                    parts.size() > 1 ? "together " : "", answer["equivalence"].get<std::string>());
    if (answer["status"] != "minimal") text += "A finer split may exist.\n";
  }
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Json& part = parts[i];
    text += fmt::format("\nPart {}, for {}{}:\n", i + 1, outputs_text(part), files_text(part));
    text += formula_lines(part["formula"].get<std::string>());
    if (part.contains("merged")) text += merged_text(part["merged"], stopped);
  }
  if (answer.contains("folder")) {
    text += "\nThe files and index.json are in " + answer["folder"].get<std::string>() + ".\n";
    const std::size_t renamed = answer["renamed"].size();
    if (renamed > 0)
      text += "They replace " + counted(renamed, "name") + "; the index has the map.\n";
  }
  return printable(text);
}

}  // namespace

Json split_json(const Specification& spec, const Split& split, const BlockAutomata& automata) {
  Json answer{
      {"status", name_of(split.status)},
      {"inputs", names_json(spec.inputs)},
      {"outputs", names_json(spec.outputs)},
      {"semantics", spec.semantics == Semantics::Moore ? "Moore" : "Mealy"},
      {"equivalence", split.equivalence == Equivalence::ByProof ? "proof" : "construction"}};
  for (const Part& part : split.parts) answer["parts"].push_back(part_json(part, automata));
  if (!split.stopped.empty()) answer["stopped"] = split.stopped;
  return answer;
}

Report split_report(const Json& answer, bool as_json) {
  const ExitCode code = answer.contains("stopped")            ? ExitCode::Stopped
                        : answer["status"] == "unsatisfiable" ? ExitCode::No
                                                              : ExitCode::Yes;
  return {as_json ? json_line(answer) : split_text(answer), code};
}

}  // namespace ltlsplit::cli
