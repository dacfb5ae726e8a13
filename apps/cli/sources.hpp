// From the command line to specifications.
#pragma once

#include "apps/cli/options.hpp"
#include "ltl/io/text/dialect.hpp"
#include "ltl/specification.hpp"

namespace ltlsplit::cli {

/// Whether a command needs to know which variables are inputs and which are outputs.
enum class Sides : std::uint8_t { Needed, Optional };

/// One specification that the user named, not yet read.
struct Input {
  /// The file's name, "file:line" for a line of -F, or "-f".
  std::string name;
  /// Throws InputError. Warnings are whole messages without a final newline.
  std::function<Specification(FormulaStore&, std::vector<std::string>& warnings)> read;
  /// Shared by all inputs. A command whose options decide this may change it before reading.
  std::shared_ptr<Sides> sides = {};
};

/// The options that say what to read: files, -f, -F, contracts, --ins, --outs and the like.
class Sources {
 public:
  Sources();
  ~Sources();

  void add_options(Options& options);
  /// Whether the user has named nothing to read.
  bool empty() const;
  /// Never empty. Throws InputError for bad usage; a fault in one input is left to its `read`.
  std::vector<Input> inputs(Sides sides) const;

 private:
  struct Given;
  std::unique_ptr<Given> given_;
};

/// Each syntax with its word on the command line.
std::vector<std::pair<std::string, Syntax>> syntax_choices(const std::vector<Syntax>& syntaxes);

}  // namespace ltlsplit::cli
