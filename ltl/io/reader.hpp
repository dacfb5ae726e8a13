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
  bool keeps_places = false;
};

/// TLSF or JSON, if that is what the content is, and otherwise formulas. In a source whose
/// name ends in ".pltl" every whole word is a name. Lists override the signals that a file
/// declares. Each warning is one line, "file:line:column: cause".
Specification read_specification(FormulaStore& store, const Source& source,
                                 const ReadOptions& options, std::vector<std::string>& warnings);

/// The conjunction of the assumptions implies the conjunction of the guarantees.
Specification read_contract(FormulaStore& store, std::span<const Source> assumptions,
                            std::span<const Source> guarantees, const ReadOptions& options,
                            std::vector<std::string>& warnings);

/// "TLSF" or "JSON" if the source is one specification that may span lines; or null.
const char* format_with_signals(const Source& source, Syntax syntax);

}  // namespace ltlsplit::core
