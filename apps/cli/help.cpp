#include "apps/cli/help.hpp"

#include <fmt/core.h>

#include <sstream>
#include <utility>

#include "apps/cli/terminal.hpp"

namespace ltlsplit::cli {
namespace {

/// `term`, and beside it `text` folded to the terminal's width.
std::string help_entry(const std::string& term, const std::string& text, std::size_t indent) {
  const std::size_t width = std::min<std::size_t>(terminal_width(), 100);
  if (width < indent + 30) indent = 6;
  std::string result;
  std::string line = term;
  if (!term.empty() && line.size() + 2 > indent) result = std::exchange(line, "") + '\n';
  line.resize(indent, ' ');
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    if (line.size() > indent && display_width(line + word) >= width) {
      result += std::exchange(line, std::string(indent, ' ')) + '\n';
    }
    line += (line.size() > indent ? " " : "") + word;
  }
  return result + line + '\n';
}

std::string example_section(const std::string& example) {
  std::string text = "\nExample:\n";
  std::istringstream lines(example);
  for (std::string line; std::getline(lines, line);) text += "  " + line + '\n';
  return text;
}

std::string exit_code_section() { return "\n" + help_entry("Exit codes:", kExitCodes, 13); }

}  // namespace

std::string program_help(const Commands& commands) {
  std::string text = "Usage: ltlsplit [COMMAND] [OPTIONS] [FILE...]\n\n" +
                     help_entry("", kDescription, 0) + "\nCommands:\n";
  for (const auto& command : commands) {
    text += help_entry(std::string("  ") + command->about().name, command->about().summary, 15);
  }
  return text + example_section(commands.front()->about().example) + exit_code_section();
}

std::string command_help(const Command::About& about, const Options& options) {
  std::string text = fmt::format("Usage: ltlsplit {} {}\n\n{}\nOptions:\n", about.name, about.usage,
                                 help_entry("", about.summary, 0));
  for (const Options::Entry& entry : options.entries()) {
    text += help_entry("  " + entry.term(), entry.help, 26);
  }
  return text + example_section(about.example) + exit_code_section();
}

}  // namespace ltlsplit::cli
