// From a user's text and options to a specification. Everything here throws InputError.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "ltl/io/text/dialect.hpp"
#include "ltl/io/text/encoding.hpp"
#include "ltl/specification.hpp"

namespace ltlsplit::core {

struct ReadOptions {
  /// As given to --ins and --outs: names, /regular expressions/, or comma-separated lists of them.
  std::optional<std::vector<std::string>> inputs, outputs;
  /// If false, a variable that no list or initial places is an output, not an error.
  bool needs_directions = true;
  Syntax syntax = Syntax::Default;
  /// As given to --param: "n=3".
  std::vector<std::string> params;
  /// Adds to the two lists.
  std::optional<Source> part_file;
};

/// TLSF, if that is what the content is, and otherwise one formula. In a source whose name ends in
/// ".pltl" every whole word is a name. Lists override what TLSF declares as inputs and outputs.
/// Each warning is one line, "file:line:column: cause".
Specification read_specification(FormulaStore& store, const Source& source,
                                 const ReadOptions& options, std::vector<std::string>& warnings);

/// The conjunction of the assumptions implies the conjunction of the guarantees.
Specification read_contract(FormulaStore& store, std::span<const Source> assumptions,
                            std::span<const Source> guarantees, const ReadOptions& options,
                            std::vector<std::string>& warnings);

/// Whether `read_specification` would read the source as TLSF.
bool holds_tlsf(const Source& source);

/// The outputs in a comma-separated list of names and /regular expressions/, each once, in the
/// list's order. `option`, such as "--set", starts the message for an input or an unknown name.
Variables find_outputs(const Specification& specification, std::string_view list,
                       std::string_view option);

}  // namespace ltlsplit::core
