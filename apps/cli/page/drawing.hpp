// Tableaux laid out by Graphviz. The pictures carry classes, and the page's style colours them.
#pragma once

#include "apps/cli/explain/tableau_view.hpp"

namespace ltlsplit::cli {

struct Drawing {
  /// An <svg> element, or nothing.
  std::string svg;
  /// If nothing: why.
  std::string excuse;
};

/// One for each view, from a single run of `dot`.
std::vector<Drawing> draw_tableaux(const std::vector<TableauView>& views, Budget& budget);

}  // namespace ltlsplit::cli
