// Outside programs as model checkers, and as tools under test.
#pragma once

#include "ltl/errors.hpp"
#include "ltl/io/text/dialect.hpp"
#include "present/outside/protocols.hpp"

namespace ltlsplit::cli {

using namespace core;

/// Throws InputError if a known program is not on PATH.
void require_program(const Protocol& protocol);

/// A model checker that is another program, as NuSMV is in the paper.
///
/// "Satisfiable" comes with a lasso that our evaluator has accepted. "Unsatisfiable" is the
/// program's word. Whatever else happens is "unknown", with a reason that names the program.
class OutsideChecker final : public ModelChecker {
 public:
  explicit OutsideChecker(const Protocol& solver) : solver_(solver) {}

 private:
  Answer search(Formula f, Budget& budget) override;
  Answer gave_up(const std::string& what_happened) const;

  const Protocol& solver_;
};

/// The program is missing, so that no other trial would fare better.
struct MissingTool : InputError {
  using InputError::InputError;
};

struct ToolOptions {
  /// A known program's name, or a shell command.
  std::string given;
  /// For a shell command: whether it has those of placeholders.hpp, and what it reads.
  bool placeholders = false;
  std::optional<Syntax> syntax = {};
};

/// Throws InputError if the program is missing, or the options do not suit it. For a shell
/// command, the tool throws MissingTool.
Tool outside_tool(Role role, const ToolOptions& options);

}  // namespace ltlsplit::cli
