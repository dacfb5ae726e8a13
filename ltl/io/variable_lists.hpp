// Which variables are inputs and which outputs: --ins, --outs and part files, by ltlsynt's rules.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "ltl/io/pattern.hpp"
#include "ltl/io/text/diagnostics.hpp"
#include "ltl/specification.hpp"

namespace ltlsplit::core {

enum class Direction : std::uint8_t { Input, Output };

/// A name or a /regular expression/ in a list.
struct ListItem {
  /// Without its quotes or slashes.
  std::string text;
  bool quoted = false;
  /// Empty for a name.
  NamePattern pattern;
  /// An option, or "file:line".
  std::string origin;
};

/// The items of a comma-separated list. A name in double quotes may hold any character.
std::vector<ListItem> split_list(std::string_view list, std::string_view option);

/// The lists that the user gave. Everything here throws InputError.
class VariableLists {
 public:
  /// From the value of --ins or --outs.
  void add_list(Direction direction, std::string_view list);
  /// Names as they are, which `origin` declares.
  void add_names(Direction direction, const std::vector<std::string>& names,
                 const std::string& origin);
  void add_part_file(const Text& text, std::vector<std::string>& warnings);

  bool empty() const { return !given_[0] && !given_[1]; }
  /// Whether a word of a formula was meant as one name.
  bool declares(std::string_view word) const;
  /// By its name, by a pattern, by being left out of the only list, or, with no lists, by an
  /// initial i or o. Nothing if none of these decides.
  std::optional<Direction> direction_of(const std::string& name) const;
  /// Why `direction_of` gave nothing, and the way out.
  std::string why_no_direction(const std::string& name) const;

  /// Sets the inputs and outputs: the listed names in their order, then the rest of `variables`.
  /// A variable without a direction becomes an output.
  void assign(FormulaStore& store, const Variables& variables, Specification& specification) const;
  /// The listed names that are not among `variables`.
  std::vector<const ListItem*> unknown_names(const Variables& variables) const;
  bool lists_name(const std::string& name) const { return named_.contains(name); }

 private:
  void add(Direction direction, ListItem item);
  bool matches(Direction direction, std::string_view name) const;

  /// By Direction. A list may be given and yet be empty.
  std::array<bool, 2> given_{};
  std::array<std::vector<ListItem>, 2> lists_;
  std::array<std::vector<NamePattern>, 2> patterns_;
  std::unordered_map<std::string, Direction> named_;
};

/// Advice if a listed name, such as `btn`, is part of one of `variables`, such as `btn[0]`, `btn_0`
/// or `btn > 2`; or nothing.
std::string as_part_of(std::string_view name, std::span<const std::string_view> variables);

/// The two lines `.inputs ...` and `.outputs ...`, which `add_part_file` reads back.
std::string to_part_file(const Specification& specification);

/// For `suggestion`.
std::vector<std::string_view> name_views(const Variables& variables);

}  // namespace ltlsplit::core
