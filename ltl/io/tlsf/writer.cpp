#include "ltl/io/tlsf/writer.hpp"

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {
namespace {

void append_signals(std::string& text, std::string_view section, const Variables& signals) {
  text.append("  ").append(section).append(" {\n");
  for (const Formula signal : signals) {
    text.append("    ").append(spell_name_or_fail(signal.name(), Syntax::Tlsf)).append(";\n");
  }
  text += "  }\n";
}

void append_conjuncts(std::string& text, std::string_view section, Formula f) {
  text.append("  ").append(section).append(" {\n");
  for (const Formula conjunct : conjuncts_of(f)) {
    const std::size_t left = kMaxPrintedBytes - std::min(text.size(), kMaxPrintedBytes);
    text.append("    ").append(to_string(conjunct, {.syntax = Syntax::Tlsf, .max_bytes = left}));
    text += ";\n";
  }
  text += "  }\n";
}

}  // namespace

std::string to_tlsf(const Specification& specification, std::string_view title,
                    std::string_view description) {
  const auto machine = [](Semantics kind) { return kind == Semantics::Moore ? "Moore" : "Mealy"; };
  std::string text = "INFO {\n  TITLE:       " + double_quoted(on_one_line(title)) +
                     "\n  DESCRIPTION: " + double_quoted(on_one_line(description)) +
                     "\n  SEMANTICS:   " + machine(specification.semantics) + "\n  TARGET:      " +
                     machine(specification.target.value_or(specification.semantics)) +
                     "\n}\n\nMAIN {\n";
  append_signals(text, "INPUTS", specification.inputs);
  append_signals(text, "OUTPUTS", specification.outputs);
  const Formula f = specification.formula;
  if (f.is(Op::Implies)) append_conjuncts(text, "ASSUME", f.left());
  append_conjuncts(text, "GUARANTEE", f.is(Op::Implies) ? f.right() : f);
  return text + "}\n";
}

}  // namespace ltlsplit::core
