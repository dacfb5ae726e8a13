// What is read must be written as basic TLSF that reads back over the same signals, and that
// agrees with it on a lasso.
#include "ltl/evaluate.hpp"
#include "ltl/io/reader.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/tlsf/writer.hpp"
#include "tests/fuzz/target.hpp"

namespace ltlsplit::core {

void fuzz(std::string_view bytes) {
  FormulaStore store;
  Specification spec;
  ReadOptions options;
  options.keeps_places = true;
  std::vector<std::string> warnings;
  const auto read = [&](std::string_view text) {
    return read_specification(store, {"input.tlsf", std::string(text)}, options, warnings);
  };
  if (!accepts([&] { spec = read(bytes); })) return;
  spec = with_spellable_names(spec, Syntax::Tlsf).specification;
  // Rewriting M can make the text exponentially longer, and too long to read back.
  if (!accepts([&] { to_string(spec.formula, {.syntax = Syntax::Tlsf, .max_bytes = 4000}); }))
    return;
  const Specification back = read(to_tlsf(spec, bytes.substr(0, 20)));
  self_check(back.inputs == spec.inputs && back.outputs == spec.outputs, "the signals changed");
  self_check(back.semantics == spec.semantics, "the semantics changed");

  Lasso lasso{std::vector<Letter>(3), 1};
  std::size_t bits = std::hash<std::string_view>()(bytes);
  for (const Formula variable : variables_of(spec.formula)) {
    for (Letter& letter : lasso.letters) assign(letter, variable, ((bits >>= 1U) & 1U) != 0);
  }
  self_check(satisfies(lasso, spec.formula) == satisfies(lasso, back.formula),
             "the meaning changed");
}

}  // namespace ltlsplit::core
