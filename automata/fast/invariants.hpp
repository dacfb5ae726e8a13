// Finds a way to meet one eventuality, or an invariant that shows there is none.
//
// Idea: this is property-directed reachability (Bradley's IC3), run on obligations as Li, Zhu, Pu
// and Vardi do in "SAT-based explicit LTL reasoning". A core of level i is a set of obligations
// from which the eventuality cannot be met within i + 1 steps. To place a state at level i, look
// for a successor that includes no core of level i - 1. If there is one, go on from there; if not,
// the state shrinks to a new core. Cores are then pushed to higher levels where they can be.
//
// Why it is sound: if some level is left with no core of its own, every edge from a higher core
// postpones the eventuality and leads into a higher core again. No run from there meets it, so
// each of those cores, together with the eventuality, has an empty language.
//
// Tests: tests/automata/engines_test.cpp; the properties "techniques-agree" and "interrupted-sat".
#pragma once

#include <optional>

#include "automata/fast/step_solver.hpp"

namespace ltlsplit::core {

class InvariantSearch {
 public:
  InvariantSearch(StepSolver& steps, Obligation eventuality)
      : steps_(steps), eventuality_(eventuality) {}

  /// `state` owes the eventuality. Returns edges from it of which the last meets the eventuality;
  /// or nothing, and then the step solver has learnt that the state is empty. Throws LimitReached;
  /// the cores are kept, and serve every later call.
  std::optional<std::vector<Step>> path_from(const Obligations& state, Budget& budget);

 private:
  struct Level {
    /// Assumed to demand an edge that meets the eventuality or avoids every core one level down
    /// and above.
    Lit escape;
    std::vector<Obligations> cores;
  };

  Level& level(std::size_t i);
  std::size_t first_open_level(const Obligations& state) const;
  bool can_escape(const Obligations& state, std::size_t i, Budget& budget);
  std::vector<Step> place(const Obligations& state, std::size_t top, Budget& budget);
  void generalise(const Obligations& state, std::size_t i, std::size_t top, Budget& budget);
  void push_cores(std::size_t top, Budget& budget);
  void add_core(Obligations core, std::size_t i);
  void never(const std::vector<Obligations>& cores);

  static constexpr std::size_t kNever = std::numeric_limits<std::size_t>::max();

  StepSolver& steps_;
  Obligation eventuality_;
  std::vector<Level> levels_;
  /// The cores from which the eventuality is never met.
  std::vector<Obligations> hopeless_;
};

}  // namespace ltlsplit::core
