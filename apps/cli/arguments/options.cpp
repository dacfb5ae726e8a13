#include <charconv>

#include "apps/cli/arguments/declarations.hpp"

namespace ltlsplit::cli {
namespace {

template <class Number>
std::optional<Number> read_number(const std::string& text) {
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

/// As SourceOptions has them.
std::map<std::string, std::string> lists_before_files(const CLI::App& command) {
  std::map<std::string, std::string> lists;
  std::map<const CLI::Option*, std::size_t> taken;
  std::string list;
  for (const CLI::Option* option : command.parse_order()) {
    const std::size_t index = taken[option]++;
    const std::string name = option->get_name();
    const std::string value = index < option->results().size() ? option->results()[index] : "";
    if (name != "FILE") {
      list = name == "--ins" || name == "--outs" || name == "--set" ? name + ' ' + value : "";
    } else if (!list.empty()) {
      lists.emplace(value, list);
    }
  }
  return lists;
}

}  // namespace

void add_text(CLI::App& command, const std::string& names, const std::string& value,
              std::optional<std::string>& target, const std::string& help) {
  const auto store = [&target](const std::string& given) { target = given; };
  command.add_option_function<std::string>(names, store, help)->option_text(value);
}

CLI::Option* add_repeatable(CLI::App& command, const std::string& names, const std::string& value,
                            std::vector<std::string>& target, const std::string& help) {
  const auto store = [&target](const std::string& given) { target.push_back(given); };
  return command.add_option(names, help)->option_text(value)->take_all()->each(store);
}

CLI::Validator whole_number(std::uint64_t least) {
  const auto to_decimal = [least](std::string& given) -> std::string {
    const auto number = read_number<std::uint64_t>(given);
    if (!number || *number < least) {
      return "needs a whole number of at least " + std::to_string(least) + ", not '" + given + "'";
    }
    given = std::to_string(*number);
    return "";
  };
  return {to_decimal, ""};
}

CLI::Validator one_of(const std::vector<std::string>& words) {
  const auto check = [words](const std::string& given) -> std::string {
    if (std::find(words.begin(), words.end(), given) != words.end()) return "";
    return "needs one of " + joined(words, ", ") + ", not '" + given + "'";
  };
  return {check, ""};
}

void add_source_options(CLI::App& command, SourceOptions& sources) {
  add_repeatable(command, "FILE", "FILE", sources.files,
                 "A file with TLSF or with formulas; - is standard input.")
      ->allow_extra_args()
      ->each([&](const std::string& /*file*/) {
        if (sources.files.size() == 1) sources.list_before = lists_before_files(command);
      });
  add_repeatable(command, "-f,--formula", "FORMULA", sources.formulas,
                 "A formula, in place of a file.");
  add_repeatable(command, "-F,--file", "FILE", sources.formula_lists,
                 "A file with one formula on each line. FILE/2 reads the second column of a CSV "
                 "file, and FILE/-2 skips its header.");
  add_repeatable(command, "--assume", "FORMULA", sources.assumptions,
                 "An assumption of a contract.");
  add_repeatable(command, "--guarantee", "FORMULA", sources.guarantees,
                 "A guarantee of a contract, which is read as: all assumptions -> all guarantees.");
  add_repeatable(command, "--ins", "NAMES", sources.ins,
                 "The inputs, as names or /regular expressions/ with commas between. With only one "
                 "list, all other variables are on the other side.");
  add_repeatable(command, "--outs", "NAMES", sources.outs, "The outputs, in the same way.");
  add_text(command, "--part-file", "FILE", sources.part_file,
           "A file with an .inputs and an .outputs line. With no list, NAME.part beside NAME.ltl "
           "is used.");
  add_repeatable(command, "--param", "NAME=NUMBER", sources.params,
                 "Override a parameter of a TLSF file.");
  Choices<Syntax> syntaxes;
  for (const Syntax syntax : {Syntax::Default, Syntax::Spot, Syntax::NuSmv, Syntax::Spin,
                              Syntax::Promela, Syntax::Black, Syntax::Aalta, Syntax::Tlsf}) {
    syntaxes.emplace_back(dialect_of(syntax).option, syntax);
  }
  add_choice(command, "--syntax", sources.syntax, syntaxes,
             "Read formulas with this tool's names and precedence. The default is Spot's, plus "
             "every other spelling that cannot be confused.");
}

void add_engine_option(CLI::App& command, MethodOptions& method) {
  add_choice<Engine>(command, "--engine", method.engine,
                     {{"fast", Engine::Fast}, {"reference", Engine::Reference}},
                     "Which tableau decides a query: the SAT-based one, or the textbook one.");
}

void add_limit_options(CLI::App& command, LimitOptions& limits, const std::string& timeout_help,
                       const std::string& memory_help) {
  const auto store_seconds = [&limits](const std::string& given) {
    const double seconds = read_number<double>(given).value_or(0);
    if (!(seconds > 0)) {
      throw CLI::ValidationError("--timeout",
                                 "needs a positive number of seconds, not '" + given + "'");
    }
    constexpr double kLongerThanAnyRun = 1e9;  // and short enough for the clock's arithmetic
    limits.timeout = std::min(seconds, kLongerThanAnyRun);
  };
  command.add_option_function<std::string>("--timeout", store_seconds, timeout_help)
      ->option_text("SECONDS");
  add_number(command, "--memory-limit", "MIB", limits.memory_mib, 1, memory_help);
}

}  // namespace ltlsplit::cli
