#include "present/trials/exercises.hpp"

#include <fmt/core.h>

#include "ltl/io/text/printer.hpp"
#include "present/json.hpp"
#include "proptests/generators/exercise.hpp"

namespace ltlsplit::core {

void SheetOptions::validate() const {
  constexpr std::uint64_t kMostVariables = 1000;
  constexpr std::uint64_t kMostOperatorsPerOutput = 50;
  if (std::max(inputs, outputs) > kMostVariables) {
    throw InputError(fmt::format("--inputs and --outputs can be at most {}", kMostVariables));
  }
  if (outputs == 0) throw InputError("--outputs must be at least 1");
  if (blocks > outputs) {
    throw InputError(
        fmt::format("--blocks {} needs as many --outputs, but there are only {}", blocks, outputs));
  }
  if (size > kMostOperatorsPerOutput * outputs) {
    throw InputError(fmt::format("--size can be at most {} for each output, so {} here",
                                 kMostOperatorsPerOutput, kMostOperatorsPerOutput * outputs));
  }
  if (operators) read_operators(*operators);
}

std::string SheetOptions::as_arguments() const {
  std::string text = fmt::format("--seed {}", seed);
  for (const auto& [name, value] : {std::pair("inputs", &SheetOptions::inputs),
                                    {"outputs", &SheetOptions::outputs},
                                    {"blocks", &SheetOptions::blocks},
                                    {"size", &SheetOptions::size}}) {
    if (this->*value != SheetOptions().*value) text += fmt::format(" --{} {}", name, this->*value);
  }
  if (plain) text += " --plain";
  return operators ? text + " --operators=" + as_shell_word(*operators) : text;
}

Exercise nth_exercise(const SheetOptions& options, std::uint64_t number, ModelChecker& checker,
                      Budget& budget) {
  options.validate();
  auto store = std::make_shared<FormulaStore>();
  Random random(trial_seed(options.seed, number));
  const Dimensions dimensions{options.inputs, options.outputs,
                              options.size > 0 ? options.size : 3 * options.outputs, options.blocks,
                              options.operators ? read_operators(*options.operators) : Operators()};
  auto made = make_exercise(*store, random, dimensions, !options.plain, checker, budget);
  budget.check();
  if (made) return {std::move(*made), number, std::move(store)};
  throw GaveUp(fmt::format(
      "found no formula whose partition could be proved; try {}more --blocks, fewer --outputs or "
      "--engine fast",
      options.operators ? "more --operators, " : ""));
}

std::string exercise_answer(const Exercise& exercise, bool with_blocks, const Style& style) {
  const Specification& spec = exercise.spec;
  if (!style.json) {
    return fmt::format("{}Specification {}\n  formula  {}\n  inputs   {}\n  outputs  {}\n{}",
                       exercise.number > 1 ? "\n" : "", exercise.number, to_string(spec.formula),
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
