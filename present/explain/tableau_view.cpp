#include "present/explain/tableau_view.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "automata/product.hpp"
#include "ltl/simplify.hpp"
#include "present/explain/notation.hpp"

namespace ltlsplit::core {
namespace {

// What is built for one picture, and what a slide has room for.
constexpr std::uint64_t kWorkPerTableau = 2'000'000;
constexpr std::size_t kMostBuiltStates = 2048;
constexpr std::size_t kAlwaysDrawnStates = 5;
constexpr std::size_t kMostDrawnStates = 8;
constexpr std::size_t kMostNewNeighbours = 2;
constexpr std::size_t kMostDrawnEdges = 14;
constexpr std::size_t kMostDrawnArrows = 10;
constexpr std::size_t kMostDrawnObligations = 10;
constexpr std::size_t kWidestObligation = 22;
constexpr std::size_t kLegendBytes = 400;

struct BuiltTableau {
  Automaton automaton;
  Letters letters = Letters::All;
  /// The states below this number have their edges.
  std::size_t expanded = 0;
  std::optional<Run> run;

  bool complete() const { return expanded > 0 && expanded == automaton.size(); }
};

BuiltTableau build_tableau(const TableauRequest& request, Letters letters, Budget& parent) {
  // The other kind of tableau may have to be tried too.
  Budget budget(parent, std::min(kWorkPerTableau, parent.left() / 2));
  Budget unlimited;  // what has been built is searched in any case
  BuiltTableau built;
  built.letters = letters;
  std::optional<Tableau> tableau;
  try {
    tableau.emplace(request.formula, letters, budget);
    for (std::size_t look = 64; !tableau->complete() && built.expanded < kMostBuiltStates;) {
      tableau->grow(built.expanded + 1);
      if (++built.expanded < look) continue;
      if (request.model && find_run_on(tableau->automaton(), *request.model, unlimited)) break;
      look *= 2;
    }
  } catch (const LimitReached&) {
    if (!tableau) return built;
  }
  built.automaton = std::move(*tableau).automaton();
  if (request.model) built.run = find_run_on(built.automaton, *request.model, unlimited);
  return built;
}

class TableauCutter {
 public:
  TableauCutter(const BuiltTableau& built, const TableauRequest& request)
      : built_(built),
        automaton_(built.automaton),
        components_(strongly_connected_components(automaton_)),
        request_(request) {
    for (const auto& [formula, name] : request.names) {
      given_names_.try_emplace(negation_normal_form(formula), name);
    }
  }

  TableauView cut() {
    choose_states();
    const bool bundle = count_edges(false) > kMostDrawnEdges;
    for (const Automaton::State state : kept_) add_state(state);
    for (const Automaton::State state : kept_) add_edges(state, bundle);
    for (std::size_t m = 0; m < automaton_.mark_count; ++m) {
      const std::string eventuality = short_name(automaton_.eventualities[m]);
      view_.legend.push_back(
          {fmt::format("{{{}}}", m), "the edge does not postpone " + eventuality});
    }
    view_.caption = caption(bundle);
    return std::move(view_);
  }

 private:
  using Part = TableauView::Part;

  template <class Test>
  Part part_where(Test test) const {
    if (!built_.run) return Part::Elsewhere;
    const auto& [prefix, cycle] = *built_.run;
    return std::ranges::any_of(cycle, test)    ? Part::Cycle
           : std::ranges::any_of(prefix, test) ? Part::Prefix
                                               : Part::Elsewhere;
  }

  /// The edges between kept states; or, if `bundled`, the pairs of states that they connect.
  std::size_t count_edges(bool bundled) const {
    std::size_t count = 0;
    for (const Automaton::State state : kept_) {
      std::set<Automaton::State> targets;
      for (const Automaton::Edge edge : automaton_.edges_from(state)) {
        const Automaton::State target = automaton_.target(edge);
        if (kept_.contains(target) && (targets.insert(target).second || !bundled)) ++count;
      }
    }
    return count;
  }

  void choose_states() {
    kept_.insert(Automaton::kInitial);
    if (built_.run) {
      for (const auto* path : {&built_.run->prefix, &built_.run->cycle}) {
        for (const Automaton::Edge edge : *path) kept_.insert(automaton_.target(edge));
      }
    }
    std::vector<Automaton::State> queue(kept_.begin(), kept_.end());
    const bool small = automaton_.size() <= kAlwaysDrawnStates;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      const std::size_t most = small ? automaton_.size() : queue.size() + kMostNewNeighbours;
      for (const Automaton::Edge edge : automaton_.edges_from(queue[i])) {
        const Automaton::State target = automaton_.target(edge);
        if (queue.size() >= std::min(most, kMostDrawnStates)) break;
        if (!kept_.insert(target).second) continue;
        if (!small && count_edges(true) > kMostDrawnArrows) {
          kept_.erase(target);
          return;
        }
        queue.push_back(target);
      }
    }
  }

  std::string short_name(Formula f) {
    std::string text = paper_formula(f, kLegendBytes);
    const auto given = given_names_.find(f);
    const bool named = given != given_names_.end();
    if (display_width(text) <= kWidestObligation / (named ? 2 : 1)) return text;
    const auto [entry, is_new] = short_names_.try_emplace(f);
    if (is_new) {
      entry->second = named ? given->second : fmt::format("ψ_{}", ++numbered_);
      view_.legend.push_back({entry->second, text});
    }
    return entry->second;
  }

  bool has_cycle(std::size_t component) const {
    for (Automaton::State state = 0; state < automaton_.size(); ++state) {
      if (components_.of_state[state] != component) continue;
      for (const Automaton::Edge edge : automaton_.edges_from(state)) {
        if (components_.of_state[automaton_.target(edge)] == component) return true;
      }
    }
    return false;
  }

  void add_state(Automaton::State number) {
    TableauView::State& state = view_.states.emplace_back();
    state.number = number;
    std::vector<Formula> obligations = automaton_.graph[number].obligations;
    std::stable_partition(obligations.begin(), obligations.end(), is_literal);
    for (std::size_t i = 0; i < obligations.size(); ++i) {
      if (i + 1 == kMostDrawnObligations && i + 1 < obligations.size()) {
        state.obligations.push_back(fmt::format("and {} more", obligations.size() - i));
        break;
      }
      state.obligations.push_back(short_name(obligations[i]));
    }
    state.component = components_.of_state[number];
    state.cyclic = has_cycle(state.component);
    state.accepting = components_.accepting[state.component];
    state.part =
        part_where([&](Automaton::Edge edge) { return automaton_.source(edge) == number; });

    const auto edges = automaton_.edges_from(number);
    const auto hidden = std::count_if(edges.begin(), edges.end(), [&](Automaton::Edge edge) {
      return !kept_.contains(automaton_.target(edge));
    });
    if (number >= built_.expanded) {
      state.remark = "not expanded";
    } else if (edges.empty()) {
      state.remark = "dead end";
    } else if (hidden > 0) {
      state.remark = "+" + counted(static_cast<std::size_t>(hidden), "edge");
    }
  }

  void add_edges(Automaton::State from, bool bundle) {
    constexpr std::size_t kShortLabel = 3;
    std::map<Automaton::State, std::vector<Automaton::Edge>> bundles;
    for (const Automaton::Edge edge : automaton_.edges_from(from)) {
      if (!kept_.contains(automaton_.target(edge))) continue;
      const Part part = part_where([&](Automaton::Edge other) { return other == edge; });
      if (bundle && part == Part::Elsewhere) {
        bundles[automaton_.target(edge)].push_back(edge);
      } else {
        add_edge(edge, part);
      }
    }
    for (const auto& [to, edges] : bundles) {
      if (edges.size() == 1 && automaton_.graph[edges[0]].label.size() <= kShortLabel) {
        add_edge(edges[0], Part::Elsewhere);
        continue;
      }
      Marks marks(automaton_.mark_count);
      for (const Automaton::Edge edge : edges) marks |= automaton_.graph[edge].marks;
      view_.edges.push_back({from, to, {}, edges.size(), marks_text(marks), Part::Elsewhere});
    }
  }

  void add_edge(Automaton::Edge edge, Part part) {
    const auto& [literals, marks] = automaton_.graph[edge];
    view_.edges.push_back(
        {automaton_.source(edge), automaton_.target(edge), {}, 0, marks_text(marks), part});
    for (Formula literal : literals) view_.edges.back().label.push_back(paper_formula(literal));
  }

  std::string caption(bool bundled) const {
    const auto& accepting = components_.accepting;
    std::string text = fmt::format("The tableau has {}{}. ", built_.complete() ? "" : "at least ",
                                   counted(automaton_.size(), "state"));
    if (built_.run) {
      text +=
          "The thick edges read the trace and end in an accepting SCC, on a cycle that meets "
          "every mark.";
    } else if (request_.model) {
      text += "The run that reads the trace lies beyond the part that was built for this page.";
    } else if (std::count(accepting.begin(), accepting.end(), true) > 0) {
      text += "An SCC is accepting if it has a cycle that meets every mark.";
    } else if (built_.complete()) {
      text += "No SCC has a cycle that meets every mark, so " + request_.name + " has no model.";
    } else {
      text += "The part that was built for this page has no accepting SCC.";
    }
    if (kept_.size() < automaton_.size()) {
      text += fmt::format(" The picture is cut down to {} around {}.",
                          counted(kept_.size(), "state"), built_.run ? "the lasso" : "the start");
    }
    if (!built_.complete()) text += " The SCCs are those of the part that was built.";
    if (bundled) text += " Some edges are only counted, with the marks that any of them has.";
    if (built_.letters == Letters::Some) {
      text += " As in the model checker, edges that the search does not need are left out.";
    }
    return text;
  }

  const BuiltTableau& built_;
  const Automaton& automaton_;
  const Components components_;
  const TableauRequest& request_;
  std::set<Automaton::State> kept_;
  std::map<Formula, std::string> given_names_;
  std::map<Formula, std::string> short_names_;
  std::size_t numbered_ = 0;
  TableauView view_;
};

}  // namespace

TableauView view_tableau(const TableauRequest& request, Budget& budget) {
  const auto serves = [&](const BuiltTableau& built) {
    return request.model ? built.run.has_value() : built.complete();
  };
  BuiltTableau built = build_tableau(request, request.letters, budget);
  // Letters::Some is smaller, but only Letters::All has a run for every model.
  if (!serves(built) && (request.model || request.letters == Letters::All)) {
    const Letters other = request.letters == Letters::All ? Letters::Some : Letters::All;
    BuiltTableau second = build_tableau(request, other, budget);
    if (serves(second) || built.expanded == 0) built = std::move(second);
  }
  if (built.expanded == 0) return {{}, {}, {}, "The tableau is too large to build for this page."};
  return TableauCutter(built, request).cut();
}

const char* part_name(TableauView::Part part) {
  using enum TableauView::Part;
  return part == Cycle ? "cycle" : part == Prefix ? "prefix" : "elsewhere";
}

std::string marks_text(const Marks& marks) {
  std::string text;
  for (auto m = marks.find_first(); m != Marks::npos; m = marks.find_next(m)) {
    text += (text.empty() ? "{" : ", ") + std::to_string(m);
    auto last = m;
    while (last + 1 < marks.size() && marks[last + 1]) ++last;
    if (last < m + 2) continue;
    text += "–" + std::to_string(last);
    m = last;
  }
  return text.empty() ? text : text + "}";
}

}  // namespace ltlsplit::core
