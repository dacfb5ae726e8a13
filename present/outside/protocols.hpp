// How outside programs are spoken to.
//
// Each that we know by name gets a fully parenthesised formula over p0, p1, ..., so that neither
// its precedence nor its keywords matter. Run those in a scratch folder: Aalta writes a file where
// it runs, and reads it back.
#pragma once

#include <span>

#include "proptests/crosscheck/tool.hpp"

namespace ltlsplit::core {

struct Protocol {
  Role role;
  /// The standard input for a question. p0 stands for its first output, and so on. Throws
  /// InputError if the program cannot take it.
  std::string (*write)(const Specification& question);
  /// Throws InputError if the output is not what this program prints, and LimitReached.
  Claim (*read)(const std::string& output, const Specification& question, Budget& budget);
  /// As the options take it. Empty for a user's own command.
  std::string_view name = {};
  std::string_view program = {};
  /// Separated by spaces.
  std::string_view arguments = {};
};

std::span<const Protocol> known_solvers();
/// That of the known program `tool`, or else the one for a user's own command.
const Protocol& protocol_for(Role role, std::string_view tool);

}  // namespace ltlsplit::core
