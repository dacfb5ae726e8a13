#include "apps/cli/outside/solvers.hpp"

#include <fmt/core.h>

#include <sstream>

#include "apps/cli/outside/solver_output.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::cli {
namespace {

std::string neutral_text(Formula f, const Variables& variables, Syntax syntax) {
  const Renaming names = neutral_names(variables);
  return to_string(f, {.syntax = syntax, .fully_parenthesised = true, .names = &names});
}

std::string write_for_spot(Formula f, const Variables& variables) {
  return neutral_text(f, variables, Syntax::Spot) + '\n';
}

/// The model allows every trace, so a counterexample to the negation is a model of the formula.
std::string write_for_nusmv(Formula f, const Variables& variables) {
  std::string text = "MODULE main\n";
  for (std::size_t i = 0; i < variables.size(); ++i) text += fmt::format("VAR p{} : boolean;\n", i);
  return text + "LTLSPEC " + neutral_text(!f, variables, Syntax::NuSmv) + '\n';
}

/// BLACK does not see the eventuality in M or in a negated W, and may then wrongly say SAT.
std::string write_for_black(Formula f, const Variables& variables) {
  f = without_operators(f, {Op::WeakUntil, Op::StrongRelease});
  return neutral_text(f, variables, Syntax::Black) + '\n';
}

std::string write_for_aalta(Formula f, const Variables& variables) {
  constexpr std::size_t kLongestLine = 99'999;  // Aalta cuts off the rest without a word
  std::string line = neutral_text(f, variables, Syntax::Aalta) + '\n';
  if (line.size() > kLongestLine) {
    throw InputError(fmt::format("it reads at most {} bytes, and the formula has {}", kLongestLine,
                                 line.size()));
  }
  return line;
}

constexpr std::array<Solver, 4> kSolvers{{
    {"spot", "ltl2tgba", "--any --low --stats=%w -F -", write_for_spot, read_spot_output},
    {"nusmv", "NuSMV", "/dev/stdin", write_for_nusmv, read_nusmv_output},
    {"black", "black", "solve -m -o json -", write_for_black, read_black_output},
    {"aalta", "aalta", "-e", write_for_aalta, read_aalta_output},
}};

}  // namespace

std::string Solver::title() const {
  return std::string_view(name) == program ? name : fmt::format("{} ({})", name, program);
}

CommandLine Solver::command() const {
  CommandLine line{program};
  std::istringstream words(arguments);
  for (std::string word; words >> word;) line.push_back(word);
  return line;
}

void Solver::require_program() const {
  if (find_program(program)) return;
  throw InputError(fmt::format(
      "{} needs the program '{}', which is not on PATH; install it, or add its folder to PATH",
      name, program));
}

const std::array<Solver, 4>& known_solvers() { return kSolvers; }

const Solver* solver_named(std::string_view name) {
  for (const Solver& solver : kSolvers) {
    if (name == solver.name) return &solver;
  }
  return nullptr;
}

}  // namespace ltlsplit::cli
