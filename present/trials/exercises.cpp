#include "present/trials/exercises.hpp"

#include <fmt/core.h>

#include "ltl/io/text/printer.hpp"
#include "present/json.hpp"

namespace ltlsplit::core {

std::string exercise_answer(const Generated& exercise, std::uint64_t number, bool with_blocks,
                            const Style& style) {
  const Specification& spec = exercise.spec;
  if (!style.json) {
    return fmt::format("{}Specification {}\n  formula  {}\n  inputs   {}\n  outputs  {}\n{}",
                       number > 1 ? "\n" : "", number, to_string(spec.formula),
                       set_text(spec.inputs), set_text(spec.outputs),
                       with_blocks ? "  answer   " + partition_text(exercise.planted) + '\n' : "");
  }
  Json line = specification_json(spec);
  if (!with_blocks) return json_line(line);
  line["status"] = name_of(Status::Minimal);
  line["blocks"] = array_of(exercise.planted, [](const Variables& block) {
    return Json{{"outputs", names_json(block)}, {"minimal", true}, {"proof", "construction"}};
  });
  return json_line(line);
}

}  // namespace ltlsplit::core
