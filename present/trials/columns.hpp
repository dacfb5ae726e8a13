// Which columns of a class's file hold the students, and which their answers.
//
// Idea: all exercises of a sheet have the same outputs, so a column of answers shows by its cells.
// Headings give the numbers, and tell a column that nobody filled in from a form's other columns.
//
// Guarantee: where two readings remain, there is an error or a warning that says which was taken.
//
// Tests: tests/program/test_mark.py.
#pragma once

#include <map>

#include "ltl/specification.hpp"
#include "present/trials/spreadsheet.hpp"

namespace ltlsplit::core {

struct AnswerTable {
  char delimiter = ',';
  /// Empty if there is none.
  CsvRow header;
  /// Those below the header.
  std::vector<CsvRow> rows;
  /// These count from 0. Several columns may name the student, such as a name and an address.
  std::vector<std::size_t> student_columns;
  /// With a row for each student: the column of each exercise, by its number.
  std::map<std::uint64_t, std::size_t> exercise_columns;
  /// With a row for each answer.
  std::optional<std::size_t> number_column;
  std::size_t answer_column = 0;
  std::vector<std::string> warnings;
};

/// `names` has the sheet's variables. Throws InputError.
AnswerTable read_answer_table(const Source& file, const Specification& names);

/// From a cell such as "2", "2.0" or "Exercise 2".
std::optional<std::uint64_t> exercise_number_in(std::string_view cell);

/// "file:line:column: cause"
std::string remark_at(const std::string& file, FilePosition position, const std::string& cause);

}  // namespace ltlsplit::core
