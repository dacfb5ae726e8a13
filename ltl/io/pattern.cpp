// The only user of <regex>, which is slow to compile.
#include "ltl/io/pattern.hpp"

#include <regex>

#include "ltl/errors.hpp"
#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::core {

NamePattern compile_pattern(std::string_view expression) {
  // std::regex recurses on both the expression and the name.
  constexpr std::size_t kLongest = 1000;
  if (expression.size() > kLongest) throw std::invalid_argument("it is longer than 1000 bytes");
  auto flags = std::regex::ECMAScript | std::regex::nosubs;
#ifdef __GLIBCXX__
  flags |= std::regex_constants::__polynomial;  // no exponential backtracking
#endif
  try {
    return
        [regex = std::regex(expression.begin(), expression.end(), flags)](std::string_view name) {
          if (name.size() > kLongest) {
            throw InputError(in_quotes(name) +
                             " is too long for a regular expression; list it by name");
          }
          return std::regex_search(name.begin(), name.end(), regex);
        };
  } catch (const std::regex_error& error) {
    throw std::invalid_argument(error.what());
  }
}

}  // namespace ltlsplit::core
