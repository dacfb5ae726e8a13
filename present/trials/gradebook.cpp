#include "present/trials/gradebook.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/printer.hpp"
#include "present/json.hpp"

namespace ltlsplit::core {
namespace {

bool is_right(const MarkedAnswer& answer) { return answer.result == MarkedAnswer::Result::Minimal; }

std::string student_line(const Marking& marking, const MarkedStudent& student) {
  const auto answer_json = [](const MarkedAnswer& answer) {
    Json entry{{"exercise", answer.exercise > 0 ? Json(answer.exercise) : Json()},
               {"answer", answer.text},
               {"result", name_of(answer.result)}};
    if (!answer.reason.empty()) entry["reason"] = answer.reason;
    if (!answer.dependent.empty()) entry["set"] = names_json(answer.dependent);
    if (!answer.splits.empty()) entry["splits"] = array_of(answer.splits, partition_json);
    if (const auto& at = answer.position)
      entry.update({{"line", at->line}, {"column", at->column}});
    return entry;
  };
  return json_line({{"student", student.name()},
                    {"score", student.score()},
                    {"out_of", marking.exercises.size()},
                    {"answers", array_of(student.answers, answer_json)}});
}

std::string student_text(const Marking& marking, const MarkedStudent& student) {
  // On one line, so that a name cannot pass for somebody's marks.
  std::string text = fmt::format("\n{}: {} of {}\n", on_one_line(student.name()), student.score(),
                                 marking.exercises.size());
  for (const MarkedAnswer& answer : student.answers) {
    if (is_right(answer)) continue;
    text += fmt::format("  {}. {}\n", answer.exercise > 0 ? std::to_string(answer.exercise) : "?",
                        feedback_on(answer));
  }
  return text;
}

}  // namespace

const char* name_of(MarkedAnswer::Result result) {
  constexpr std::array kNames{"minimal",       "not-minimal", "dependent",
                              "not-partition", "unreadable",  "blank"};
  return kNames.at(static_cast<std::size_t>(result));
}

std::string feedback_on(const MarkedAnswer& answer) {
  using enum MarkedAnswer::Result;
  const FilePosition at = answer.position.value_or(FilePosition());
  switch (answer.result) {
    case Minimal: return "right";
    case NotMinimal: return "too coarse: " + answer.reason;
    case Dependent: return "wrong: " + answer.reason;
    case Blank: return "no answer";
    default:
      return fmt::format("{} at line {}, column {}: {}",
                         answer.result == Unreadable ? "unreadable" : "no partition", at.line,
                         at.column, answer.reason);
  }
}

std::string marking_answer(const Marking& marking, const Style& style) {
  const std::vector<MarkedStudent>& students = marking.students;
  std::string text;
  // The formulas show at a glance whether this is the sheet that the class had.
  for (std::size_t i = 0; !style.json && i < marking.exercises.size(); ++i) {
    const Exercise& exercise = marking.exercises[i];
    const auto right = std::ranges::count_if(
        students, [&](const MarkedStudent& student) { return is_right(student.answers[i]); });
    text += fmt::format("Exercise {}: {} of {} right\n  formula  {}\n  answer   {}\n",
                        exercise.number, right, students.size(), to_string(exercise.spec.formula),
                        partition_text(exercise.planted));
  }
  for (const MarkedStudent& student : students)
    text += style.json ? student_line(marking, student) : student_text(marking, student);
  return text;
}

std::string gradebook_csv(const Marking& marking) {
  const std::size_t count = marking.exercises.size();
  const bool is_anonymous = marking.identity_headings.empty();
  std::vector<std::string> cells = marking.identity_headings;
  if (is_anonymous) cells.emplace_back("student");
  cells.insert(cells.end(), {"score", "out of"});
  for (const Exercise& exercise : marking.exercises)
    cells.push_back(fmt::format("points {}", exercise.number));
  for (const Exercise& exercise : marking.exercises) {
    cells.push_back(fmt::format("answer {}", exercise.number));
    cells.push_back(fmt::format("feedback {}", exercise.number));
  }
  cells.emplace_back("comments");
  std::string text = csv_line(cells, marking.delimiter);

  for (const MarkedStudent& student : marking.students) {
    cells = is_anonymous ? std::vector{student.name()} : student.identity;
    cells.insert(cells.end(), {std::to_string(student.score()), std::to_string(count)});
    for (std::size_t i = 0; i < count; ++i)
      cells.emplace_back(is_right(student.answers[i]) ? "1" : "0");
    for (std::size_t i = 0; i < count; ++i)
      cells.insert(cells.end(), {student.answers[i].text, feedback_on(student.answers[i])});
    cells.push_back(joined(std::span(student.answers).subspan(count), "\n", feedback_on));
    text += csv_line(cells, marking.delimiter);
  }
  // Excel reads UTF-8 only after a byte-order mark, and some other programs stumble on one.
  const bool is_ascii = std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; });
  return is_ascii ? text : "\xEF\xBB\xBF" + text;
}

}  // namespace ltlsplit::core
