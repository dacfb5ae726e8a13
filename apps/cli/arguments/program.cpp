#include "apps/cli/arguments/program.hpp"

#include <filesystem>

#include "apps/cli/arguments/declarations.hpp"
#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::cli {
namespace {

/// Takes the command's name off the arguments; without one, it is the default.
CLI::App& take_command(CLI::App& app, std::vector<std::string>& arguments) {
  const std::string word = arguments.front();
  const std::vector<CLI::App*> commands = app.get_subcommands({});
  std::vector<std::string_view> names;
  for (CLI::App* command : commands) {
    names.emplace_back(command->get_name());
    if (names.back() != word) continue;
    arguments.erase(arguments.begin());
    return *command;
  }
  // A first word that is neither a command nor a file is most likely a mistyped command.
  std::error_code ignored;
  if (!word.starts_with('-') && !std::filesystem::exists(word, ignored)) {
    const std::string nearest = suggestion(word, names);
    if (!nearest.empty())
      throw InputError(in_quotes(word) + " is no command and no file" + nearest);
  }
  return *commands.front();
}

/// Last first, as CLI11 wants them. It would take the next argument as the value of `--ins=`.
std::vector<std::string> for_parser(const std::vector<std::string>& arguments) {
  std::vector<std::string> separated;
  for (const std::string& argument : arguments) {
    separated.push_back(argument);
    if (argument.starts_with("--") && argument.find('=') == argument.size() - 1) {
      separated.back().pop_back();
      separated.emplace_back();
    }
  }
  return {separated.rbegin(), separated.rend()};
}

/// Either an option came twice, or the last argument is an option without its value.
std::string mismatch_message(const CLI::App& command, const std::string& last_argument) {
  for (const CLI::Option* option : command.get_options()) {
    if (option->count() > 1 && option->get_multi_option_policy() == CLI::MultiOptionPolicy::Throw) {
      return option->get_name() + " can be given only once";
    }
  }
  return last_argument + " needs a value";
}

std::string extra_message(const CLI::App& command) {
  std::vector<std::string> extras = command.remaining();
  std::erase(extras, "--");
  const std::string& extra = extras.at(0);
  if (!extra.starts_with('-')) return "unexpected argument " + in_quotes(extra);
  std::vector<std::string> known;
  for (const CLI::Option* option : options_of(command)) {
    for (const std::string& spelling : spellings_of(*option)) known.push_back(spelling);
  }
  const std::string name = extra.substr(0, extra.find('='));
  const std::vector<std::string_view> names(known.begin(), known.end());
  return "unknown option " + in_quotes(name) + suggestion(name, names);
}

}  // namespace

Program::Program() {
  describe_command(app, {"", "[COMMAND] [OPTIONS] [FILE...]",
                         "Finds the finest partition of an LTL specification's outputs into "
                         "independent sets. Without a command it runs decompose. 'ltlsplit COMMAND "
                         "--help' lists a command's options, and 'ltlsplit --version' gives the "
                         "version.",
                         ""});
  add_spec_commands(*this);
  add_trial_commands(*this);
}

ExitCode run_program(std::vector<std::string> arguments) {
  Program program;
  if (arguments.empty()) return emit({"", ExitCode::BadInput, program.app.help()});
  if (arguments.front() == "help") {  // help sat is sat --help
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }
  if (arguments.front() == "--help" || arguments.front() == "-h") return emit({program.app.help()});
  if (arguments.front() == "--version") return emit({"ltlsplit " LTLSPLIT_VERSION "\n"});

  // The command parses alone, so that a file after it may have the name of another command.
  CLI::App& command = take_command(program.app, arguments);
  program.add_options(command);
  std::string mistake;
  try {
    command.parse(for_parser(arguments));
    return program.code;
  } catch (const CLI::CallForHelp&) {
    return emit({command.help()});
  } catch (const CLI::ArgumentMismatch&) {
    mistake = mismatch_message(command, arguments.back());
  } catch (const CLI::ExtrasError&) {
    mistake = extra_message(command);
  } catch (const CLI::ParseError& error) {
    mistake = error.what();
  }
  throw InputError(mistake + "\nSee 'ltlsplit " + command.get_name() + " --help'.");
}

}  // namespace ltlsplit::cli
