#include "ltl/io/reader.hpp"

#include <algorithm>
#include <unordered_set>

#include "ltl/errors.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/unicode.hpp"
#include "ltl/io/tlsf/tlsf.hpp"
#include "ltl/io/variable_lists.hpp"

namespace ltlsplit::core {
namespace {

VariableLists lists_in(const ReadOptions& options) {
  VariableLists lists;
  const auto add = [&](Direction direction, const std::optional<std::vector<std::string>>& items) {
    if (!items) return;
    lists.add_list(direction, "");
    for (const std::string& item : *items) lists.add_list(direction, item);
  };
  add(Direction::Input, options.inputs);
  add(Direction::Output, options.outputs);
  if (options.part_file) {
    lists.add_part_file({options.part_file->name, decode(*options.part_file)});
  }
  return lists;
}

/// Reads the formulas of one specification, and then sorts their variables into inputs and outputs.
class FormulaReader {
 public:
  FormulaReader(FormulaStore& store, const ReadOptions& options, std::vector<std::string>& warnings)
      : store_(store), options_(options), warnings_(warnings), lists_(lists_in(options)) {}

  Formula read(const Source& source, std::string_view content) {
    const Text text{source.name, content, source.first_line};
    ParseOptions how{options_.syntax, false, {}};
    how.whole_words = options_.syntax == Syntax::Default &&
                      (source.name.ends_with(".pltl") || source.name.ends_with(".PLTL"));
    if (!lists_.empty()) how.is_declared = [&](std::string_view w) { return lists_.declares(w); };
    const ParsedFormula parsed = parse_formula(store_, text, how, warnings_);
    for (const FirstOccurrence& occurrence : parsed.occurrences) {
      if (!seen_.insert(occurrence.variable).second) continue;
      variables_.push_back(occurrence.variable);
      check_direction(text, occurrence);
    }
    return parsed.formula;
  }

  Specification finish(Formula formula) {
    check_unknown_names();
    if (!options_.params.empty()) {
      warnings_.emplace_back("--param has no effect on a formula; only TLSF has parameters");
    }
    Specification specification{formula, {}, {}};
    lists_.assign(store_, variables_, specification);
    return specification;
  }

 private:
  void check_direction(const Text& text, const FirstOccurrence& occurrence) const {
    const std::string& name = occurrence.variable.name();
    if (!options_.needs_directions || lists_.direction_of(name)) return;
    std::string cause = lists_.why_no_direction(name);
    if (!occurrence.cut_from.empty()) {
      cause +=
          " (" + in_quotes(occurrence.cut_from) + " is one name only if it is listed or quoted)";
    }
    text.fail(occurrence.offset, cause);
  }

  /// A listed name that the formula never mentions is allowed, but may be a slip.
  void check_unknown_names() {
    constexpr std::size_t kMostCompared = 20;
    std::vector<std::string_view> unlisted = name_views(variables_);
    std::erase_if(unlisted, [&](auto name) { return lists_.lists_name(std::string(name)); });
    std::size_t compared = 0;
    for (const ListItem* item : lists_.unknown_names(variables_)) {
      const std::string start = item->origin + ": " + in_quotes(item->text);
      if (!item->quoted && !is_plain_word(item->text)) {
        throw InputError(start +
                         " is not a variable of the formula; separate names with commas, "
                         "or put an unusual name in double quotes");
      }
      if (++compared > kMostCompared) continue;
      // Any two short names are near each other, so those must differ only in case.
      const std::string hint = suggestion(item->text, unlisted, item->text.size() <= 2);
      if (!hint.empty()) warnings_.push_back((start + " is not in the formula").append(hint));
    }
  }

  FormulaStore& store_;
  const ReadOptions& options_;
  std::vector<std::string>& warnings_;
  VariableLists lists_;
  Variables variables_;
  std::unordered_set<Formula> seen_;
};

void override_directions(const Text& text, const VariableLists& lists, bool needs_directions,
                         Specification& specification) {
  const Variables signals = specification.variables();
  if (const std::vector<const ListItem*> unknown = lists.unknown_names(signals); !unknown.empty()) {
    throw InputError(unknown[0]->origin + ": " + in_quotes(unknown[0]->text) +
                     " is not a signal of " + on_one_line(text.name) +
                     suggestion(unknown[0]->text, name_views(signals)));
  }
  for (const Formula signal : signals) {
    if (needs_directions && !lists.direction_of(signal.name())) {
      throw InputError(on_one_line(text.name) + ": " + lists.why_no_direction(signal.name()));
    }
  }
  lists.assign(specification.formula.store(), signals, specification);
}

[[noreturn]] void fail_for_output(const Specification& specification, const ListItem& item) {
  const std::vector<std::string_view> outputs = name_views(specification.outputs);
  const std::vector<std::string_view> inputs = name_views(specification.inputs);
  const bool is_input = std::find(inputs.begin(), inputs.end(), item.text) != inputs.end();
  std::string hint = is_input || item.pattern ? "" : suggestion(item.text, outputs);
  if (hint.empty()) {
    constexpr std::size_t kMostShown = 8;
    hint = outputs.empty() ? "; the specification has no outputs" : "; the outputs are ";
    for (std::size_t i = 0; i < outputs.size() && i <= kMostShown; ++i) {
      hint.append(i > 0 ? ", " : "").append(i < kMostShown ? on_one_line(outputs[i]) : "...");
    }
  }
  const char* cause = item.pattern ? " matches no output"
                      : is_input   ? " is an input, and only outputs are split"
                                   : " is not a variable of the specification";
  throw InputError(item.origin + ": " + in_quotes(item.text) + cause + hint);
}

}  // namespace

Specification read_specification(FormulaStore& store, const Source& source,
                                 const ReadOptions& options, std::vector<std::string>& warnings) {
  const std::string content = decode(source);
  const Text text{source.name, content, source.first_line};
  if (content.starts_with(".inputs") || content.starts_with(".outputs")) {
    text.fail(0, "this is a part file; give it with --part-file");
  }
  if (!is_tlsf(text)) {
    FormulaReader reader(store, options, warnings);
    return reader.finish(reader.read(source, content));
  }
  Specification specification = read_tlsf(store, text, options.params, warnings);
  if (const VariableLists lists = lists_in(options); !lists.empty()) {
    override_directions(text, lists, options.needs_directions, specification);
  }
  return specification;
}

Specification read_contract(FormulaStore& store, std::span<const Source> assumptions,
                            std::span<const Source> guarantees, const ReadOptions& options,
                            std::vector<std::string>& warnings) {
  FormulaReader reader(store, options, warnings);
  const auto conjunction = [&](std::span<const Source> sources) {
    std::vector<Formula> formulas;
    for (const Source& source : sources) formulas.push_back(reader.read(source, decode(source)));
    return store.conjunction(formulas);
  };
  const Formula assumed = conjunction(assumptions);
  const Formula guaranteed = conjunction(guarantees);
  return reader.finish(assumptions.empty() ? guaranteed : implies(assumed, guaranteed));
}

bool holds_tlsf(const Source& source) {
  return is_tlsf({source.name, decode(source), source.first_line});
}

Variables find_outputs(const Specification& specification, std::string_view list,
                       std::string_view option) {
  Variables found;
  std::unordered_set<Formula> seen;
  for (const ListItem& item : split_list(list, option)) {
    bool matched = false;
    for (const Formula output : specification.outputs) {
      if (item.pattern ? !item.pattern(output.name()) : output.name() != item.text) continue;
      matched = true;
      if (seen.insert(output).second) found.push_back(output);
    }
    if (!matched) fail_for_output(specification, item);
  }
  return found;
}

}  // namespace ltlsplit::core
