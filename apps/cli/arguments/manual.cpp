// The man page and the bash completion, made from the declarations, so that neither can drift.
#include <fmt/core.h>

#include "apps/cli/arguments/declarations.hpp"
#include "apps/cli/arguments/program.hpp"

namespace ltlsplit::cli {
namespace {

/// Text that roff prints as it is, line by line.
std::string roff(const std::string& text) {
  std::string result = "\\&";
  for (const char c : text) {
    switch (c) {
      case '\\': result += "\\e"; break;
      case '-': result += "\\-"; break;
      case '\'': result += "\\(aq"; break;
      case '\n': result += "\n\\&"; break;
      default: result += c;
    }
  }
  return result + '\n';
}

}  // namespace

std::string man_page() {
  Program program;
  std::string page = ".TH LTLSPLIT 1 \"\" \"ltlsplit " LTLSPLIT_VERSION
                     "\"\n.ad l\n.nh\n.SH NAME\n"
                     "ltlsplit \\- find the independent sets of outputs of an LTL specification\n"
                     ".SH SYNOPSIS\n.B ltlsplit\n[COMMAND] [OPTIONS] [FILE...]\n.SH DESCRIPTION\n" +
                     roff(program.app.get_description()) + ".SH COMMANDS\n";
  for (const CLI::App* command : program.app.get_subcommands({})) {
    program.add_options(*command);
    page += ".SS " + roff(usage_of(*command)) + roff(command->get_description());
    for (const CLI::Option* option : options_of(*command)) {
      page += ".TP\n.B " + roff(term_of(*option)) + roff(option->get_description());
    }
    page += ".PP\nExample:\n.RS\n.EX\n" + roff(command->get_footer()) + ".EE\n.RE\n";
  }
  return page + ".SH EXIT STATUS\n" + roff(kExitCodes) +
         ".SH ENVIRONMENT\n.TP\n.B NO_COLOR\nIf set, nothing is coloured.\n"
         ".SH SEE ALSO\nThe course and the reference are installed in share/doc/ltlsplit/docs.\n";
}

std::string bash_completion() {
  Program program;
  std::string names;
  std::string option_cases;
  std::string value_cases;
  for (const CLI::App* command : program.app.get_subcommands({})) {
    program.add_options(*command);
    const std::string& name = command->get_name();
    names += name + " ";
    std::string words;
    for (const CLI::Option* option : options_of(*command)) {
      std::string choices = option->get_option_text();
      const bool is_choice = choices.find('|') != std::string::npos;
      std::replace(choices.begin(), choices.end(), '|', ' ');
      for (const std::string& spelling : spellings_of(*option)) {
        words += spelling + " ";
        if (is_choice)
          value_cases += fmt::format("    {}:{}) words='{} ' ;;\n", name, spelling, choices);
      }
    }
    option_cases += fmt::format("    {}:-*) words='{}--help' ;;\n", name, words);
  }
  return fmt::format(
      R"(# bash completion for ltlsplit. Where it offers nothing, bash offers file names.
_ltlsplit() {{
  local current=$2 previous=$3 command=decompose words=
  [[ $previous == = ]] && previous=${{COMP_WORDS[COMP_CWORD-2]}}
  [[ $current == = ]] && current=
  [[ $COMP_CWORD -gt 1 && ' {0}' == *" ${{COMP_WORDS[1]}} "* ]] && command=${{COMP_WORDS[1]}}
  case $command:$current in
{1}  esac
  case $command:$previous in
{2}  esac
  [[ $COMP_CWORD -eq 1 ]] && words+=' {0}--version'
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _ltlsplit ltlsplit
)",
      names, option_cases, value_cases);
}

}  // namespace ltlsplit::cli
