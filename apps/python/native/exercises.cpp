// Sheets of exercises. Python keeps a sheet's options, from which it is made again.
#include "apps/python/native/functions.hpp"
#include "ltl/io/files.hpp"
#include "present/trials/gradebook.hpp"
#include "present/trials/sheet.hpp"

namespace ltlsplit::python {
namespace {

SheetOptions sheet_options(const Request& r) {
  SheetOptions options{r["seed"],   r["inputs"], r["outputs"],
                       r["blocks"], r["size"],   r.flag("plain")};
  if (r.has("operators")) options.operators = r["operators"].get<std::string>();
  return options;
}

/// Throws as `nth_exercise`.
Exercise exercise_of(Request& r, std::uint64_t number) {
  MethodOptions method = r.method_options();
  method.paper_by_default = true;
  Exercise exercise;  // its store outlives the call's checkers
  Call call = r.call(method);
  const Environment search = call.environment();
  exercise = nth_exercise(sheet_options(r), number, search.checker, search.budget);
  if (r.flag("certify")) {
    const Certificate made =
        certify(exercise.spec, IndependentSets{exercise.planted, true}, call, true);
    if (!made.checked) throw GaveUp("nothing was certified: " + made.stopped);
  }
  return exercise;
}

std::vector<Exercise> all_exercises(Request& r) {
  std::vector<Exercise> exercises;
  while (exercises.size() < r["trials"].get<std::uint64_t>())
    exercises.push_back(exercise_of(r, exercises.size() + 1));
  return exercises;
}

Json generate_exercises(Request& r) {
  return array_of(all_exercises(r), [](const Exercise& exercise) {
    return Json{{"specification", packed(exercise.spec)},
                {"partition", partition_json(exercise.planted)}};
  });
}

Json write_sheet(Request& r) {
  const std::vector<Exercise> exercises = all_exercises(r);
  if (!r.flag("answers")) return latex_sheet(exercises);
  std::vector<Solution> solutions;
  solutions.reserve(exercises.size());
  for (const Exercise& exercise : exercises)
    solutions.push_back(solve(exercise, *Method({}).make_checker(), r.budget));
  return latex_solutions(solutions, "--trials " + std::to_string(exercises.size()) + ' ' +
                                        sheet_options(r).as_arguments() +
                                        (r["engine"] == "fast" ? " --engine fast" : ""));
}

Json mark_class(Request& r) {
  const Marking marking =
      mark_answers(load_file(r.path("path")), sheet_options(r), r["trials"].get<std::uint64_t>(),
                   [&](std::uint64_t number) { return exercise_of(r, number); });
  return {{"students", marking_answer(marking, {.json = true})},
          {"text", printable(marking_answer(marking, {}))},
          {"csv", gradebook_csv(marking)},
          {"warnings", marking.warnings}};
}

}  // namespace

Functions exercises() {
  return {{"generate", generate_exercises}, {"write_sheet", write_sheet}, {"mark", mark_class}};
}

}  // namespace ltlsplit::python
