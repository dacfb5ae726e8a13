// One self-contained HTML page: an answer, then cards that the keyboard walks through.
//
// The page holds its content as JSON, and its script builds the document from text nodes. So a
// variable's name is never read as markup.
#pragma once

#include "present/page/card.hpp"

namespace ltlsplit::core {

struct Page {
  std::string question;
  std::string answer;
  Tone tone = Tone::Plain;
  /// Whether the question depends on which variables are inputs.
  bool shows_inputs = false;
  /// Drawn under the answer.
  Partition blocks = {};
  std::vector<Card> cards = {};
  /// DC and then NDC, to be shown side by side; or neither.
  std::vector<Explanation> compared = {};
  /// Sentences under the formula.
  std::vector<std::string> notes = {};
};

/// Builds and draws the tableaux within the budget, and leaves out those that do not fit.
std::string render_page(const Specification& spec, const Page& page, const Graphviz& graphviz,
                        Budget& budget);

}  // namespace ltlsplit::core
