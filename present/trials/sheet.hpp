// An exercise sheet and its solutions, as LaTeX documents.
//
// Idea: a solution has two halves. The blocks are independent, because φ is equivalent to one
// requirement for each. They are minimal, because each way to cut one has a witness of dependence.
//
// Guarantee: the evaluator has checked each witness against the formula on the sheet.
//
// Tests: tests/program/test_latex.py.
#pragma once

#include "present/trials/exercises.hpp"

namespace ltlsplit::core {

/// Why a block is minimal.
struct CutWitnesses {
  /// Their two models differ only inside the block.
  std::vector<Dependence> witnesses;
  /// Whether there is one for each way to cut the block in two. A large block has too many ways.
  bool complete = true;
};

struct Solution {
  Exercise exercise;
  /// For each block.
  std::vector<CutWitnesses> cuts;
};

/// Give it the fast engine: these queries are about all blocks at once. Throws GaveUp.
Solution solve(const Exercise& exercise, ModelChecker& checker, Budget& budget);

/// Defines the operators that it uses. It does not name the seed, which would give the answers.
std::string latex_sheet(const std::vector<Exercise>& exercises);
/// `arguments` are those that make the exercises again, for `mark`.
std::string latex_solutions(const std::vector<Solution>& solutions, const std::string& arguments);

}  // namespace ltlsplit::core
