#include "present/trials/columns.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ltl/errors.hpp"
#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/unicode.hpp"
#include "present/trials/written_partition.hpp"

namespace ltlsplit::core {
namespace {

// The words of headings, with a space on each side.
constexpr std::string_view kStudentWords =
    " student students name surname firstname lastname fullname username user login email mail "
    "id studentid matriculation nombre apellidos alumno estudiante correo nom prénom étudiant "
    "vorname nachname matrikelnummer ";
constexpr std::string_view kExerciseWords =
    " exercise ex specification spec problem task trial ejercicio exercice aufgabe ";
constexpr std::string_view kQuestionWords = " question q item pregunta frage ";
constexpr std::string_view kAnswerWords =
    " answer response partition blocks sets solution respuesta réponse antwort ";
// Form tools put such columns beside each answer.
constexpr std::string_view kMarkingWords =
    " points score grade mark marks feedback comment comments right correct expected ";
constexpr std::string_view kTimeWords = " timestamp time date ";

/// A text as its runs of letters, in lower case, and its runs of digits.
class HeadingWords {
 public:
  explicit HeadingWords(std::string_view text) {
    int last_kind = 0;
    for (std::size_t at = 0; at < text.size();) {
      const auto [c, length] = character_at(text, at);
      const int kind = is_ascii_digit(c) ? 1 : is_ascii_letter(c) || is_foreign_letter(c) ? 2 : 0;
      if (kind != 0 && kind != last_kind) words_.emplace_back();
      if (kind != 0) append_utf8(words_.back(), is_ascii_letter(c) ? c | 0x20U : c);
      last_kind = kind;
      at += length;
    }
  }

  bool has(std::string_view list) const {
    return std::ranges::any_of(words_, [&](const std::string& word) { return is_in(list, word); });
  }
  bool is(std::string_view list) const { return words_.size() == 1 && has(list); }
  bool starts_with(std::string_view list) const {
    return !words_.empty() && is_in(list, words_[0]);
  }
  /// As in "Points - Exercise 1" and "Exercise 1 [Score]", but not "Exercise 1 (2 points)".
  bool is_about_marking() const {
    if (starts_with(kMarkingWords)) return true;
    if (words_.size() < 2 || !is_in(kMarkingWords, words_.back())) return false;
    return numbers().size() < 2 || !natural_in<std::uint64_t>(words_[words_.size() - 2]);
  }
  bool is_number() const { return !words_.empty() && numbers().size() == words_.size(); }
  bool names_student() const { return has(kStudentWords) && numbers().empty(); }
  bool names_exercise() const { return has(kExerciseWords) || has(kQuestionWords); }

  std::vector<std::uint64_t> numbers() const {
    std::vector<std::uint64_t> all;
    for (const std::string& word : words_) {
      if (const auto number = natural_in<std::uint64_t>(word)) all.push_back(*number);
    }
    return all;
  }

  /// The number after a word such as "exercise", or the one that is the whole text.
  std::optional<std::uint64_t> stated_number() const {
    if (words_.size() == 1) return natural_in<std::uint64_t>(words_[0]);
    for (const std::string_view list : {kExerciseWords, kQuestionWords, kAnswerWords}) {
      for (std::size_t i = 0; i + 1 < words_.size(); ++i) {
        const auto number = natural_in<std::uint64_t>(words_[i + 1]);
        if (number && is_in(list, words_[i])) return number;
      }
    }
    return std::nullopt;
  }

  /// Failing that, the number that it starts or ends with, if that can hardly be a formula's.
  std::optional<std::uint64_t> number() const {
    if (const auto stated = stated_number(); stated || words_.empty()) return stated;
    if (const auto leading = natural_in<std::uint64_t>(words_[0])) return leading;
    return numbers().size() == 1 ? natural_in<std::uint64_t>(words_.back()) : std::nullopt;
  }

 private:
  static bool is_in(std::string_view list, const std::string& word) {
    return list.find(' ' + word + ' ') != std::string_view::npos;
  }

  std::vector<std::string> words_;
};

class TableReader {
 public:
  TableReader(const Source& file, const Specification& names) : file_(file.name), names_(names) {
    split(decode_spreadsheet(file));
  }

  AnswerTable read() {
    take_header();
    if (table_.rows.empty()) throw InputError(on_one_line(file_) + ": this has no row of answers");
    // A row that fits the header is as its spreadsheet meant it, whatever brackets it has.
    for (CsvRow& row : table_.rows) {
      if (row.size() != table_.header.size()) row = with_brackets_whole(row, table_.delimiter);
    }
    table_.header.empty() ? assign_by_position() : assign_by_heading();
    warn_of_lost_exercises();
    return std::move(table_);
  }

 private:
  [[noreturn]] void fail(const CsvCell& cell, const std::string& cause) const {
    throw InputError(remark_at(file_, cell.start, cause));
  }

  bool is_answer(const CsvCell& cell) const {
    return read_written_partition(names_, cell.text).is_readable();
  }

  /// Partitions hold commas and semicolons too. So the delimiter is the one that leaves the most of
  /// them whole, and then the one that parts the most rows.
  void split(const std::string& text) {
    std::pair<std::size_t, std::size_t> best;
    for (const char delimiter : {',', ';', '\t'}) {
      std::vector<CsvRow> rows = csv_rows(text, delimiter);
      if (text.starts_with("sep=") && !rows.empty()) rows.erase(rows.begin());  // Excel's hint
      std::pair<std::size_t, std::size_t> score;
      for (const CsvRow& row : rows) {
        for (const CsvCell& cell : with_brackets_whole(row, delimiter))
          score.first += read_written_partition(names_, cell.text).sets.empty() ? 0 : 1;
        score.second += row.size() > 1 ? 1 : 0;
      }
      if (score <= best && delimiter != ',') continue;
      best = score;
      table_.delimiter = delimiter;
      table_.rows = std::move(rows);
    }
  }

  static std::size_t count_headings(const CsvRow& row) {
    std::size_t count = row[0].is_blank() ? 1 : 0;
    for (const CsvCell& cell : row) {
      const HeadingWords words(cell.text);
      const bool is_numbered = &cell != row.data() && words.number();
      if (is_numbered || words.names_student() || words.starts_with(kAnswerWords) ||
          words.starts_with(kExerciseWords) || words.starts_with(kQuestionWords))
        count += words.is(kStudentWords) ? 2 : 1;  // a bare "name" is proof enough
    }
    return count;
  }

  /// Of the rows above the first answer, the one most like a header. Those above it are a title.
  void take_header() {
    std::vector<CsvRow>& rows = table_.rows;
    auto header = rows.end();
    std::size_t most = 1;
    for (auto row = rows.begin(); row != rows.end(); ++row) {
      const CsvRow whole = with_brackets_whole(*row, table_.delimiter);
      if (std::ranges::any_of(whole, [&](const CsvCell& cell) { return is_answer(cell); })) break;
      if (const std::size_t count = count_headings(*row); count > most) most = count, header = row;
    }
    if (header == rows.end()) return;
    table_.header = std::move(*header);
    rows.erase(rows.begin(), header + 1);
  }

  struct Census {
    std::size_t filled = 0;
    std::size_t answers = 0;
    std::size_t numbers = 0;
    const CsvCell* first = nullptr;

    bool has_answers() const { return answers > 0 && 3 * answers >= filled; }
    bool has_numbers() const { return 2 * numbers > filled; }
  };

  Census census_of(std::size_t column) const {
    Census census;
    for (const CsvRow& row : table_.rows) {
      if (column >= row.size() || row[column].is_blank()) continue;
      if (++census.filled == 1) census.first = &row[column];
      if (is_answer(row[column])) {
        ++census.answers;
      } else if (exercise_number_in(row[column].text)) {
        ++census.numbers;
      }
    }
    return census;
  }

  /// The student, and then either the answers in order, or an exercise's number and its answer.
  void assign_by_position() {
    constexpr const char* kWayOut = "; add a header such as student,exercise 1,exercise 2";
    table_.student_columns = {0};
    if (const Census first = census_of(0); 2 * first.answers > first.filled) {
      fail(*first.first, std::string("the first column should name the student") + kWayOut);
    }
    if (census_of(1).has_numbers()) {
      table_.number_column = 1;
      table_.answer_column = 2;
      return;
    }
    // That of most rows, so that a stray delimiter in one adds no exercise.
    std::map<std::size_t, std::size_t, std::greater<>> widths;
    for (const CsvRow& row : table_.rows) widths[row.size()] += row.size() > 1 ? 1 : 0;
    std::size_t width =
        std::ranges::max_element(widths, {}, [](auto w) { return w.second; })->first;
    while (width > 1 && census_of(width - 1).filled == 0) --width;
    if (width < 2) fail(table_.rows[0][0], std::string("no column holds partitions") + kWayOut);
    for (std::size_t column = 1; column < width; ++column) {
      if (const Census census = census_of(column); census.filled > 2 && census.answers == 0) {
        fail(*census.first,
             std::string("this column holds no partition of the sheet's outputs") + kWayOut);
      }
      table_.exercise_columns[column] = column;
    }
  }

  void assign_by_heading() {
    std::vector<std::size_t> answers;
    std::vector<std::size_t> others;
    std::vector<std::size_t> bare_ids;
    for (std::size_t column = 0; column < table_.header.size(); ++column) {
      const HeadingWords words(table_.header[column].text);
      const Census census = census_of(column);
      if (words.is_about_marking() || words.is(kTimeWords)) continue;
      if (words.names_student() && !(words.has(kAnswerWords) || words.names_exercise())) {
        // A form tool's "ID" numbers the submissions.
        if (census.filled > 0)
          (words.is(" id ") ? bare_ids : table_.student_columns).push_back(column);
      } else if (census.has_answers() || words.stated_number() || words.is(kAnswerWords)) {
        answers.push_back(column);
      } else if (!table_.number_column &&
                 (words.is(kExerciseWords) || (words.names_exercise() && census.has_numbers()))) {
        table_.number_column = column;
      } else if (census.filled > 0 && !words.has(kTimeWords)) {
        others.push_back(column);
      }
    }
    if (answers.empty()) {
      fail(table_.header[0],
           "no column holds partitions of the sheet's outputs, or has a heading such as 'exercise "
           "1'");
    }
    if (table_.student_columns.empty()) table_.student_columns = bare_ids;
    if (table_.student_columns.empty() && !others.empty()) table_.student_columns = {others[0]};
    if (!table_.number_column) return number_the_exercises(answers);
    if (answers.size() > 1) fail_for_two(answers[0], answers[1], "the answers");
    table_.answer_column = answers[0];
  }

  [[noreturn]] void fail_for_two(std::size_t first, std::size_t second,
                                 const std::string& what) const {
    fail(table_.header[second], fmt::format("both {} and {} seem to hold {}; rename or delete one",
                                            in_quotes(table_.header[first].text),
                                            in_quotes(table_.header[second].text), what));
  }

  void number_the_exercises(const std::vector<std::size_t>& answers) {
    const auto number_of = [&](std::size_t column) {
      return HeadingWords(table_.header[column].text).number();
    };
    if (std::ranges::none_of(answers, [&](std::size_t c) { return number_of(c).has_value(); }))
      return number_in_order(answers);
    for (const std::size_t column : answers) {
      const auto number = number_of(column);
      if (!number || *number == 0) {
        fail(table_.header[column],
             "which exercise is this column for? Head it as in 'exercise 1', counting from 1");
      }
      const auto [entry, is_new] = table_.exercise_columns.try_emplace(*number, column);
      // Moodle has "Question 1" with the question's text beside "Response 1".
      if (is_new || !census_of(column).has_answers()) continue;
      if (census_of(entry->second).has_answers())
        fail_for_two(entry->second, column, fmt::format("exercise {}", *number));
      entry->second = column;
    }
  }

  void warn_of_lost_exercises() {
    for (std::size_t column = 0; column < table_.header.size() && !table_.number_column; ++column) {
      const CsvCell& heading = table_.header[column];
      const auto number = HeadingWords(heading.text).number();
      if (!number || table_.exercise_columns.contains(*number) || census_of(column).answers == 0)
        continue;
      table_.warnings.push_back(
          remark_at(file_, heading.start,
                    in_quotes(heading.text) +
                        " is not marked; if it holds answers, head it as in 'exercise 1'"));
    }
  }

  /// A column that nobody filled in keeps its place.
  void number_in_order(const std::vector<std::size_t>& answers) {
    std::string taken;
    for (std::size_t column = answers.front(); column <= answers.back(); ++column) {
      const CsvCell& heading = table_.header[column];
      const bool is_empty = census_of(column).filled == 0 && !heading.is_blank() &&
                            !HeadingWords(heading.text).is_about_marking();
      if (!is_empty && std::ranges::count(answers, column) == 0) continue;
      const std::size_t number = table_.exercise_columns.size() + 1;
      table_.exercise_columns[number] = column;
      taken += fmt::format("{}{} as exercise {}", number > 1 ? ", " : "", in_quotes(heading.text),
                           number);
    }
    table_.warnings.push_back(remark_at(file_, table_.header[answers.front()].start,
                                        "no heading has a number; took " + taken));
  }

  std::string file_;
  const Specification& names_;
  AnswerTable table_;
};

}  // namespace

AnswerTable read_answer_table(const Source& file, const Specification& names) {
  return TableReader(file, names).read();
}

std::optional<std::uint64_t> exercise_number_in(std::string_view cell) {
  const HeadingWords words(cell);
  const std::vector<std::uint64_t> numbers = words.numbers();
  if (numbers.size() != 1 && (numbers.size() != 2 || numbers[1] != 0)) return std::nullopt;
  // Not the 1 of a student's s01.
  return words.is_number() ? numbers[0] : words.stated_number();
}

std::string remark_at(const std::string& file, FilePosition position, const std::string& cause) {
  return fmt::format("{}:{}:{}: {}", on_one_line(file), position.line, position.column, cause);
}

}  // namespace ltlsplit::core
