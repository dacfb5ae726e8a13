#include "present/explain/notation.hpp"

#include <algorithm>
#include <array>

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/unicode.hpp"
#include "ltl/io/text/word.hpp"
#include "present/latex.hpp"

namespace ltlsplit::core {
namespace {

/// Our own symbols. Of two that start alike, the longer comes first.
constexpr std::array<std::pair<std::string_view, std::string_view>, 13> kSymbolsInLatex{{
    {"φ_V̄", R"($\varphi_{\overline{V}}$)"},
    {"φ_V", R"($\varphi_V$)"},
    {"φ", R"($\varphi$)"},
    {"V̄", R"($\overline{V}$)"},
    {"V", "$V$"},
    {"R", "$R$"},
    {"Z", "$Z$"},
    {"∧", R"($\land$)"},
    {"∨", R"($\lor$)"},
    {"→", R"($\rightarrow$)"},
    {"⊨", R"($\models$)"},
    {"⊭", R"($\not\models$)"},
    {"–", "--"},
}};

}  // namespace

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

std::string Notation::name(Formula variable) const {
  return latex ? in_dollars(latex_name(variable.name())) : printable(variable.name());
}

std::string Notation::set(const Variables& set) const {
  return latex ? in_dollars(latex_set(set)) : set_text(set);
}

std::string Notation::short_set(const Variables& set) const {
  constexpr std::size_t kShown = 3;
  if (set.size() <= kShown + 1) return this->set(set);
  return (latex ? "\\{" : "{") +
         joined(std::span(set.data(), kShown), ", ", [&](Formula v) { return name(v); }) + " and " +
         std::to_string(set.size() - kShown) + " more" + (latex ? "\\}" : "}");
}

std::string Notation::formula(Formula f) const {
  constexpr std::size_t kMostSymbols = 2000;
  return latex ? in_dollars(latex_formula(f, kMostSymbols)) : paper_formula(f);
}

std::string Notation::trace(const Lasso& lasso, const Variables& variables) const {
  return latex ? in_dollars(latex_lasso(lasso, variables)) : paper_trace(lasso, variables);
}

std::string Notation::text(std::string_view text) const {
  return latex ? latex_verbatim(text) : printable(text);
}

std::string Notation::sentence(const std::string& words) const {
  if (!latex) return words;
  std::string result;
  bool in_math = false;
  for (std::size_t at = 0; at < words.size();) {
    const std::string_view rest = std::string_view(words).substr(at);
    const auto symbol =
        std::find_if(kSymbolsInLatex.begin(), kSymbolsInLatex.end(), [&](const auto& entry) {
          return rest.starts_with(entry.first) &&
                 !is_ascii_letter(character_at(rest, entry.first.size()).code);
        });
    const bool is_ours = !in_math && symbol != kSymbolsInLatex.end();
    const std::size_t length = is_ours ? symbol->first.size() : rest[0] == '\\' ? 2 : 1;
    result += is_ours ? symbol->second : rest.substr(0, length);
    in_math = in_math != (rest[0] == '$');
    at += length;
  }
  return result;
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
