#include "ltl/io/reader.hpp"

#include <algorithm>
#include <deque>
#include <unordered_set>

#include "ltl/errors.hpp"
#include "ltl/io/json_file.hpp"
#include "ltl/io/other_formats.hpp"
#include "ltl/io/text/misreadings.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/unicode.hpp"
#include "ltl/io/tlsf/tlsf.hpp"
#include "ltl/io/variable_lists.hpp"

namespace ltlsplit::core {
namespace {

bool has_extension(std::string_view name, std::string_view lower) {
  return spells_in_any_case(name.substr(name.size() - std::min(name.size(), lower.size())), lower);
}

VariableLists lists_in(const ReadOptions& options, std::vector<std::string>& warnings) {
  VariableLists lists;
  const auto add = [&](Direction direction, const std::optional<std::vector<std::string>>& items) {
    if (!items) return;
    lists.add_list(direction, "");
    for (const std::string& item : *items) lists.add_list(direction, item);
  };
  add(Direction::Input, options.inputs);
  add(Direction::Output, options.outputs);
  if (options.part_file) {
    lists.add_part_file({options.part_file->name, decode(*options.part_file)}, warnings);
  }
  return lists;
}

/// Reads the formulas of one specification, and then sorts their variables into inputs and outputs.
class FormulaReader {
 public:
  FormulaReader(FormulaStore& store, const ReadOptions& options, VariableLists lists,
                std::vector<std::string>& warnings)
      : store_(store), options_(options), warnings_(warnings), lists_(std::move(lists)) {}

  /// The conjunction of the first `assumptions` texts implies that of the others.
  Specification read(std::span<const Text> texts, std::size_t assumptions) {
    std::vector<Formula> formulas;
    const auto places = std::make_shared<Places>();
    for (ParsedText& parsed : parse(texts)) {
      if (formulas.size() < assumptions) parsed.conjuncts.assume_from(0);
      parsed.conjuncts.add_to(*places, *parsed.text);
      places->contracts.insert(parsed.contracts.begin(), parsed.contracts.end());
      formulas.push_back(parsed.formula);
      for (const FirstOccurrence& occurrence : parsed.occurrences) {
        if (!seen_.insert(occurrence.variable).second) continue;
        variables_.push_back(occurrence.variable);
        check_direction(*parsed.text, occurrence);
      }
    }
    check_unknown_names();
    if (!options_.params.empty()) {
      warnings_.emplace_back("--param has no effect on a formula; only TLSF has parameters");
    }
    const Formula assumed = store_.conjunction(std::span(formulas).first(assumptions));
    const Formula guaranteed = store_.conjunction(std::span(formulas).subspan(assumptions));
    Specification specification{
        assumptions == 0 ? guaranteed : implies(assumed, guaranteed), {}, {}};
    if (options_.keeps_places) specification.places = places;
    lists_.assign(store_, variables_, specification);
    return specification;
  }

 private:
  std::vector<ParsedText> parse(std::span<const Text> written) {
    const std::string_view name = written.empty() ? "" : written.front().name;
    ParseOptions how{options_.syntax, false, {}};
    how.logs_conjuncts = options_.keeps_places;
    how.whole_words = options_.syntax == Syntax::Default && has_extension(name, ".pltl");
    if (!lists_.empty()) how.is_declared = [&](std::string_view w) { return lists_.declares(w); };
    if (has_extension(name, ".ltlf")) {
      warnings_.push_back(written.front().remark(
          0,
          "a .ltlf file is meant for finite traces, but it was read as LTL on infinite ones, where "
          "the answer may differ; Spot's 'ltlfilt --from-ltlf' converts it"));
    }
    try {
      for (const Text& text : written) {
        auto made = text.origin == nullptr ? expand_macros(text, how, warnings_) : std::nullopt;
        texts_.push_back(made ? expansions_.emplace_back(std::move(*made)).view(text) : text);
      }
      std::vector<ParsedText> parsed = parse_texts(store_, texts_, how, warnings_);
      warn_of_misreadings(parsed, how, warnings_);
      return parsed;
    } catch (const InputError&) {
      if (written.size() == 1) refuse_other_formats(written.front());
      throw;
    }
  }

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
      const auto defines = [&](const MadeText& text) {
        return std::ranges::binary_search(text.macros, item->text);
      };
      if (std::ranges::any_of(expansions_, defines)) {
        warnings_.push_back(start +
                            " is a macro, and was replaced; list the variables of its text");
        continue;
      }
      if (const std::string part = as_part_of(item->text, unlisted); !part.empty()) {
        warnings_.push_back(item->origin + ": " + part);
        continue;
      }
      // Any two short names are near each other, so those must differ only in case.
      const std::string hint = suggestion(item->text, unlisted, item->text.size() <= 2);
      if (!hint.empty()) warnings_.push_back((start + " is not in the formula").append(hint));
    }
  }

  FormulaStore& store_;
  const ReadOptions& options_;
  std::vector<std::string>& warnings_;
  VariableLists lists_;
  std::deque<MadeText> expansions_;
  std::vector<Text> texts_;
  Variables variables_;
  std::unordered_set<Formula> seen_;
};

void override_directions(const Text& text, const VariableLists& lists, bool needs_directions,
                         Specification& specification) {
  const Variables signals = specification.variables();
  if (const std::vector<const ListItem*> unknown = lists.unknown_names(signals); !unknown.empty()) {
    const std::string part = as_part_of(unknown[0]->text, name_views(signals));
    throw InputError(
        unknown[0]->origin + ": " + in_quotes(unknown[0]->text) + " is not a signal of " +
        on_one_line(text.name) +
        (part.empty() ? suggestion(unknown[0]->text, name_views(signals)) : "; " + part));
  }
  for (const Formula signal : signals) {
    if (needs_directions && !lists.direction_of(signal.name())) {
      throw InputError(on_one_line(text.name) + ": " + lists.why_no_direction(signal.name()));
    }
  }
  lists.assign(specification.formula.store(), signals, specification);
}

/// For a format that declares its signals. The user's lists override it.
Specification with_lists(const Text& text, Specification specification, const ReadOptions& options,
                         std::vector<std::string>& warnings) {
  if (const VariableLists lists = lists_in(options, warnings); !lists.empty()) {
    override_directions(text, lists, options.needs_directions, specification);
  }
  return specification;
}

Specification read_json_specification(FormulaStore& store, const Text& text, ReadOptions options,
                                      std::vector<std::string>& warnings) {
  const JsonFile file = read_json_file(text, warnings);
  VariableLists lists = file.declares ? VariableLists() : lists_in(options, warnings);
  if (file.declares) {
    lists.add_names(Direction::Input, file.inputs, on_one_line(text.name));
    lists.add_names(Direction::Output, file.outputs, on_one_line(text.name));
  }
  std::vector<Text> texts;
  for (const MadeText& formula : file.assumptions) texts.push_back(formula.view(text));
  for (const MadeText& formula : file.guarantees) texts.push_back(formula.view(text));
  options.syntax = Syntax::Default;
  Specification specification = FormulaReader(store, options, std::move(lists), warnings)
                                    .read(texts, file.assumptions.size());
  specification.semantics = file.semantics;
  return file.declares ? with_lists(text, specification, options, warnings) : specification;
}

}  // namespace

Specification read_specification(FormulaStore& store, const Source& source,
                                 const ReadOptions& options, std::vector<std::string>& warnings) {
  const std::string content = decode(source);
  const Text text{source.name, content, source.first_line};
  if (content.starts_with(".inputs") || content.starts_with(".outputs")) {
    text.fail(0, "this is a part file; give it with --part-file");
  }
  if (is_tlsf(text)) {
    return with_lists(text, read_tlsf(store, text, options.params, warnings, options.keeps_places),
                      options, warnings);
  }
  if (is_json_file(text, options.syntax))
    return read_json_specification(store, text, options, warnings);
  return FormulaReader(store, options, lists_in(options, warnings), warnings).read({&text, 1}, 0);
}

Specification read_contract(FormulaStore& store, std::span<const Source> assumptions,
                            std::span<const Source> guarantees, const ReadOptions& options,
                            std::vector<std::string>& warnings) {
  std::deque<std::string> contents;
  std::vector<Text> texts;
  for (const std::span<const Source> sources : {assumptions, guarantees}) {
    for (const Source& source : sources) {
      texts.push_back({source.name, contents.emplace_back(decode(source)), source.first_line});
    }
  }
  return FormulaReader(store, options, lists_in(options, warnings), warnings)
      .read(texts, assumptions.size());
}

const char* format_with_signals(const Source& source, Syntax syntax) {
  const std::string content = decode(source);
  const Text text{source.name, content, source.first_line};
  if (is_tlsf(text)) return "TLSF";
  return is_json_file(text, syntax) && !is_one_object_a_line(text) ? "JSON" : nullptr;
}

}  // namespace ltlsplit::core
