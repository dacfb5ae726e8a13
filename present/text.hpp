// The small pieces that all text is made of.
#pragma once

#include <string>
#include <string_view>

#include "decomp/partition.hpp"
#include "ltl/errors.hpp"
#include "ltl/io/text/join.hpp"

namespace ltlsplit::core {

constexpr std::size_t kDefaultWidth = 100;

/// How an answer is written: as one line of JSON, or as text for a person.
struct Style {
  bool json = false;
  std::size_t width = kDefaultWidth;
  bool colour = false;
};

/// Spells out whatever could steer a terminal: control characters other than newline and tab,
/// bidirectional controls, and bytes that are not UTF-8. JSON keeps its meaning.
std::string printable(std::string_view text);

/// The columns that the text takes in a terminal.
std::size_t display_width(std::string_view text);
std::string padded_to(std::size_t columns, const std::string& text);
/// Broken at spaces into lines of at most `columns`, but for longer words. At least one line.
std::vector<std::string> folded_lines(std::string_view text, std::size_t columns);

/// Quoted for a POSIX shell, where it needs to be.
std::string as_shell_word(const std::string& text);

/// "1 step", "2 steps".
std::string counted(std::size_t count, const std::string& noun);

/// "{a, b}", printable.
std::string set_text(const Variables& set);
/// "{a, b} {c}"
std::string partition_text(const Partition& partition);

}  // namespace ltlsplit::core
