#include "ltl/io/variable_lists.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "ltl/errors.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::size_t index_of(Direction direction) { return static_cast<std::size_t>(direction); }

ListItem make_item(std::string_view written, std::string origin) {
  ListItem item{std::string(written), written.starts_with('"'), {}, std::move(origin)};
  const auto fail = [&](const std::string& cause) {
    throw InputError(item.origin + ": " + in_quotes(written) + cause);
  };
  for (std::size_t at = 0; at < written.size(); at += character_at(written, at).length) {
    const char32_t code = character_at(written, at).code;
    if (code == kUndecodable) fail(" is not valid UTF-8; save the names as UTF-8");
    if (is_control(code)) fail(" holds a control character; separate names with commas");
  }
  if (item.quoted) {
    if (quoted_length(written) != written.size() || written.size() == 2) {
      fail(" is not one name in double quotes");
    }
    item.text = unquoted(written);
  } else if (written.starts_with('/')) {
    if (written.size() < 2 || !written.ends_with('/')) {
      fail(" lacks its closing '/'; a regular expression cannot hold the list's separator");
    }
    item.text = written.substr(1, written.size() - 2);
    try {
      item.pattern = compile_pattern(item.text);
    } catch (const std::invalid_argument& error) {
      fail(std::string(" is not a usable regular expression: ") + error.what());
    }
  }
  return item;
}

/// The length of the word of a part file that starts `text`.
std::size_t part_word_length(std::string_view text) {
  std::size_t length = quoted_length(text);
  while (length < text.size() && !is_blank(character_at(text, length).code)) {
    length += character_at(text, length).length;
  }
  return length;
}

std::optional<Direction> direction_of_keyword(std::string_view word) {
  if (word.ends_with(':')) word.remove_suffix(1);
  if (word == ".inputs" || word == ".unobservables") return Direction::Input;
  if (word == ".outputs") return Direction::Output;
  return std::nullopt;
}

}  // namespace

std::vector<ListItem> split_list(std::string_view list, std::string_view option) {
  std::vector<ListItem> items;
  for (std::size_t at = 0; (at = skip_blanks(list, at)) < list.size();) {
    const std::size_t end =
        std::min(list.find(',', at + quoted_length(list.substr(at))), list.size());
    if (end > at)
      items.push_back(make_item(trim_blanks(list.substr(at, end - at)), std::string(option)));
    at = end + 1;
  }
  return items;
}

void VariableLists::add(Direction direction, ListItem item) {
  if (item.pattern) {
    patterns_[index_of(direction)].push_back(item.pattern);
  } else if (named_.try_emplace(item.text, direction).first->second != direction) {
    throw InputError(item.origin + ": " + in_quotes(item.text) +
                     " is listed both as an input and as an output; keep it on one side");
  }
  lists_[index_of(direction)].push_back(std::move(item));
}

void VariableLists::add_list(Direction direction, std::string_view list) {
  given_[index_of(direction)] = true;
  for (ListItem& item : split_list(list, direction == Direction::Input ? "--ins" : "--outs")) {
    add(direction, std::move(item));
  }
}

void VariableLists::add_names(Direction direction, const std::vector<std::string>& names,
                              const std::string& origin) {
  given_[index_of(direction)] = true;
  for (const std::string& name : names) add(direction, make_item(double_quoted(name), origin));
}

void VariableLists::add_part_file(const Text& text, std::vector<std::string>& warnings) {
  const std::string_view all = text.content;
  std::optional<Direction> direction;
  std::size_t line = text.first_line;
  bool warned = false;
  for (std::size_t start = 0; start < all.size(); ++line) {
    const std::string_view upto = all.substr(0, all.find('\n', start));
    const std::string origin = on_one_line(text.name) + ':' + std::to_string(line);
    for (std::size_t at = start; (at = skip_blanks(upto, at)) < upto.size() && upto[at] != '#';) {
      const std::string_view word = upto.substr(at, part_word_length(upto.substr(at)));
      if (const std::optional<Direction> next = direction_of_keyword(word)) {
        direction = next;
        given_[index_of(*next)] = true;
        if (word.starts_with(".unobservables") && !std::exchange(warned, true)) {
          warnings.push_back(
              text.remark(at,
                          "these were read as ordinary inputs, which gives the same partition; "
                          "parts and part files will not say that the controller cannot see them"));
        }
      } else if (!direction || word.starts_with('.')) {
        text.fail(at, "expected .inputs or .outputs, but found " + in_quotes(word));
      } else if (word != ":") {
        for (ListItem& item : split_list(word, origin)) add(*direction, std::move(item));
      }
      at += word.size();
    }
    start = upto.size() + 1;
  }
  if (!direction) text.fail(0, "this part file has no line that starts with .inputs or .outputs");
}

bool VariableLists::matches(Direction direction, std::string_view name) const {
  return std::ranges::any_of(patterns_[index_of(direction)],
                             [&](const NamePattern& pattern) { return pattern(name); });
}

bool VariableLists::declares(std::string_view word) const {
  const auto matched = [&](std::string_view name) {
    return matches(Direction::Input, name) || matches(Direction::Output, name);
  };
  if (named_.contains(std::string(word))) return true;
  // A pattern such as /req/ is found in `Freq` too, but says nothing about its F.
  const std::size_t operators = word.find_first_not_of("FGX");
  return operators != std::string_view::npos && matched(word) &&
         (operators == 0 || !matched(word.substr(operators)));
}

std::optional<Direction> VariableLists::direction_of(const std::string& name) const {
  if (const auto found = named_.find(name); found != named_.end()) return found->second;
  if (empty()) {
    if (name.find_first_of("iI") == 0) return Direction::Input;
    if (name.find_first_of("oO") == 0) return Direction::Output;
    return std::nullopt;
  }
  const bool input = matches(Direction::Input, name);
  const bool output = matches(Direction::Output, name);
  if (input && output) {
    throw InputError(in_quotes(name) +
                     " matches a regular expression on both sides; list it by name on one side");
  }
  if (input || output) return input ? Direction::Input : Direction::Output;
  if (given_[0] && given_[1]) return std::nullopt;
  return given_[index_of(Direction::Input)] ? Direction::Output : Direction::Input;
}

std::string VariableLists::why_no_direction(const std::string& name) const {
  if (empty()) {
    return "is " + in_quotes(name) +
           " an input or an output? Name the inputs with --ins (--ins= for none) or the outputs "
           "with --outs; with neither, each name must start with i or o";
  }
  std::vector<std::string_view> listed;
  for (const auto& list : lists_) {
    for (const ListItem& item : list) {
      if (!item.pattern) listed.emplace_back(item.text);
    }
  }
  const std::string_view variable = name;
  for (const std::string_view item : listed) {
    if (std::string part = as_part_of(item, {&variable, 1}); !part.empty()) return part;
  }
  return in_quotes(name) +
         " is listed neither as an input nor as an output; add it to one list, or give only the "
         "other" +
         suggestion(name, listed);
}

void VariableLists::assign(FormulaStore& store, const Variables& variables,
                           Specification& specification) const {
  specification.inputs.clear();
  specification.outputs.clear();
  std::unordered_set<Formula> placed;
  const auto place = [&](Formula variable, Direction direction) {
    if (!placed.insert(variable).second) return;
    (direction == Direction::Input ? specification.inputs : specification.outputs)
        .push_back(variable);
  };
  for (const Direction direction : {Direction::Input, Direction::Output}) {
    for (const ListItem& item : lists_[index_of(direction)]) {
      if (!item.pattern) {
        place(store.variable(item.text), direction);
        continue;
      }
      for (const Formula v : variables) {
        if (item.pattern(v.name()) && !lists_name(v.name()) &&
            direction_of(v.name()) == direction) {
          place(v, direction);
        }
      }
    }
  }
  for (const Formula v : variables) place(v, direction_of(v.name()).value_or(Direction::Output));
}

std::vector<const ListItem*> VariableLists::unknown_names(const Variables& variables) const {
  const std::vector<std::string_view> names = name_views(variables);
  const std::unordered_set<std::string_view> known(names.begin(), names.end());
  std::vector<const ListItem*> items;
  for (const auto& list : lists_) {
    for (const ListItem& item : list) {
      if (!item.pattern && !known.contains(item.text)) items.push_back(&item);
    }
  }
  return items;
}

std::string as_part_of(std::string_view name, std::span<const std::string_view> variables) {
  const auto is_word_character = [](std::string_view text, std::size_t at) {
    const char32_t c = character_at(text, at).code;
    return is_ascii_alphanumeric(c) || c == '_';
  };
  if (!std::ranges::all_of(name, [&](const char& c) { return is_word_character({&c, 1}, 0); }))
    return "";
  for (const std::string_view variable : variables) {
    const std::string_view after = variable.substr(std::min(name.size(), variable.size()));
    std::string pattern;
    if (variable.starts_with(name) && after.starts_with('_') &&
        natural_in<unsigned>(after.substr(1))) {
      pattern.append("^").append(name).append("_\\d+$");
    }
    for (std::size_t at = 0; (at = variable.find(name, at)) != std::string_view::npos; ++at) {
      if (is_word_character(variable, at - 1) || is_word_character(variable, at + name.size()))
        continue;
      pattern = "\\b" + std::string(name) + "\\b";
    }
    if (pattern.empty()) continue;
    return in_quotes(name) + " does not stand for the variable " + in_quotes(variable) +
           "; list each element or atom, or all of them as '/" + pattern + "/'";
  }
  return "";
}

std::string to_part_file(const Specification& specification) {
  const auto line = [](std::string text, const Variables& variables) {
    for (const Formula v : variables) text.append(" ").append(list_word(v.name()));
    return text + '\n';
  };
  return line(".inputs", specification.inputs) + line(".outputs", specification.outputs);
}

std::vector<std::string_view> name_views(const Variables& variables) {
  std::vector<std::string_view> names;
  names.reserve(variables.size());
  for (const Formula v : variables) names.emplace_back(v.name());
  return names;
}

}  // namespace ltlsplit::core
