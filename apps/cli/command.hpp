#pragma once

#include <memory>

#include "apps/cli/options.hpp"

namespace ltlsplit::cli {

class Command {
 public:
  struct About {
    const char* name;
    /// What follows the name in the usage line.
    const char* usage;
    /// The question that the command answers, in one line.
    const char* summary;
    /// Shell lines that work in any folder.
    const char* example;
  };

  virtual ~Command() = default;
  virtual About about() const = 0;
  virtual void add_options(Options& options) = 0;
  /// Throws InputError for bad usage.
  virtual ExitCode run() = 0;
};

using Commands = std::vector<std::unique_ptr<Command>>;

std::unique_ptr<Command> make_decompose_command();
std::unique_ptr<Command> make_independent_command();
std::unique_ptr<Command> make_verify_command();
std::unique_ptr<Command> make_split_command();
std::unique_ptr<Command> make_explain_command();
std::unique_ptr<Command> make_sat_command();
std::unique_ptr<Command> make_eval_command();
std::unique_ptr<Command> make_translate_command();
std::unique_ptr<Command> make_convert_command();
std::unique_ptr<Command> make_lemmas_command();
std::unique_ptr<Command> make_crosscheck_command();
std::unique_ptr<Command> make_generate_command();

}  // namespace ltlsplit::cli
