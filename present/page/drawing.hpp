// Tableaux laid out by Graphviz. The pictures carry classes, and the page's style colours them.
#pragma once

#include "present/explain/tableau_view.hpp"

namespace ltlsplit::core {

struct Drawing {
  std::string svg;
  /// If there is none: why.
  std::string excuse;
};

/// Lays out graphs given in DOT, as `dot -Tsvg` does: one SVG document after the other.
using Graphviz = std::function<Drawing(const std::string& graphs, Budget& budget)>;

/// One <svg> element for each view, from a single call of Graphviz.
std::vector<Drawing> draw_tableaux(const std::vector<TableauView>& views, const Graphviz& graphviz,
                                   Budget& budget);

}  // namespace ltlsplit::core
