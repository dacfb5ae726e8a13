#include "present/page/drawing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "automata/io/dot_writer.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::size_t kLongestDrawnLasso = 24;

/// Joins the items, and starts a new line, with `lead`, where one would grow too long.
std::string folded(const std::vector<std::string>& items, const std::string& separator,
                   const std::string& lead) {
  constexpr std::size_t kLineColumns = 22;
  std::string text;
  std::size_t columns = 0;
  for (const std::string& item : items) {
    const std::size_t width = display_width(separator + item);
    const bool fits = columns + width <= kLineColumns;
    if (!text.empty()) text += fits ? separator : "\n" + lead;
    text += item;
    columns = fits ? columns + width : width;
  }
  return text.empty() ? "true" : text;
}

std::string edge_caption(const TableauView::Edge& edge) {
  constexpr std::size_t kMostLiterals = 12;
  std::vector<std::string> literals = edge.label;
  if (literals.size() > kMostLiterals) {
    literals.resize(kMostLiterals);
    literals.back() = "…";
  }
  return (edge.bundled > 0 ? counted(edge.bundled, "edge") : folded(literals, " ∧ ", "∧ ")) +
         (edge.marks.empty() ? "" : " " + edge.marks);
}

double inches_wide(std::string_view caption) {
  constexpr double kInchesPerColumn = 0.105;
  std::size_t widest = 0;
  for (std::size_t start = 0; start < caption.size();) {
    const std::size_t end = std::min(caption.find('\n', start), caption.size());
    widest = std::max(widest, display_width(caption.substr(start, end - start)));
    start = end + 1;
  }
  return kInchesPerColumn * static_cast<double>(widest);
}

std::string state_statement(const TableauView::State& state) {
  const std::string caption =
      fmt::format("{}{}\n{}", state.number, state.remark.empty() ? "" : "  (" + state.remark + ")",
                  folded(state.obligations, ", ", ""));
  return fmt::format("{} [class={}, label={}]\n", state.number, part_name(state.part),
                     dot_string(caption));
}

/// Parallel edges share an arrow, a line each. So do all the loops of a state, on the lasso or
/// not, because Graphviz would draw them over each other.
std::string edge_statements(std::vector<TableauView::Edge> edges) {
  using Part = TableauView::Part;
  struct Arrow {
    Part part;
    std::string caption;
  };
  std::stable_sort(edges.begin(), edges.end(),
                   [](const auto& a, const auto& b) { return a.part > b.part; });
  std::map<std::tuple<std::size_t, std::size_t, Part>, Arrow> arrows;
  for (const TableauView::Edge& edge : edges) {
    const std::tuple key{edge.from, edge.to, edge.from == edge.to ? Part::Elsewhere : edge.part};
    Arrow& arrow = arrows.try_emplace(key, Arrow{edge.part, ""}).first->second;
    arrow.caption.append(arrow.caption.empty() ? "" : "\n")
        .append(edge.part == arrow.part ? "" : "also ")
        .append(edge_caption(edge));
  }
  std::string dot;
  for (const auto& [key, arrow] : arrows) {
    const auto [from, to, part] = key;
    dot +=
        fmt::format("{} -> {} [class={}, weight={}, label={}]\n", from, to, part_name(arrow.part),
                    part == Part::Elsewhere ? 1 : 8, dot_string(arrow.caption));
    // Graphviz leaves no room beside the label of a loop, so the state makes it.
    if (from == to) dot += fmt::format("{} [width={:.2f}]\n", from, inches_wide(arrow.caption));
  }
  return dot;
}

std::string view_as_dot(const TableauView& view) {
  std::string dot =
      "digraph {\nrankdir=LR; bgcolor=transparent; ranksep=0.3; nodesep=0.3\n"
      "fontname=\"DejaVu Sans\"; fontsize=12\n"
      "node [shape=box, style=rounded, fontname=\"DejaVu Sans\", fontsize=14]\n"
      "edge [fontname=\"DejaVu Sans\", fontsize=13, arrowsize=0.8]\n"
      "start [shape=point, style=invis]\n";
  std::map<std::size_t, std::vector<const TableauView::State*>> cyclic;
  for (const TableauView::State& state : view.states) {
    dot += state_statement(state);
    if (state.cyclic) cyclic[state.component].push_back(&state);
  }
  for (const auto& [component, states] : cyclic) {
    dot += fmt::format("subgraph cluster{0} {{ class={1}; label=\"{1} SCC\"; style=rounded",
                       component, states.front()->accepting ? "accepting" : "rejecting");
    for (const TableauView::State* state : states) dot += fmt::format("; {}", state->number);
    dot += " }\n";
  }
  return dot + "start -> 0 [class=start]\n" + edge_statements(view.edges) + "}\n";
}

bool is_drawable(const TableauView& view) {
  return !view.states.empty() && view.states.size() <= kLongestDrawnLasso;
}

/// Graphviz escapes '<' in labels, so these tags are its own.
std::string take_svg(std::string_view& output) {
  constexpr std::string_view kClose = "</svg>";
  const std::size_t start = output.find("<svg");
  const std::size_t close = output.find(kClose, start);
  if (close == std::string_view::npos) return "";
  std::string svg(output.substr(start, close + kClose.size() - start));
  output.remove_prefix(close + kClose.size());
  return svg;
}

}  // namespace

std::vector<Drawing> draw_tableaux(const std::vector<TableauView>& views, const Graphviz& graphviz,
                                   Budget& budget) {
  std::string graphs;
  for (const TableauView& view : views) graphs += is_drawable(view) ? view_as_dot(view) : "";
  const Drawing all = graphs.empty() ? Drawing{} : graphviz(graphs, budget);
  const std::string excuse = all.excuse.empty() ? "Graphviz's dot drew nothing" : all.excuse;

  std::vector<Drawing> drawings;
  std::string_view rest = all.svg;
  for (const TableauView& view : views) {
    Drawing& drawing = drawings.emplace_back();
    if (is_drawable(view)) drawing.svg = take_svg(rest);
    if (drawing.svg.empty()) drawing.excuse = is_drawable(view) ? excuse : "The lasso is long";
  }
  return drawings;
}

}  // namespace ltlsplit::core
