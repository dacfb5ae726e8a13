// What the pieces of φ say about the inputs and one group, as far as a few steps show it.
//
// Idea: take a model of what should not happen, and look at it through the atoms of one group.
// If that view alone contradicts the pieces, a minimal contradicting subset of it is a prime
// implicate of them that mentions no foreign output. Definitions are found the same way: the views
// that force an output to be true, collected until they cover every case.
//
// Guarantee: every rule and definition follows from the pieces and assumptions of its scope.
//
// Tests: tests/decomp/split_test.cpp; the property "parts".
#pragma once

#include <tuple>

#include "decomp/split/rules.hpp"

namespace ltlsplit::core {

/// Everything here throws LimitReached.
class Consequences {
 public:
  Consequences(const ConjunctTree& tree, const Groups& groups, ConsecutiveSteps& steps);

  /// The facts that the assumptions give in a scope.
  Lits assumptions(std::size_t scope);

  /// A formula over the inputs and V that equals the output at every step; null if none is found.
  /// With kNoGroup for V, over the inputs alone.
  Formula definition(Formula output, Group V, std::size_t scope);
  /// The same, but only from a piece of this scope such as G(output <-> f). It costs no work.
  Formula stated_definition(Formula output, Group V, std::size_t scope) const;

  /// Adds rules, each about one group, until they and the facts `known` imply the goal.
  /// False if that fails; the rules added so far are still true.
  bool explain(const Statement& goal, std::size_t scope, Lits known, std::vector<Rule>& rules);

 private:
  const Lits& truths(std::size_t scope);
  Group group_of(Formula atom);
  Valuation view(Valuation model, Group V, std::size_t step);
  std::optional<std::vector<Valuation>> cases(Formula literal, Group V, std::size_t scope);
  bool explain_step(const Statement& goal, std::size_t step, std::size_t scope, Lits& known,
                    std::vector<Rule>& rules);

  const ConjunctTree& tree_;
  const Groups& groups_;
  ConsecutiveSteps& steps_;
  /// For an output and a scope, what the author has said that it equals.
  std::multimap<std::pair<Formula, std::size_t>, Formula> stated_;
  std::map<std::size_t, Lits> truths_;
  std::unordered_map<Formula, Group> atom_groups_;
  std::map<std::tuple<Formula, Group, std::size_t>, Formula> definitions_;
};

}  // namespace ltlsplit::core
