#include "ltl/io/output_sets.hpp"

#include <algorithm>
#include <unordered_set>

#include "ltl/errors.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/io/text/sets.hpp"
#include "ltl/io/text/unicode.hpp"
#include "ltl/io/variable_lists.hpp"

namespace ltlsplit::core {
namespace {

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

Variables outputs_named(const Specification& specification, const std::vector<ListItem>& items) {
  Variables found;
  std::unordered_set<Formula> seen;
  for (const ListItem& item : items) {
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

bool holds_printed_sets(const Specification& specification, std::string_view text) {
  return trim_blanks(text).starts_with('{') &&
         std::ranges::none_of(specification.outputs,
                              [](Formula output) { return output.name().starts_with('{'); });
}

/// The sets may have commas or semicolons between them, and one pair of braces around them all.
std::vector<Variables> printed_sets(const Specification& specification, const Text& text) {
  const std::string_view all = trim_blanks(text.content);
  auto at = static_cast<std::size_t>(all.data() - text.content.data());
  std::size_t end = at + all.size();
  if (trim_blanks(all.substr(1)).starts_with('{') && all.ends_with('}')) ++at, --end;
  const Text inner{text.name, text.content.substr(0, end)};
  std::vector<Variables> sets;
  while (skip_blanks(inner.content, at) < end) {
    std::vector<ListItem> items;
    for (const std::string_view member : read_printed_set(inner, at)) {
      // Names are printed as they are, so one may look like a list or a regular expression.
      const bool is_name = std::ranges::count(specification.outputs, member, &Formula::name) > 0;
      for (ListItem& item : split_list(is_name ? double_quoted(member) : member, text.name)) {
        items.push_back(std::move(item));
      }
    }
    sets.push_back(outputs_named(specification, items));
    at = skip_blanks(inner.content, at);
    if (inner.content.substr(at, 1).find_first_of(",;") == 0) ++at;
  }
  return sets;
}

}  // namespace

Variables find_outputs(const Specification& specification, std::string_view list,
                       std::string_view option) {
  if (!holds_printed_sets(specification, list)) {
    return outputs_named(specification, split_list(list, option));
  }
  const std::vector<Variables> sets = printed_sets(specification, {option, list});
  if (sets.size() == 1) return sets.front();
  throw InputError(std::string(option) + " takes one set, as in {a, b}");
}

std::vector<Variables> find_output_sets(const Specification& specification, std::string_view text,
                                        std::string_view option) {
  if (holds_printed_sets(specification, text)) return printed_sets(specification, {option, text});
  std::vector<Variables> sets;
  while (!text.empty()) {
    const std::string_view list = text.substr(0, text.find(';'));
    sets.push_back(outputs_named(specification, split_list(list, option)));
    text.remove_prefix(std::min(list.size() + 1, text.size()));
  }
  return sets;
}

}  // namespace ltlsplit::core
