// Writes the man page and the bash completion during the build, from the commands themselves, so
// that neither can drift from the program. Usage: ltlsplit_manual MAN_PAGE COMPLETION
#include <fmt/core.h>

#include "apps/cli/files.hpp"
#include "apps/cli/help.hpp"
#include "apps/cli/program.hpp"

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

std::string man_page() {
  std::string page = ".TH LTLSPLIT 1 \"\" \"ltlsplit " LTLSPLIT_VERSION
                     "\"\n.ad l\n.nh\n.SH NAME\n"
                     "ltlsplit \\- find the independent sets of outputs of an LTL specification\n"
                     ".SH SYNOPSIS\n.B ltlsplit\n[COMMAND] [OPTIONS] [FILE...]\n.SH DESCRIPTION\n" +
                     roff(kDescription) + ".SH COMMANDS\n";
  for (const auto& command : all_commands()) {
    const Command::About about = command->about();
    page += ".SS " + roff(std::string(about.name) + " " + about.usage) + roff(about.summary);
    Options options;
    command->add_options(options);
    for (const Options::Entry& entry : options.entries()) {
      page += ".TP\n.B " + roff(entry.term()) + roff(entry.help);
    }
    page += ".PP\nExample:\n.RS\n.EX\n" + roff(about.example) + ".EE\n.RE\n";
  }
  return page + ".SH EXIT STATUS\n" + roff(kExitCodes) +
         ".SH ENVIRONMENT\n.TP\n.B NO_COLOR\nIf set, nothing is coloured.\n"
         ".SH SEE ALSO\nThe course and the reference are installed in share/doc/ltlsplit/docs.\n";
}

std::string completion() {
  std::string names;
  std::string options_of;
  std::string values_of;
  for (const auto& command : all_commands()) {
    const std::string name = command->about().name;
    names += name + " ";
    Options options;
    command->add_options(options);
    std::string words;
    for (const Options::Entry& entry : options.entries()) {
      std::string choices;
      for (const std::string& choice : entry.choices) choices += choice + " ";
      for (const std::string& spelling : entry.spellings()) {
        words += spelling + " ";
        if (!choices.empty())
          values_of += fmt::format("    {}:{}) words='{}' ;;\n", name, spelling, choices);
      }
    }
    options_of += fmt::format("    {}:-*) words='{}--help' ;;\n", name, words);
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
      names, options_of, values_of);
}

}  // namespace
}  // namespace ltlsplit::cli

int main(int argc, char** argv) {
  using namespace ltlsplit::cli;
  const auto write_both = [&] {
    if (argc != 3) return failure("give the two files to write", ExitCode::BadInput, false);
    write_file(argv[1], man_page());
    write_file(argv[2], completion());
    return Report{};
  };
  const Report outcome = report_of(write_both, false);
  print_error(outcome.err);
  return static_cast<int>(outcome.code);
}
