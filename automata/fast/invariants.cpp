#include "automata/fast/invariants.hpp"

#include <algorithm>
#include <utility>

namespace ltlsplit::core {
namespace {

bool includes_any(const Obligations& state, const std::vector<Obligations>& cores) {
  return std::any_of(cores.begin(), cores.end(),
                     [&](const Obligations& c) { return includes(state, c); });
}

}  // namespace

InvariantSearch::Level& InvariantSearch::level(std::size_t i) {
  SatSolver& solver = steps_.solver();
  while (levels_.size() <= i) {
    const Lit escape = solver.new_variable();
    solver.prefer(-escape);
    if (levels_.empty()) {
      solver.add_clause({-escape, -steps_.postpones(eventuality_)});
    } else {
      solver.add_clause({-levels_.back().escape, escape});
    }
    levels_.push_back({escape, {}});
  }
  return levels_[i];
}

std::size_t InvariantSearch::first_open_level(const Obligations& state) const {
  if (includes_any(state, hopeless_)) return kNever;
  std::size_t i = levels_.size();
  while (i > 0 && !includes_any(state, levels_[i - 1].cores)) --i;
  return i;
}

/// An edge back into `state` is no escape either: it cannot be the start of a shortest way.
bool InvariantSearch::can_escape(const Obligations& state, std::size_t i, Budget& budget) {
  Lits leaves = steps_.avoids(state);
  leaves.push_back(-steps_.postpones(eventuality_));
  return steps_.solve(state, {level(i).escape, steps_.holds_now(eventuality_)}, budget, leaves);
}

std::optional<std::vector<Step>> InvariantSearch::path_from(const Obligations& state,
                                                            Budget& budget) {
  for (std::size_t top = first_open_level(state); top != kNever; top = first_open_level(state)) {
    std::vector<Step> path = place(state, top, budget);
    if (!path.empty()) return path;
    if (first_open_level(state) != kNever) push_cores(top, budget);
  }
  return std::nullopt;
}

/// Either finds a path, or gives `state` a core of level `top` or higher and returns no edges.
std::vector<Step> InvariantSearch::place(const Obligations& state, std::size_t top,
                                         Budget& budget) {
  std::vector<Step> path;
  while (true) {
    const Obligations& here = path.empty() ? state : path.back().target;
    const std::size_t i = first_open_level(here);
    if (i > top) {
      if (path.empty()) return path;
      path.pop_back();
    } else if (can_escape(here, i, budget)) {
      path.push_back(steps_.step(here));
      if (!includes(path.back().postponed, {eventuality_})) return path;
    } else {
      generalise(here, i, top, budget);
      if (!path.empty()) path.pop_back();
    }
  }
}

/// `can_escape(state, i)` has just failed.
void InvariantSearch::generalise(const Obligations& state, std::size_t i, std::size_t top,
                                 Budget& budget) {
  Obligations core = steps_.core(state);
  const auto still_trapped = [&](const Obligations& candidate, std::size_t at) {
    if (can_escape(candidate, at, budget)) return false;
    core = steps_.core(candidate);
    return true;
  };
  std::erase(core, eventuality_);
  for (const Obligation obligation : Obligations(core)) {
    Obligations smaller = core;
    if (std::erase(smaller, obligation) > 0) still_trapped(smaller, i);
  }
  while (i <= top && still_trapped(Obligations(core), i + 1)) {
    ++i;
    if (!steps_.solver().failed(level(i).escape)) return never({core});
  }
  add_core(std::move(core), i);
}

void InvariantSearch::push_cores(std::size_t top, Budget& budget) {
  for (std::size_t i = 0; i <= top; ++i) {
    for (const Obligations& core : std::vector<Obligations>(level(i).cores)) {
      const auto& left = level(i).cores;
      if (std::find(left.begin(), left.end(), core) == left.end()) continue;
      if (!can_escape(core, i + 1, budget)) add_core(steps_.core(core), i + 1);
    }
    if (!level(i).cores.empty()) continue;
    std::vector<Obligations> higher;
    for (Level& above : std::span(levels_).subspan(i + 1)) {
      for (Obligations& core : std::exchange(above.cores, {})) higher.push_back(std::move(core));
    }
    return never(higher);
  }
}

void InvariantSearch::add_core(Obligations core, std::size_t i) {
  Lits clause = steps_.avoids(core);
  clause.insert(clause.end(), {-level(i + 1).escape, -steps_.postpones(eventuality_)});
  steps_.solver().add_clause(clause);
  for (std::size_t below = 0; below <= i; ++below) {
    std::erase_if(levels_[below].cores, [&](const Obligations& c) { return includes(c, core); });
  }
  levels_[i].cores.push_back(std::move(core));
}

void InvariantSearch::never(const std::vector<Obligations>& cores) {
  steps_.note_trap(eventuality_, cores);
  for (Obligations core : cores) {
    hopeless_.push_back(core);
    core.push_back(eventuality_);
    steps_.learn_empty(core);
  }
}

}  // namespace ltlsplit::core
