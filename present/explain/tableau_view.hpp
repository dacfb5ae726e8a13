// The part of a tableau that is worth drawing.
//
// Idea: build the reference tableau again, and find the run that reads the given lasso in the
// product of the two. Keep the states of that run, then their neighbours while the picture stays
// readable. So a trace from the user or from another engine is shown like one of our own.
//
// Guarantee: the run shown is accepting and reads the lasso. The caption says what is left out.
//
// Tests: tests/present/explain_views_test.cpp.
#pragma once

#include "automata/tableau.hpp"
#include "present/explain/narration.hpp"

namespace ltlsplit::core {

struct TableauView {
  enum class Part : std::uint8_t { Elsewhere, Prefix, Cycle };

  struct State {
    std::size_t number = 0;
    std::vector<std::string> obligations;
    std::size_t component = 0;
    /// Of its component: whether it has a cycle, and whether that can meet every mark.
    bool cyclic = false;
    bool accepting = false;
    Part part = Part::Elsewhere;
    /// Such as "no way on", or how many of its edges are left out.
    std::string remark;
  };
  struct Edge {
    std::size_t from = 0;
    std::size_t to = 0;
    /// Literals; none for true, and none where this stands for a bundle of edges.
    std::vector<std::string> label;
    std::size_t bundled = 0;
    std::string marks;
    Part part = Part::Elsewhere;
  };

  std::vector<State> states;
  std::vector<Edge> edges;
  /// The short names of long obligations, and the meaning of each mark.
  std::vector<Fact> legend;
  std::string caption;
};

/// "prefix", "cycle" or "elsewhere".
const char* part_name(TableauView::Part part);

struct TableauRequest {
  Formula formula;
  /// What the heading calls the formula.
  std::string name;
  /// A model, whose run is wanted.
  std::optional<Lasso> model = {};
  /// Which tableau to try first.
  Letters letters = Letters::All;
  /// Short names for some formulas.
  std::vector<std::pair<Formula, std::string>> names = {};
};

/// Spends a bounded amount of work, and does not throw when a limit is reached.
TableauView view_tableau(const TableauRequest& request, Budget& budget);

/// "{0, 2–5}"; empty for no marks.
std::string marks_text(const Marks& marks);

}  // namespace ltlsplit::core
