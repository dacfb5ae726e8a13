#include "cli/page/drawing.hpp"

#include <fmt/core.h>

#include <map>

#include "automata/dot_writer.hpp"
#include "cli/outside/process.hpp"
#include "cli/terminal.hpp"
#include "cli/text.hpp"

namespace ltlsplit::cli {
namespace {

constexpr std::size_t kLongestDrawnLasso = 24;

std::string edge_caption(const TableauView::Edge& edge) {
  constexpr std::size_t kLineColumns = 14;
  constexpr std::size_t kMostLines = 6;
  std::vector<std::string> lines{edge.bundled > 0     ? counted(edge.bundled, "edge")
                                 : edge.label.empty() ? "true"
                                                      : edge.label.front()};
  for (std::size_t i = 1; i < edge.label.size(); ++i) {
    if (display_width(lines.back() + edge.label[i]) < kLineColumns) {
      lines.back() += " ∧ " + edge.label[i];
    } else if (lines.size() < kMostLines) {
      lines.push_back("∧ " + edge.label[i]);
    } else {
      lines.emplace_back("∧ …");
      break;
    }
  }
  if (!edge.marks.empty()) lines.push_back(edge.marks);
  std::string caption;
  for (const std::string& line : lines) caption += (caption.empty() ? " " : "\n ") + line + " ";
  return caption;
}

std::string state_statement(const TableauView::State& state) {
  std::string caption = std::to_string(state.number);
  for (const std::string& obligation : state.obligations) caption += "\n" + obligation;
  if (state.obligations.empty()) caption += "\ntrue";
  if (!state.remark.empty()) caption += "\n(" + state.remark + ")";
  return fmt::format("{} [class={}, label={}]\n", state.number, part_name(state.part),
                     dot_string(caption));
}

std::string view_as_dot(const TableauView& view) {
  std::string dot =
      "digraph {\nrankdir=LR; bgcolor=transparent; ranksep=0.2; nodesep=0.3\n"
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
  dot += "start -> 0 [class=start]\n";
  for (const TableauView::Edge& edge : view.edges) {
    dot += fmt::format("{} -> {} [class={}, label={}]\n", edge.from, edge.to, part_name(edge.part),
                       dot_string(edge_caption(edge)));
  }
  return dot + "}\n";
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

std::vector<Drawing> draw_tableaux(const std::vector<TableauView>& views, Budget& budget) {
  std::string graphs;
  for (const TableauView& view : views) graphs += is_drawable(view) ? view_as_dot(view) : "";
  std::string output;
  std::string excuse = "Graphviz's dot is not installed";
  if (const auto dot = find_program("dot"); dot && !graphs.empty()) {
    ProcessResult result = run_process({*dot, "-Tsvg"}, graphs, budget);
    excuse = "Graphviz's dot " + (result.succeeded() ? "drew nothing" : result.describe());
    if (result.succeeded()) output = std::move(result.out);
  }

  std::vector<Drawing> drawings;
  std::string_view rest = output;
  for (const TableauView& view : views) {
    Drawing& drawing = drawings.emplace_back();
    if (is_drawable(view)) drawing.svg = take_svg(rest);
    if (drawing.svg.empty()) drawing.excuse = is_drawable(view) ? excuse : "The lasso is long";
  }
  return drawings;
}

}  // namespace ltlsplit::cli
