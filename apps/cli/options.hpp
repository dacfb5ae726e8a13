// The options of one command. A thin front for CLI11, which is slow to compile and so is
// included in one file only.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "apps/cli/report.hpp"

namespace ltlsplit::cli {

class Options {
 public:
  /// What help, the man page and completion say of an option.
  struct Entry {
    std::string names;  ///< Such as "-f,--formula". A name without a dash is positional.
    std::string value;  ///< Such as "FILE"; empty for a flag.
    std::string help;
    std::vector<std::string> choices;

    /// Such as "-f,--formula FORMULA".
    std::string term() const;
    /// Such as "-f" and "--formula". None for a positional.
    std::vector<std::string> spellings() const;
  };

  Options();
  ~Options();

  void flag(const std::string& names, bool& target, const std::string& help);
  void text(const std::string& names, const std::string& value, std::optional<std::string>& target,
            const std::string& help);
  /// Repeatable.
  void texts(const std::string& names, const std::string& value, std::vector<std::string>& target,
             const std::string& help);
  /// A whole number of at least `least`. The target keeps its value if the option is absent.
  void number(const std::string& names, const std::string& value, std::uint64_t& target,
              std::uint64_t least, const std::string& help);
  /// A positive number, which may have a fraction.
  void seconds(const std::string& names, std::optional<double>& target, const std::string& help);

  template <class T>
  void choice(const std::string& names, std::optional<T>& target,
              std::vector<std::pair<std::string, T>> choices, const std::string& help) {
    std::vector<std::string> words;
    words.reserve(choices.size());
    for (const auto& entry : choices) words.push_back(entry.first);
    one_of(
        names, words, [&target, choices](std::size_t i) { target = choices[i].second; }, help);
  }

  /// Stores the values. Throws InputError. False if the user asked for help instead.
  bool parse(std::vector<std::string> arguments);
  const std::vector<Entry>& entries() const { return entries_; }

 private:
  void one_of(const std::string& names, const std::vector<std::string>& words,
              const std::function<void(std::size_t)>& chosen, const std::string& help);
  void add(Entry entry, const std::function<void(const std::string&)>& store);

  void refuse_unknown(const std::string& argument) const;

  struct Parser;
  std::unique_ptr<Parser> parser_;
  std::vector<Entry> entries_;
};

}  // namespace ltlsplit::cli
