// Formulas and traces as the paper writes them.
#pragma once

#include "ltl/lasso.hpp"

namespace ltlsplit::core {

/// Such as □(p → ○a). Safe for a terminal, and cut after `max_bytes`.
std::string paper_formula(Formula f, std::size_t max_bytes = 4000);

/// The formulas with `separator` between them; "true" for none.
std::string paper_formulas(const std::vector<Formula>& formulas, std::string_view separator);

/// Such as {p}, ({p, a}, {b})^ω. Lists the true ones among `variables`, in that order.
std::string paper_trace(const Lasso& lasso, const Variables& variables);

/// Writes the parts of a sentence for a terminal and the page, or for LaTeX.
struct Notation {
  bool latex = false;

  std::string name(Formula variable) const;
  std::string set(const Variables& set) const;
  /// With only the first few members of a large set.
  std::string short_set(const Variables& set) const;
  std::string formula(Formula f) const;
  std::string trace(const Lasso& lasso, const Variables& variables) const;
  /// Text that may come from outside.
  std::string text(std::string_view text) const;
  /// Last, for a sentence made of such parts and of our own words and symbols, such as φ_V.
  std::string sentence(const std::string& words) const;
};

/// Reads the notation of `paper_trace`, where ^w may stand for ^ω, or a word as for --word.
/// Throws InputError, with `source` as the file name, also for a name outside `variables`.
Lasso read_trace(FormulaStore& store, std::string_view text, std::string_view source,
                 const Variables& variables);

}  // namespace ltlsplit::core
