#include "apps/cli/options.hpp"

#include <CLI/CLI.hpp>
#include <charconv>

#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::cli {
namespace {

template <class Number>
std::optional<Number> read_number(const std::string& text) {
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

}  // namespace

std::string Options::Entry::term() const {
  if (!names.starts_with('-')) return value;
  return value.empty() ? names : names + " " + value;
}

std::vector<std::string> Options::Entry::spellings() const {
  return names.starts_with('-') ? CLI::detail::split(names, ',') : std::vector<std::string>{};
}

struct Options::Parser {
  CLI::App app;
};

Options::Options() : parser_(std::make_unique<Parser>()) {}
Options::~Options() = default;

void Options::add(Entry entry, const std::function<void(const std::string&)>& store) {
  parser_->app.add_option_function<std::string>(entry.names, store);
  entries_.push_back(std::move(entry));
}

void Options::flag(const std::string& names, bool& target, const std::string& help) {
  parser_->app.add_flag_callback(names, [&target] { target = true; });
  entries_.push_back({names, "", help, {}});
}

void Options::text(const std::string& names, const std::string& value,
                   std::optional<std::string>& target, const std::string& help) {
  add({names, value, help, {}}, [&target](const std::string& given) { target = given; });
}

void Options::texts(const std::string& names, const std::string& value,
                    std::vector<std::string>& target, const std::string& help) {
  CLI::Option* option = parser_->app.add_option(names, [&target](const CLI::results_t& given) {
    target = given;
    return true;
  });
  option->take_all();
  if (!names.starts_with('-'))
    option->expected(1, CLI::detail::expected_max_vector_size)->allow_extra_args();
  entries_.push_back({names, value, help, {}});
}

void Options::number(const std::string& names, const std::string& value, std::uint64_t& target,
                     std::uint64_t least, const std::string& help) {
  add({names, value, help, {}}, [&target, names, least](const std::string& given) {
    const auto number = read_number<std::uint64_t>(given);
    if (!number || *number < least) {
      throw InputError(names + " needs a whole number of at least " + std::to_string(least) +
                       ", not '" + given + "'");
    }
    target = *number;
  });
}

void Options::seconds(const std::string& names, std::optional<double>& target,
                      const std::string& help) {
  add({names, "SECONDS", help, {}}, [&target, names](const std::string& given) {
    const auto number = read_number<double>(given);
    if (!number || !(*number > 0)) {
      throw InputError(names + " needs a positive number of seconds, not '" + given + "'");
    }
    constexpr double kLongerThanAnyRun = 1e9;  // and short enough for the clock's arithmetic
    target = std::min(*number, kLongerThanAnyRun);
  });
}

void Options::one_of(const std::string& names, const std::vector<std::string>& words,
                     const std::function<void(std::size_t)>& chosen, const std::string& help) {
  add({names, CLI::detail::join(words, "|"), help, words}, [=](const std::string& given) {
    const auto found = std::find(words.begin(), words.end(), given);
    if (found == words.end()) {
      throw InputError(names + " needs one of " + CLI::detail::join(words, ", ") + ", not '" +
                       given + "'");
    }
    chosen(static_cast<std::size_t>(found - words.begin()));
  });
}

void Options::refuse_unknown(const std::string& argument) const {
  if (!argument.starts_with('-')) throw InputError("unexpected argument " + in_quotes(argument));
  std::vector<std::string> known;
  for (const Entry& entry : entries_) {
    for (const std::string& spelling : entry.spellings()) known.push_back(spelling);
  }
  const std::string name = argument.substr(0, argument.find('='));
  const std::vector<std::string_view> names(known.begin(), known.end());
  throw InputError("unknown option " + in_quotes(name) + suggestion(name, names));
}

bool Options::parse(std::vector<std::string> arguments) {
  // CLI11 would take the next argument as the value of `--ins=`.
  std::vector<std::string> reversed;
  for (auto argument = arguments.rbegin(); argument != arguments.rend(); ++argument) {
    if (argument->starts_with("--") && argument->find('=') == argument->size() - 1) {
      reversed.emplace_back();
      argument->pop_back();
    }
    reversed.push_back(*argument);
  }
  try {
    parser_->app.parse(reversed);
    return true;
  } catch (const CLI::CallForHelp&) {
    return false;
  } catch (const CLI::ArgumentMismatch& error) {
    const std::string message = error.what();
    const bool repeated = message.find("At Most") != std::string::npos;
    throw InputError(message.substr(0, message.find(':')) +
                     (repeated ? " can be given only once" : " needs a value"));
  } catch (const CLI::ParseError& error) {
    for (const std::string& argument : parser_->app.remaining()) refuse_unknown(argument);
    throw InputError(error.what());
  }
}

}  // namespace ltlsplit::cli
