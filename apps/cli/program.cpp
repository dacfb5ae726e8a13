#include "apps/cli/program.hpp"

#include <algorithm>
#include <filesystem>

#include "apps/cli/help.hpp"
#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::cli {
namespace {

/// A first word that is neither a command nor a file is most likely a mistyped command.
void refuse_mistyped(const std::string& word, const Commands& commands) {
  std::error_code ignored;
  if (word.starts_with('-') || std::filesystem::exists(word, ignored)) return;
  std::vector<std::string_view> names;
  for (const auto& command : commands) names.emplace_back(command->about().name);
  const std::string nearest = suggestion(word, names);
  if (!nearest.empty()) throw InputError(in_quotes(word) + " is no command and no file" + nearest);
}

Report dispatch(std::vector<std::string> arguments) {
  const Commands commands = all_commands();
  if (arguments.empty()) return {"", ExitCode::BadInput, program_help(commands)};
  if (arguments.front() == "help") {  // help sat is sat --help
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }
  const std::string first = arguments.front();
  if (first == "--help" || first == "-h") return {program_help(commands)};
  if (first == "--version") return {"ltlsplit " LTLSPLIT_VERSION "\n"};

  const auto named = std::find_if(commands.begin(), commands.end(), [&](const auto& command) {
    return first == command->about().name;
  });
  if (named == commands.end()) refuse_mistyped(first, commands);
  if (named != commands.end()) arguments.erase(arguments.begin());
  Command& command = named != commands.end() ? **named : *commands.front();
  Options options;
  command.add_options(options);
  try {
    if (!options.parse(std::move(arguments))) return {command_help(command.about(), options)};
  } catch (const InputError& error) {
    throw InputError(std::string(error.what()) + "\nSee 'ltlsplit " + command.about().name +
                     " --help'.");
  }
  return {"", command.run()};
}

}  // namespace

Commands all_commands() {
  Commands commands;
  for (const auto make_command :
       {make_decompose_command, make_independent_command, make_verify_command, make_split_command,
        make_explain_command, make_sat_command, make_eval_command, make_translate_command,
        make_convert_command, make_lemmas_command, make_crosscheck_command,
        make_generate_command}) {
    commands.push_back(make_command());
  }
  return commands;
}

ExitCode run_program(std::vector<std::string> arguments) {
  const Report outcome = report_of(
      [&] {
        return Report{"", emit(dispatch(std::move(arguments)))};
      },
      false);
  print_error(outcome.err);
  return outcome.code;
}

}  // namespace ltlsplit::cli
