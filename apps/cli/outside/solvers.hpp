// The satisfiability solvers that we can call, and how each is spoken to.
//
// Every one gets a fully parenthesised formula over p0, p1, ..., so that neither its precedence
// nor its keywords matter. Run them in a scratch folder: Aalta writes a file where it runs,
// and reads it back.
#pragma once

#include <array>

#include "apps/cli/outside/process.hpp"
#include "automata/model_checker.hpp"

namespace ltlsplit::cli {

/// What a solver says. Nothing in it has been checked.
struct Claim {
  /// Unknown if the solver itself says so.
  Verdict verdict = Verdict::Unknown;
  /// Variables that the solver leaves open are false.
  std::optional<Lasso> model;
};

struct Solver {
  /// As --checker takes it.
  const char* name;
  const char* program;
  /// Separated by spaces.
  const char* arguments;
  /// The standard input for a formula, whose variables are given in the order of their numbers.
  /// Throws InputError if the solver cannot take it.
  std::string (*write)(Formula f, const Variables& variables);
  /// Throws InputError if the output is not what this solver prints.
  Claim (*read)(const std::string& output, const Variables& variables, Budget& budget);

  /// For messages: the name, and the program if that is spelt otherwise.
  std::string title() const;
  CommandLine command() const;
  /// Throws InputError if the program is not on PATH.
  void require_program() const;
};

const std::array<Solver, 4>& known_solvers();
/// Null for any other name.
const Solver* solver_named(std::string_view name);

}  // namespace ltlsplit::cli
