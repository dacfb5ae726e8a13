#pragma once

#include <string>
#include <string_view>

namespace ltlsplit::cli {

/// The width of the terminal on this file descriptor, or 100 for anything else.
std::size_t terminal_width(int descriptor = 1);

/// Characters, not bytes, of UTF-8 text.
std::size_t display_width(std::string_view text);

/// Spells out control characters other than newline and tab, so that text cannot steer a terminal.
std::string printable(std::string_view text);

}  // namespace ltlsplit::cli
