#include "present/trials/marking.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/unicode.hpp"
#include "present/trials/columns.hpp"
#include "present/trials/written_partition.hpp"

namespace ltlsplit::core {
namespace {

using Marked = MarkedAnswer::Result;

MarkedAnswer judge_partition(const Partition& blocks, const Partition& sets) {
  MarkedAnswer answer{.result = Marked::Minimal};
  std::vector<std::string> reasons;
  for (const Variables& set : sets) {
    Partition inside;
    for (const Variables& block : blocks) {
      const Variables share = within(block, set);
      if (share.empty()) continue;
      if (share != block) {
        return {.result = Marked::Dependent,
                .reason = fmt::format("{} is dependent, because {} is tied to {}", set_text(set),
                                      share == set ? "it" : set_text(share),
                                      set_text(without(block, set))),
                .dependent = set};
      }
      inside.push_back(block);
    }
    if (inside.size() == 1) continue;
    answer.result = Marked::NotMinimal;
    reasons.push_back(set_text(set) + " splits into " + partition_text(inside));
    answer.splits.push_back(inside);
  }
  answer.reason = joined(reasons, ", and ");
  return answer;
}

MarkedAnswer judge_cell(const Exercise& exercise, const CsvCell& cell) {
  using Kind = WrittenPartition::Kind;
  const WrittenPartition written = read_written_partition(exercise.spec, cell.text);
  MarkedAnswer answer{.reason = written.cause};
  if (written.kind == Kind::Sets) answer = judge_partition(exercise.planted, written.sets);
  if (written.kind == Kind::Unreadable) answer.result = Marked::Unreadable;
  if (written.kind == Kind::NotPartition) answer.result = Marked::NotPartition;
  answer.exercise = exercise.number;
  answer.text = cell.text;
  answer.position = cell.position_of(written.offset);
  return answer;
}

std::string trimmed_cell(const CsvRow& row, std::size_t column) {
  return column < row.size() ? std::string(trim_blanks(row[column].text)) : "";
}

class Marker {
 public:
  Marker(std::string file, AnswerTable table) : file_(std::move(file)), table_(std::move(table)) {
    marking_.warnings = table_.warnings;
    marking_.delimiter = table_.delimiter;
    for (const std::size_t column : table_.student_columns) {
      const std::string heading = trimmed_cell(table_.header, column);
      marking_.identity_headings.push_back(heading.empty() ? "student" : heading);
    }
    last_column_ = table_.answer_column;
    for (const auto& [number, column] : table_.exercise_columns)
      last_column_ = std::max(last_column_, column);
  }

  Marking mark(std::optional<std::uint64_t> count,
               const std::function<Exercise(std::uint64_t)>& exercise_of) {
    for (const std::uint64_t number : exercise_numbers(count))
      marking_.exercises.push_back(exercise_of(number));
    for (CsvRow& row : table_.rows) {
      const std::optional<RowFault> fault = repair(row);
      table_.number_column ? mark_answer_row(row, fault) : mark_student_row(row, fault);
    }
    return std::move(marking_);
  }

 private:
  /// The cells from this column on cannot be trusted.
  struct RowFault {
    std::size_t column;
    FilePosition position;
    std::string cause;
  };

  void warn(FilePosition position, const std::string& cause) {
    marking_.warnings.push_back(remark_at(file_, position, cause));
  }

  std::set<std::uint64_t> exercise_numbers(std::optional<std::uint64_t> count) const {
    std::set<std::uint64_t> numbers;
    for (const auto& [number, column] : table_.exercise_columns) {
      numbers.insert(number);
      if (!count || number <= *count) continue;
      const CsvRow& row = table_.header.empty() ? table_.rows[0] : table_.header;
      throw InputError(remark_at(
          file_, row[std::min(column, row.size() - 1)].start,
          fmt::format("this column is for exercise {}, but --trials is {}", number, *count)));
    }
    for (std::uint64_t number = 1; number <= count.value_or(0); ++number) numbers.insert(number);
    if (count || !table_.number_column) return numbers;
    for (const CsvRow& row : table_.rows)
      numbers.insert(exercise_number_in(trimmed_cell(row, *table_.number_column)).value_or(0));
    // One student's 22 for 2 must not lengthen everybody's sheet.
    std::uint64_t last = kUsualExercises;
    while (numbers.contains(last + 1)) ++last;
    std::erase_if(numbers, [&](std::uint64_t number) { return number == 0 || number > last; });
    return numbers;
  }

  /// Where a row has too many cells, some text lacks its quotes. Only at the end can that be
  /// undone.
  std::optional<RowFault> repair(CsvRow& row) const {
    if (row.back().unclosed) {
      return RowFault{row.size() - 1, row.back().start, "this quote is never closed"};
    }
    const std::size_t width = std::max(table_.header.size(), last_column_ + 1);
    while (row.size() > width && row.back().is_blank()) row.pop_back();
    if (row.size() <= width) return std::nullopt;
    if (table_.exercise_columns.size() <= 1 && last_column_ + 1 == width) {
      if (auto whole = merged_cells(row, last_column_, row.size() - 1, table_.delimiter)) {
        row[last_column_] = std::move(*whole);
        return std::nullopt;
      }
    }
    return RowFault{0, row[width].start,
                    fmt::format("this row has {} cells, not {}; put each answer in double quotes",
                                row.size(), width)};
  }

  static MarkedAnswer mark_cell(const Exercise& exercise, const CsvRow& row, std::size_t column,
                                const std::optional<RowFault>& fault) {
    if (fault && column >= fault->column) {
      return {exercise.number, Marked::Unreadable, trimmed_cell(row, column), fault->position,
              fault->cause};
    }
    return column < row.size() ? judge_cell(exercise, row[column]) : MarkedAnswer{exercise.number};
  }

  /// With `is_new`, even if an earlier row has the same name: two students may.
  MarkedStudent& student_of(const CsvRow& row, bool is_new) {
    MarkedStudent student{{}, row[0].start.line, {}};
    for (const std::size_t column : table_.student_columns)
      student.identity.push_back(trimmed_cell(row, column));
    const bool is_nameless = std::ranges::all_of(student.identity, &std::string::empty);
    if (is_nameless && !student.identity.empty()) warn(row[0].start, "this row names no student");
    const auto [entry, is_first] = known_.try_emplace(student.identity, marking_.students.size());
    if (!is_first && !is_nameless) {
      MarkedStudent& earlier = marking_.students[entry->second];
      if (!is_new) return earlier;
      warn(row[0].start, fmt::format("{} is also on line {}; both rows are marked",
                                     in_quotes(student.name()), earlier.line));
    }
    for (const Exercise& exercise : marking_.exercises)
      student.answers.push_back({exercise.number});
    return marking_.students.emplace_back(std::move(student));
  }

  void mark_student_row(const CsvRow& row, const std::optional<RowFault>& fault) {
    MarkedStudent& student = student_of(row, true);
    for (std::size_t i = 0; i < marking_.exercises.size(); ++i) {
      const Exercise& exercise = marking_.exercises[i];
      const auto column = table_.exercise_columns.find(exercise.number);
      if (column != table_.exercise_columns.end())
        student.answers[i] = mark_cell(exercise, row, column->second, fault);
    }
  }

  void mark_answer_row(const CsvRow& row, const std::optional<RowFault>& fault) {
    MarkedStudent& student = student_of(row, false);
    const std::size_t column = table_.number_column.value_or(0);
    const std::string number = trimmed_cell(row, column);
    const std::string text = trimmed_cell(row, table_.answer_column);
    const std::vector<Exercise>& exercises = marking_.exercises;
    const auto exercise =
        std::ranges::find(exercises, exercise_number_in(number).value_or(0), &Exercise::number);
    if (exercise == exercises.end()) {
      if (number.empty() && text.empty() && !fault) return;
      const RowFault cause = fault.value_or(RowFault{
          column, row[std::min(column, row.size() - 1)].start,
          in_quotes(number) + " is the number of no exercise; --trials says how many there are"});
      return student.answers.push_back({0, Marked::Unreadable, text, cause.position, cause.cause});
    }
    MarkedAnswer answer = mark_cell(*exercise, row, table_.answer_column, fault);
    MarkedAnswer& kept = student.answers[static_cast<std::size_t>(exercise - exercises.begin())];
    if (kept.result != Marked::Blank) {
      if (answer.result == Marked::Blank) return;
      warn(row[0].start,
           fmt::format("{} also answers exercise {} on line {}; the later answer counts",
                       in_quotes(student.name()), kept.exercise,
                       kept.position.value_or(FilePosition()).line));
    }
    kept = std::move(answer);
  }

  std::string file_;
  AnswerTable table_;
  std::size_t last_column_ = 0;
  std::map<std::vector<std::string>, std::size_t> known_;
  Marking marking_;
};

}  // namespace

std::string MarkedStudent::name() const {
  std::vector<std::string> filled = identity;
  std::erase(filled, "");
  return filled.empty() ? fmt::format("(line {})", line) : joined(filled, " ");
}

std::size_t MarkedStudent::score() const {
  return static_cast<std::size_t>(
      std::ranges::count(answers, Marked::Minimal, &MarkedAnswer::result));
}

Marking mark_answers(const Source& file, const SheetOptions& options,
                     std::optional<std::uint64_t> count,
                     const std::function<Exercise(std::uint64_t)>& exercise_of) {
  constexpr std::uint64_t kMostExercises = 10'000;
  if (count > kMostExercises)
    throw InputError(fmt::format("--trials can be at most {}", kMostExercises));
  options.validate();
  FormulaStore store;
  const Specification names = blank_specification(store, options.inputs, options.outputs);
  return Marker(file.name, read_answer_table(file, names)).mark(count, exercise_of);
}

}  // namespace ltlsplit::core
