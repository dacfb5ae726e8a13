#include "present/outside/protocols.hpp"

#include <fmt/core.h>

#include "automata/io/hoa_reader.hpp"
#include "automata/io/lbt.hpp"
#include "ltl/io/text/printer.hpp"
#include "present/json.hpp"
#include "present/outside/claims.hpp"

namespace ltlsplit::core {
namespace {

std::string neutral_text(Formula f, const Variables& variables, Syntax syntax) {
  const Renaming names = neutral_names(variables);
  return to_string(f, {.syntax = syntax, .fully_parenthesised = true, .names = &names});
}

std::string write_for_spot(const Specification& question) {
  return neutral_text(question.formula, question.outputs, Syntax::Spot) + '\n';
}

/// The model allows every trace, so a counterexample to the negation is a model of the formula.
std::string write_for_nusmv(const Specification& question) {
  std::string text = "MODULE main\n";
  for (std::size_t i = 0; i < question.outputs.size(); ++i)
    text += fmt::format("VAR p{} : boolean;\n", i);
  return text + "LTLSPEC " + neutral_text(!question.formula, question.outputs, Syntax::NuSmv) +
         '\n';
}

/// BLACK does not see the eventuality in M or in a negated W, and may then wrongly say SAT.
std::string write_for_black(const Specification& question) {
  const Formula f = without_operators(question.formula, {Op::WeakUntil, Op::StrongRelease});
  return neutral_text(f, question.outputs, Syntax::Black) + '\n';
}

std::string write_for_aalta(const Specification& question) {
  constexpr std::size_t kLongestLine = 99'999;  // Aalta cuts off the rest without a word
  std::string line = neutral_text(question.formula, question.outputs, Syntax::Aalta) + '\n';
  if (line.size() > kLongestLine) {
    throw InputError(fmt::format("it reads at most {} bytes, and the formula has {}", kLongestLine,
                                 line.size()));
  }
  return line;
}

std::string write_for_lbt(const Specification& question) {
  return to_lbt(question.formula, question.outputs) + '\n';
}

Claim read_lbt_output(const std::string& output, const Specification& question, Budget& budget) {
  return read_lbt_automaton(question.formula.store(), {"<output>", output}, question.outputs,
                            budget);
}

Claim read_hoa_output(const std::string& output, const Specification& question, Budget& budget) {
  return read_hoa(question.formula.store(), {"<output>", output}, budget);
}

std::string write_formula(const Specification& question) {
  return to_string(question.formula) + '\n';
}
std::string write_json(const Specification& spec) { return json_line(specification_json(spec)); }

constexpr std::size_t kKnownSolvers = 4;
constexpr std::array<Protocol, 8> kProtocols{{
    {Role::Solver, write_for_spot, read_spot_output, "spot", "ltl2tgba",
     "--any --low --stats=%w -F -"},
    {Role::Solver, write_for_nusmv, read_nusmv_output, "nusmv", "NuSMV", "/dev/stdin"},
    {Role::Solver, write_for_black, read_black_output, "black", "black", "solve -m -o json -"},
    {Role::Solver, write_for_aalta, read_aalta_output, "aalta", "aalta", "-e"},
    {Role::Translator, write_for_lbt, read_lbt_output, "lbt", "lbt"},
    {Role::Solver, write_formula, read_plain_output},
    {Role::Translator, write_formula, read_hoa_output},
    {Role::Decomposer, write_json, read_decomposition},
}};

}  // namespace

std::span<const Protocol> known_solvers() { return std::span(kProtocols).first(kKnownSolvers); }

const Protocol& protocol_for(Role role, std::string_view tool) {
  return *std::ranges::find_if(kProtocols, [&](const Protocol& protocol) {
    return protocol.role == role && (protocol.name == tool || protocol.name.empty());
  });
}

}  // namespace ltlsplit::core
