// Marking a class's partitions against a sheet of `generate`.
//
// Idea: the independent sets are exactly the unions of blocks, and the blocks of an exercise are
// known. So an answer is judged, and given its reason, without a model checker.
//
// Guarantee: a fault in one answer or one row changes no other student's marks.
//
// Source: the paper's Lemmas 4 and 5. Tests: tests/program/test_mark.py.
#pragma once

#include <functional>

#include "present/trials/exercises.hpp"
#include "present/trials/spreadsheet.hpp"

namespace ltlsplit::core {

struct MarkedAnswer {
  enum class Result : std::uint8_t {
    Minimal,
    NotMinimal,
    Dependent,
    NotPartition,
    Unreadable,
    Blank
  };

  /// 0 if the row names none of the sheet's exercises.
  std::uint64_t exercise = 0;
  Result result = Result::Blank;
  /// As the student wrote it.
  std::string text = {};
  /// Of the fault if there is one, and else of the answer. Nothing if the file has no cell for it.
  std::optional<FilePosition> position = {};
  /// In words; empty for Minimal and Blank.
  std::string reason = {};
  /// If Dependent: the first of the student's sets that is.
  Variables dependent = {};
  /// If NotMinimal: each set that splits, as the blocks that it splits into.
  std::vector<Partition> splits = {};
};

struct MarkedStudent {
  /// A cell for each of the `identity_headings`.
  std::vector<std::string> identity;
  /// Of the student's first row.
  std::size_t line = 0;
  /// One for each exercise, in order; then those that belong to none.
  std::vector<MarkedAnswer> answers;

  /// The identity in one string, or the line if that is blank.
  std::string name() const;
  /// How many answers are right.
  std::size_t score() const;
};

struct Marking {
  /// They own the variables that the answers name.
  std::vector<Exercise> exercises;
  std::vector<std::string> identity_headings;
  /// In the order of the file.
  std::vector<MarkedStudent> students;
  /// Each starts with its place in the file.
  std::vector<std::string> warnings;
  /// The file's own, which the teacher's spreadsheet is likely to expect.
  char delimiter = ',';
};

/// Marks exercises 1 to `count`, or without it those that the file has. `exercise_of` gives
/// `nth_exercise` for these options. Throws InputError if the file as a whole cannot be read.
Marking mark_answers(const Source& file, const SheetOptions& options,
                     std::optional<std::uint64_t> count,
                     const std::function<Exercise(std::uint64_t)>& exercise_of);

}  // namespace ltlsplit::core
