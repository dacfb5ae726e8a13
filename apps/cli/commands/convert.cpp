// The commands that write a specification in another form: convert and translate.
#include "apps/cli/commands/commands.hpp"
#include "apps/cli/files.hpp"
#include "apps/cli/outside/process.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/variable_lists.hpp"
#include "present/page/drawing.hpp"

namespace ltlsplit::cli {
namespace {

Report convert_one(const ConvertArguments& arguments, const Job& job) {
  const ConvertOptions& options = arguments.convert;
  const Renamed renamed = renamed_for(job.spec, options);
  std::string text;
  if (options.to || arguments.output || !arguments.json) {
    const std::string title =
        job.name.starts_with("-f") ? "formula" : std::filesystem::path(job.name).stem().string();
    text = converted_text(renamed.specification, options, title);
  }
  std::string remarks;
  if (options.syntax() == Syntax::Aalta && text.size() > kBytesThatAaltaReads) {
    remarks = "ltlsplit: warning: Aalta silently ignores all but the first 99,999 bytes\n";
  }
  for (const auto& [from, to] : renamed.replacements) {
    remarks += "renamed " + to_string(from) + " to " + to.name() + '\n';
  }
  if (arguments.output) write_file(*arguments.output, text);
  if (arguments.part_output)
    write_file(*arguments.part_output, to_part_file(renamed.specification));
  if (arguments.json) return {conversion_line(renamed, options, text), ExitCode::Yes, remarks};
  return {arguments.output ? "" : text, ExitCode::Yes, remarks};
}

}  // namespace

ExitCode run_convert(const ConvertArguments& arguments) {
  const ConvertOptions& options = arguments.convert;
  const SpecCommand command(arguments, arguments.part_output || options.lists_variables()
                                           ? InputsAndOutputs::Needed
                                           : InputsAndOutputs::Optional);
  if ((arguments.output || arguments.part_output) && command.has_several()) {
    throw InputError("--output and --part-output hold one specification; convert one at a time");
  }
  if (arguments.output && arguments.output == arguments.part_output) {
    throw InputError("--output and --part-output name the same file; give each its own");
  }
  const bool one_line_each = options.to && !options.lists_variables();
  return command.answer_each([&](Job& job) { return convert_one(arguments, job); },
                             one_line_each ? Headings::Omitted : Headings::Shown);
}

ExitCode run_translate(const TranslateArguments& arguments) {
  const SpecCommand command(arguments, InputsAndOutputs::Optional);
  const bool svg = !arguments.format;
  if (svg && !find_program("dot")) {
    throw InputError(
        "--format svg needs Graphviz's program 'dot', which is not on PATH; install Graphviz, or "
        "use --format dot");
  }
  const auto translate_one = [&](Job& job) {
    Translation translation = translate_to(arguments.format.value_or(AutomatonFormat::Dot),
                                           arguments.state_based, job.spec.formula, job.budget);
    if (svg) {
      Drawing drawing = run_graphviz(translation.text, job.budget);
      if (!drawing.excuse.empty()) throw GaveUp(job.name + ": " + drawing.excuse);
      translation.text = std::move(drawing.svg);
    }
    return Report{translation_answer(translation, job.style)};
  };
  return command.answer_each(translate_one, Headings::Omitted);
}

}  // namespace ltlsplit::cli
