// The steps of a run, folded: a round is one test of V, with the binds that follow it.
//
// Tests: tests/program/test_explain.py.
#pragma once

#include "present/explain/narration.hpp"

namespace ltlsplit::core {

struct Round {
  /// The numbers of its steps, from 1.
  std::size_t first = 0;
  std::size_t last = 0;
  /// Empty for the precondition.
  Variables V = {};
  /// Whether its first query had a trace.
  bool has_trace = false;
  Variables added = {};

  /// "2" or "2–5".
  std::string numbers() const;
  /// It reads only the names of variables.
  std::string summary(Algorithm algorithm, Notation write = {}) const;
};

/// `rounds` holds the steps before this one.
void add_to_rounds(std::vector<Round>& rounds, const RecordedStep& step);
std::vector<Round> rounds_of(const Explanation& run);

}  // namespace ltlsplit::core
