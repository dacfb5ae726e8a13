#include "apps/cli/sources.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "ltl/io/files.hpp"
#include "ltl/io/lines.hpp"
#include "ltl/io/reader.hpp"

namespace ltlsplit::cli {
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

/// Makes the inputs, which share the options.
class InputList {
 public:
  InputList(ReadOptions options, Sides sides)
      : options_(std::make_shared<const ReadOptions>(std::move(options))),
        sides_(std::make_shared<Sides>(sides)) {}

  void add_text(const std::string& name, const Source& source) { add_text(name, source, options_); }

  void add_file(const std::string& path) {
    add(path == "-" ? "<stdin>" : path, options_,
        [path](FormulaStore& store, const ReadOptions& options, auto& warnings) {
          const Source source = load_argument(path);
          return read_specification(store, source, with_neighbour(options, source), warnings);
        });
  }

  void add_contract(const std::vector<Source>& assumptions, const std::vector<Source>& guarantees) {
    add("contract", options_, [=](FormulaStore& store, const ReadOptions& options, auto& warnings) {
      return read_contract(store, assumptions, guarantees, options, warnings);
    });
  }

  void add_lines(const FormulaList& list) {
    try {
      const Source file = load_argument(list.path);
      if (holds_tlsf(file)) throw InputError(file.name + " is TLSF; give it without -F");
      const auto options = std::make_shared<const ReadOptions>(with_neighbour(*options_, file));
      const std::vector<Source> lines =
          list.column == 0 ? lines_of(file) : column_of(file, list.column);
      if (lines.empty()) throw InputError(file.name + " holds no formula; write one on each line");
      for (const Source& line : lines) {
        add_text(fmt::format("{}:{}", line.name, line.first_line), line, options);
      }
    } catch (const InputError& error) {
      add(list.path, options_,
          [message = std::string(error.what())](auto&, auto&, auto&) -> Specification {
            throw InputError(message);
          });
    }
  }

  std::vector<Input> take() { return std::move(inputs_); }

 private:
  using SharedOptions = std::shared_ptr<const ReadOptions>;

  void add_text(const std::string& name, const Source& source, const SharedOptions& shared) {
    add(name, shared, [source](FormulaStore& store, const ReadOptions& options, auto& warnings) {
      return read_specification(store, source, options, warnings);
    });
  }

  template <class Read>
  void add(const std::string& name, const SharedOptions& shared, Read read) {
    const auto read_input = [shared, read, sides = sides_](FormulaStore& store,
                                                           std::vector<std::string>& warnings) {
      ReadOptions options = *shared;
      options.needs_sides = *sides == Sides::Needed;
      std::vector<std::string> remarks;
      Specification specification = read(store, options, remarks);
      for (const std::string& remark : remarks) warnings.push_back("warning: " + remark);
      return specification;
    };
    inputs_.push_back({name, read_input, sides_});
  }

  SharedOptions options_;
  std::shared_ptr<Sides> sides_;
  std::vector<Input> inputs_;
};

}  // namespace

struct Sources::Given {
  std::vector<std::string> files, formulas, lists, assumptions, guarantees, ins, outs, params;
  std::optional<std::string> part_file;
  std::optional<Syntax> syntax;

  void check_usage() const {
    const bool has_spec = !files.empty() || !formulas.empty() || !lists.empty();
    if (!assumptions.empty() && guarantees.empty()) {
      throw InputError("--assume needs a --guarantee to go with it");
    }
    if (has_spec && !guarantees.empty()) {
      throw InputError("--assume and --guarantee stand in place of a file or -f; give only one");
    }
    if (!has_spec && guarantees.empty()) {
      throw InputError("no specification; give a file, - for standard input, or -f FORMULA");
    }
    if (std::count(files.begin(), files.end(), "-") + std::count(lists.begin(), lists.end(), "-") +
            (part_file == "-" ? 1 : 0) >
        1) {
      throw InputError("standard input can be read only once; give - once");
    }
  }

  ReadOptions read_options() const {
    ReadOptions options;
    if (!ins.empty()) options.inputs = ins;
    if (!outs.empty()) options.outputs = outs;
    if (part_file) options.part_file = load_argument(*part_file);
    options.syntax = syntax.value_or(Syntax::Default);
    options.params = params;
    return options;
  }
};

Sources::Sources() : given_(std::make_unique<Given>()) {}
Sources::~Sources() = default;

void Sources::add_options(Options& options) {
  Given& given = *given_;
  options.texts("FILE", "FILE", given.files,
                "A file with TLSF or with one formula; - is standard input.");
  options.texts("-f,--formula", "FORMULA", given.formulas, "A formula, in place of a file.");
  options.texts("-F,--file", "FILE", given.lists,
                "A file with one formula on each line. FILE/2 reads the second column of a CSV "
                "file, and FILE/-2 skips its header.");
  options.texts("--assume", "FORMULA", given.assumptions, "An assumption of a contract.");
  options.texts("--guarantee", "FORMULA", given.guarantees,
                "A guarantee of a contract, which is read as: all assumptions -> all guarantees.");
  options.texts("--ins", "NAMES", given.ins,
                "The inputs, as names or /regular expressions/ with commas between. With only one "
                "list, all other variables are on the other side.");
  options.texts("--outs", "NAMES", given.outs, "The outputs, in the same way.");
  options.text("--part-file", "FILE", given.part_file,
               "A file with an .inputs and an .outputs line. With no list, NAME.part beside "
               "NAME.ltl is used.");
  options.texts("--param", "NAME=NUMBER", given.params, "Override a parameter of a TLSF file.");
  options.choice("--syntax", given.syntax,
                 syntax_choices({Syntax::Default, Syntax::Spot, Syntax::NuSmv, Syntax::Spin,
                                 Syntax::Promela, Syntax::Black, Syntax::Aalta, Syntax::Tlsf}),
                 "Read formulas with this tool's names and precedence. The default is Spot's, "
                 "plus every other spelling that cannot be confused.");
}

bool Sources::empty() const {
  const Given& given = *given_;
  return given.files.empty() && given.formulas.empty() && given.lists.empty() &&
         given.assumptions.empty() && given.guarantees.empty();
}

std::vector<Input> Sources::inputs(Sides sides) const {
  given_->check_usage();
  InputList inputs(given_->read_options(), sides);
  if (!given_->guarantees.empty()) {
    inputs.add_contract(option_sources("--assume", given_->assumptions),
                        option_sources("--guarantee", given_->guarantees));
  }
  for (const Source& source : option_sources("-f", given_->formulas)) {
    inputs.add_text(source.name, source);
  }
  for (const std::string& list : given_->lists) inputs.add_lines(formula_list(list));
  for (const std::string& path : given_->files) inputs.add_file(path);
  return inputs.take();
}

std::vector<std::pair<std::string, Syntax>> syntax_choices(const std::vector<Syntax>& syntaxes) {
  std::vector<std::pair<std::string, Syntax>> choices;
  choices.reserve(syntaxes.size());
  for (const Syntax syntax : syntaxes) choices.emplace_back(dialect_of(syntax).option, syntax);
  return choices;
}

}  // namespace ltlsplit::cli
