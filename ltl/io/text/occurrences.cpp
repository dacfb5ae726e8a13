#include "ltl/io/text/occurrences.hpp"

namespace ltlsplit::core {
namespace {

/// Such as `a` or `p12`: what people glue to an operator on purpose.
bool is_short_name(std::string_view name) {
  return name.find_first_not_of("0123456789_'", 1) == std::string_view::npos;
}

std::string cut_word_warning(const FirstOccurrence& occurrence, std::size_t operators) {
  std::string read;
  for (const char letter : occurrence.cut_from.substr(0, operators)) read.append({letter, ' '});
  return in_quotes(occurrence.cut_from) + " was read as " +
         in_quotes(read + occurrence.variable.name()) +
         ", as in Spot; if it is one variable, put it in double quotes or list it in --ins or "
         "--outs";
}

}  // namespace

void warn_of_cut_words(const Text& text, const std::vector<FirstOccurrence>& occurrences,
                       const ParseOptions& options, std::vector<std::string>& warnings) {
  // `Go` is suspect beside `request`, but `Fo` is not beside `i`, or alone.
  bool some_short = false;
  bool some_long = false;
  for (const FirstOccurrence& occurrence : occurrences) {
    if (occurrence.stands_alone)
      (is_short_name(occurrence.variable.name()) ? some_short : some_long) = true;
  }
  constexpr std::size_t kMostWarnings = 5;
  std::size_t count = 0;
  for (const FirstOccurrence& occurrence : occurrences) {
    const std::string& name = occurrence.variable.name();
    if (occurrence.stands_alone || (is_short_name(name) && (some_short || !some_long)) ||
        (options.is_declared && options.is_declared(name))) {
      continue;
    }
    if (++count > kMostWarnings) return;
    const auto start = static_cast<std::size_t>(occurrence.cut_from.data() - text.content.data());
    warnings.push_back(text.remark(start, cut_word_warning(occurrence, occurrence.offset - start)));
  }
}

}  // namespace ltlsplit::core
