// The program's commands and options, as CLI11 holds them.
#pragma once

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <map>

#include "api/method.hpp"
#include "api/sources.hpp"
#include "apps/cli/report.hpp"

namespace ltlsplit::cli {

constexpr const char* kExitCodes =
    "0 answered, or yes; 1 no; 2 bad usage or input; 3 stopped early, and what was printed is "
    "still true; 4 a bug in ltlsplit.";

/// Parsing a subcommand of `app` runs it, and leaves its exit code in `code`. The first is the
/// default. A command's footer is its example.
struct Program {
  Program();

  /// Call it once for a command. Declaring the options of all would double the time of a small run.
  void add_options(const CLI::App& command) const { option_adders.at (&command)(); }

  CLI::App app;
  std::map<const CLI::App*, std::function<void()>> option_adders;
  ExitCode code = ExitCode::Yes;
};

struct About {
  const char* name;
  /// What follows the name in the usage line.
  const char* usage;
  /// The question that the command answers, in one line.
  const char* summary;
  /// Shell lines that work in any folder.
  const char* example;
};

// help.cpp
void describe_command(CLI::App& command, const About& about);
/// Such as "sat [OPTIONS] (-f FORMULA | FILE...)".
std::string usage_of(const CLI::App& command);
/// All but --help.
std::vector<const CLI::Option*> options_of(const CLI::App& command);
/// Such as "-f,--formula FORMULA".
std::string term_of(const CLI::Option& option);
/// Such as "-f" and "--formula". None for a positional.
std::vector<std::string> spellings_of(const CLI::Option& option);

/// The options fill the arguments before `run` gets them.
template <class Arguments>
void add_command(Program& program, void (*add_options)(CLI::App&, Arguments&),
                 ExitCode (*run)(const Arguments&), const About& about) {
  CLI::App& command = *program.app.add_subcommand(about.name);
  describe_command(command, about);
  program.option_adders[&command] = [&program, &command, add_options, run] {
    const auto arguments = std::make_shared<Arguments>();
    add_options(command, *arguments);
    command.callback([&program, arguments, run] { program.code = run(*arguments); });
  };
}

void add_spec_commands(Program& program);
void add_trial_commands(Program& program);

// options.cpp: the kinds of value for which CLI11's own reading is too loose. It would take 010 for
// eight, an empty text for an absent one, and the files after a repeatable option for its values.
void add_text(CLI::App& command, const std::string& names, const std::string& value,
              std::optional<std::string>& target, const std::string& help);
CLI::Option* add_repeatable(CLI::App& command, const std::string& names, const std::string& value,
                            std::vector<std::string>& target, const std::string& help);
CLI::Validator whole_number(std::uint64_t least);
CLI::Validator one_of(const std::vector<std::string>& words);

template <class Number>
void add_number(CLI::App& command, const std::string& names, const std::string& value,
                Number& target, std::uint64_t least, const std::string& help) {
  command.add_option(names, target, help)->option_text(value)->transform(whole_number(least));
}

/// In the order in which the help lists them.
template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

template <class Value, class Target>
void add_choice(CLI::App& command, const std::string& name, Target& target,
                const Choices<Value>& choices, const std::string& help) {
  std::vector<std::string> words;
  words.reserve(choices.size());
  for (const auto& choice : choices) words.push_back(choice.first);
  const auto choose = [&target, choices](const std::string& given) {
    for (const auto& [word, value] : choices) {
      if (word == given) target = value;
    }
  };
  command.add_option_function<std::string>(name, choose, help)
      ->option_text(joined(words, "|"))
      ->check(one_of(words));
}

// options.cpp: the options that several commands share.
void add_source_options(CLI::App& command, SourceOptions& sources);
void add_engine_option(CLI::App& command, MethodOptions& method);
void add_limit_options(CLI::App& command, LimitOptions& limits, const std::string& timeout_help,
                       const std::string& memory_help);

}  // namespace ltlsplit::cli
