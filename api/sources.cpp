#include "api/sources.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <memory>

#include "ltl/errors.hpp"
#include "ltl/io/files.hpp"
#include "ltl/io/lines.hpp"
#include "ltl/io/reader.hpp"

namespace ltlsplit::core {
namespace {

/// Says what a missing file may have been meant as.
Source load_argument(const std::string& path) {
  if (path == "-") return load_standard_input();
  try {
    return load_file(path);
  } catch (const InputError& error) {
    std::error_code ignored;
    std::string hint;
    if (std::filesystem::is_directory(path, ignored)) {
      hint = "; name the files in it";
    } else if (path.find_first_of("()&|!>") != std::string::npos) {
      hint = "; to give a formula, use -f";
    } else if (path.find_first_of("./") == std::string::npos) {
      hint = "; see 'ltlsplit --help'";
    }
    throw InputError(error.what() + hint);
  }
}

struct FormulaList {
  std::string path;
  /// Of a CSV file; negative to skip its header, and 0 for whole lines.
  int column = 0;
};

/// FILE, or FILE/COLUMN as in Spot.
FormulaList formula_list(const std::string& argument) {
  const std::size_t slash = argument.rfind('/');
  std::error_code error;
  if (slash == std::string::npos || std::filesystem::exists(argument, error)) return {argument};
  int column = 0;
  const char* const end = argument.data() + argument.size();
  if (std::from_chars(argument.data() + slash + 1, end, column).ptr != end || column == 0) {
    return {argument};
  }
  return {argument.substr(0, slash), column};
}

std::vector<Source> option_sources(const std::string& option,
                                   const std::vector<std::string>& texts) {
  std::vector<Source> sources;
  sources.reserve(texts.size());
  for (const std::string& text : texts) {
    sources.push_back(
        {texts.size() == 1 ? option : fmt::format("{} #{}", option, sources.size() + 1), text});
  }
  return sources;
}

using SharedOptions = std::shared_ptr<const ReadOptions>;

Input text_input(std::string name, const Source& source, const SharedOptions& options) {
  return {std::move(name), [source, options](FormulaStore& store, auto& warnings) {
            return read_specification(store, source, *options, warnings);
          }};
}

Input file_input(const std::string& path, const SharedOptions& options) {
  return {path == "-" ? "<stdin>" : path, [path, options](FormulaStore& store, auto& warnings) {
            const Source source = load_argument(path);
            return read_specification(store, source, with_neighbour(*options, source), warnings);
          }};
}

Input contract_input(const SourceOptions& given, const SharedOptions& options) {
  return {"contract", [given, options](FormulaStore& store, auto& warnings) {
            return read_contract(store, option_sources("--assume", given.assumptions),
                                 option_sources("--guarantee", given.guarantees), *options,
                                 warnings);
          }};
}

/// A list that cannot be read is one input, whose `read` says why.
void add_line_inputs(const FormulaList& list, const ReadOptions& given,
                     std::vector<Input>& inputs) {
  try {
    const Source file = load_argument(list.path);
    if (holds_tlsf(file)) throw InputError(file.name + " is TLSF; give it without -F");
    const auto options = std::make_shared<const ReadOptions>(with_neighbour(given, file));
    const std::vector<Source> lines =
        list.column == 0 ? lines_of(file) : column_of(file, list.column);
    if (lines.empty()) throw InputError(file.name + " holds no formula; write one on each line");
    for (const Source& line : lines) {
      inputs.push_back(text_input(fmt::format("{}:{}", line.name, line.first_line), line, options));
    }
  } catch (const InputError& error) {
    inputs.push_back({list.path, [error](auto&, auto&) -> Specification { throw error; }});
  }
}

void check_usage(const SourceOptions& given) {
  if (given.empty()) {
    throw InputError("no specification; give a file, - for standard input, or -f FORMULA");
  }
  if (!given.assumptions.empty() && given.guarantees.empty()) {
    throw InputError("--assume needs a --guarantee to go with it");
  }
  if (!given.guarantees.empty() &&
      !(given.files.empty() && given.formulas.empty() && given.formula_lists.empty())) {
    throw InputError("--assume and --guarantee stand in place of a file or -f; give only one");
  }
  const auto dashes = [](const auto& paths) { return std::count(paths.begin(), paths.end(), "-"); };
  if (dashes(given.files) + dashes(given.formula_lists) + (given.part_file == "-" ? 1 : 0) > 1) {
    throw InputError("standard input can be read only once; give - once");
  }
}

}  // namespace

std::vector<Input> inputs_of(const SourceOptions& given, InputsAndOutputs lists) {
  check_usage(given);
  const auto options = std::make_shared<ReadOptions>();
  if (!given.ins.empty()) options->inputs = given.ins;
  if (!given.outs.empty()) options->outputs = given.outs;
  if (given.part_file) options->part_file = load_argument(*given.part_file);
  options->needs_directions = lists == InputsAndOutputs::Needed;
  options->syntax = given.syntax;
  options->params = given.params;

  std::vector<Input> inputs;
  if (!given.guarantees.empty()) inputs.push_back(contract_input(given, options));
  for (const Source& source : option_sources("-f", given.formulas)) {
    inputs.push_back(text_input(source.name, source, options));
  }
  for (const std::string& list : given.formula_lists) {
    add_line_inputs(formula_list(list), *options, inputs);
  }
  for (const std::string& path : given.files) inputs.push_back(file_input(path, options));
  return inputs;
}

}  // namespace ltlsplit::core
