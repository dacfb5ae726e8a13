// How the tableau expands a formula, rule by rule.
//
// Idea: the engine works on sets of bits and never holds a tree. So the tree of each state is
// grown here, from the engine's own expansion laws, and each leaf is matched with the edge of the
// engine's automaton that demands the same.
//
// Guarantee: an edge that no leaf accounts for is a failed self-check.
//
// Tests: tests/present/explain_views_test.cpp.
#pragma once

#include "present/explain/narration.hpp"

namespace ltlsplit::core {

struct RuleLine {
  /// The lines of the tree to the left of the text.
  std::string branches;
  std::string text;
  /// The law that is applied to the formula in `text`; empty at a leaf.
  std::string law = {};
  Tone tone = Tone::Plain;
};

struct ExpandedState {
  std::size_t number = 0;
  std::string title;
  std::vector<RuleLine> lines;
};

struct RuleByRule {
  /// The formula, its negation normal form and the acceptance marks.
  std::vector<Fact> preamble;
  /// The first states of `translate`'s automaton.
  std::vector<ExpandedState> states;
  /// Its size, and what is left out.
  std::string summary;
};

/// Throws LimitReached.
RuleByRule expand_rule_by_rule(Formula f, Budget& budget);

}  // namespace ltlsplit::core
