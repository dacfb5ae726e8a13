#include "apps/cli/arguments/declarations.hpp"

namespace ltlsplit::cli {
namespace {

/// `term`, and beside it `text` folded to the terminal's width.
std::string help_entry(const std::string& term, const std::string& text, std::size_t indent) {
  const std::size_t width = std::min(terminal_width(), kDefaultWidth);
  if (width < indent + 30) indent = 6;
  const std::string new_line = '\n' + std::string(indent, ' ');
  const bool too_long = !term.empty() && term.size() + 2 > indent;
  return (too_long ? term + new_line : padded_to(indent, term)) +
         joined(folded_lines(text, width - std::min(width, indent)), new_line) + '\n';
}

std::string help_of(const CLI::App* app, const std::string& /*name*/, CLI::AppFormatMode /*mode*/) {
  const std::vector<const CLI::App*> commands = app->get_subcommands({});
  std::string text = "Usage: ltlsplit " + usage_of(*app) + "\n\n" +
                     help_entry("", app->get_description(), 0) +
                     (commands.empty() ? "\nOptions:\n" : "\nCommands:\n");
  for (const CLI::App* command : commands) {
    text += help_entry("  " + command->get_name(), command->get_description(), 15);
  }
  for (const CLI::Option* option : options_of(*app)) {
    text += help_entry("  " + term_of(*option), option->get_description(), 26);
  }
  const std::string example = (commands.empty() ? app : commands.front())->get_footer();
  return text + "\nExample:\n  " + example + "\n\n" + help_entry("Exit codes:", kExitCodes, 13);
}

}  // namespace

void describe_command(CLI::App& command, const About& about) {
  command.description(about.summary)->footer(about.example)->formatter_fn(help_of);
  command.get_formatter()->label("OPTIONS", about.usage);
}

std::string usage_of(const CLI::App& command) {
  const std::string& name = command.get_name();
  return name + (name.empty() ? "" : " ") + command.get_formatter()->get_label("OPTIONS");
}

std::vector<const CLI::Option*> options_of(const CLI::App& command) {
  return command.get_options(
      [&](const CLI::Option* option) { return option != command.get_help_ptr(); });
}

std::string term_of(const CLI::Option& option) {
  const std::string names = joined(spellings_of(option), ",");
  const std::string& value = option.get_option_text();
  return names + (names.empty() || value.empty() ? "" : " ") + value;
}

std::vector<std::string> spellings_of(const CLI::Option& option) {
  std::vector<std::string> spellings;
  for (const std::string& name : option.get_snames()) spellings.push_back("-" + name);
  for (const std::string& name : option.get_lnames()) spellings.push_back("--" + name);
  return spellings;
}

}  // namespace ltlsplit::cli
