#include "present/explain/notation.hpp"

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/word.hpp"
#include "present/text.hpp"

namespace ltlsplit::core {
std::string paper_formula(Formula f, std::size_t max_bytes) {
  return on_one_line(printable(abbreviated(f, max_bytes, Syntax::Paper)));
}

std::string paper_formulas(const std::vector<Formula>& formulas, std::string_view separator) {
  if (formulas.empty()) return "true";
  return joined(formulas, separator, [](Formula f) { return paper_formula(f); });
}

std::string paper_trace(const Lasso& lasso, const Variables& variables) {
  const bool grouped = lasso.shape().cycle > 1;
  std::string text;
  for (std::size_t i = 0; i < lasso.letters.size(); ++i) {
    if (i > 0) text += ", ";
    if (grouped && i == lasso.loop) text += '(';
    text += set_text(within(variables, lasso.letters[i]));
  }
  return text + (grouped ? ")^ω" : "^ω");
}

Lasso read_trace(FormulaStore& store, std::string_view text, std::string_view source,
                 const Variables& variables) {
  Mentions mentioned;
  Lasso lasso = parse_word(store, text, source, mentioned);
  if (const Variables strays = without(mentioned.variables, variables); !strays.empty()) {
    Text{source, text}.fail(mentioned.offsets.at(strays.front()),
                            in_quotes(strays.front().name()) +
                                " is neither a variable of the specification nor a primed output");
  }
  return lasso;
}

}  // namespace ltlsplit::core
