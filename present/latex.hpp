// Formulas, sets, lassos and names in LaTeX, in the paper's notation.
//
// Guarantee: a user's name is only ever typeset, whatever characters it has. The math uses only
// what amsmath, amssymb, MathJax and KaTeX share. Characters outside ASCII stay as they are, which
// suits a browser. `latex_document` tells pdflatex how to show them, and where lines may break.
//
// Tests: tests/present/latex_test.cpp, tests/program/test_latex.py.
#pragma once

#include <limits>

#include "present/text.hpp"

namespace ltlsplit::core {

// These give math, without the dollars around it.

/// A name that could be taken for a formula is in quotes.
std::string latex_name(std::string_view name);
/// An operator or a constant.
const char* latex_symbol(Op op);
/// Ends with dots where it would have more than about `most_symbols` operators and letters.
std::string latex_formula(Formula f,
                          std::size_t most_symbols = std::numeric_limits<std::size_t>::max());
std::string latex_set(const Variables& set);
std::string latex_partition(const Partition& partition);
/// Lists the true ones among `variables` at each step, in that order.
std::string latex_lasso(const Lasso& lasso, const Variables& variables);

// These give the text of a document.

inline std::string in_dollars(const std::string& math) { return '$' + math + '$'; }
/// Any text, in a typewriter's letters.
std::string latex_verbatim(std::string_view text);
/// A heading, with a remark at its right.
std::string latex_heading(const std::string& title, const std::string& remark = "");
/// A paragraph with a label in its margin. Without `text`, a line to write on.
std::string latex_entry(const std::string& label, const std::string& text);
/// For pdflatex. A character that its fonts lack is shown as its code point.
std::string latex_document(const std::string& title, const std::string& body);

}  // namespace ltlsplit::core
