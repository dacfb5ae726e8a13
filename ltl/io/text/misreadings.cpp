#include "ltl/io/text/misreadings.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::string_view kBinaryLetters = "URWVM";

/// Such as `a` or `p12`: what people glue to an operator on purpose.
bool is_short_name(std::string_view name) {
  return name.find_first_not_of("0123456789_'", 1) == std::string_view::npos;
}

/// Such as "G F " for "GF".
std::string spaced_out(std::string_view operators) {
  std::string text;
  for (const char letter : operators) text.append({letter, ' '});
  return text;
}

/// Each function gives what else a name may mean and how to write that, or nothing.
class OtherMeanings {
 public:
  OtherMeanings(std::span<const ParsedText> texts, const ParseOptions& options)
      : texts_(texts), options_(options) {}

  std::string constant(std::string_view name) {
    if (name != "tt" && name != "ff" && !constant_in_any_case(name)) return "";
    const bool value = name.find_first_of("tT") == 0;
    return "for the constant, write " +
           in_quotes(dialect_of(options_.syntax).spelling(value ? Op::True : Op::False));
  }

  std::string last_step(std::string_view name) {
    if (name != "LAST") return "";
    return "in FRET it is the last step of a finite trace, and ltlsplit works on infinite ones, "
           "so export FRET's formula for infinite traces";
  }

  std::string next_value(std::string_view name) {
    const std::string_view stem = name.substr(0, name.find_last_not_of('\'') + 1);
    if (stem == name || stem.find('\'') < stem.size() ||
        (is_declared(name) && !is_variable(stem))) {
      return "";
    }
    const std::string steps(std::min<std::size_t>(name.size() - stem.size(), 9), 'X');
    return "for the value at the next step, write " + in_quotes(spaced_out(steps).append(stem));
  }

  /// Spot reads `F.a` as `F .a`, and Owl reads `F'a'` as `F a`.
  std::string unary_operators(std::string_view name) {
    const std::size_t count = name.find_first_not_of("FGX");
    if (count == 0 || count >= name.size() - 1 || is_declared(name)) return "";
    const std::string_view operand = name.substr(count);
    const std::string operators = spaced_out(name.substr(0, count));
    if (operand[0] == '.') {
      return "for Spot's reading, write " + operators + '"' + on_one_line(operand) + '"';
    }
    return operand[0] == '\'' ? "for Owl's reading, write " + operators + on_one_line(operand) : "";
  }

  std::string binary_operators(std::string_view name) {
    constexpr std::size_t kLongest = 60;
    if (name.size() > kLongest || name.find_first_of(kBinaryLetters, 1) >= name.size() - 1)
      return "";
    // Every letter that ends an operand is taken as an operator.
    std::string spaced;
    std::size_t start = 0;
    for (std::size_t at = 1; at + 1 < name.size(); ++at) {
      if (kBinaryLetters.find(name[at]) == std::string_view::npos) continue;
      if (at == start || !is_operand(name.substr(start, at - start))) continue;
      spaced.append(name.substr(start, at - start)).append({' ', name[at], ' '});
      start = at + 1;
    }
    if (start == 0 || !is_operand(name.substr(start)) || is_declared(name)) return "";
    return "for the operator, put blanks around it: " +
           in_quotes(spaced.append(name.substr(start)));
  }

 private:
  bool is_declared(std::string_view name) const {
    return options_.is_declared && options_.is_declared(name);
  }

  bool is_variable(std::string_view name) {
    for (const ParsedText& parsed : names_.empty() ? texts_ : texts_.first(0)) {
      for (const FirstOccurrence& entry : parsed.occurrences) names_.insert(entry.variable.name());
    }
    return names_.contains(name) || is_declared(name);
  }

  bool is_operand(std::string_view word) {
    const std::string_view name = word.substr(std::min(word.find_first_not_of("FGX"), word.size()));
    const bool is_letter = !name.empty() && name[0] >= 'a' && name[0] <= 'z' && is_short_name(name);
    return is_letter || is_variable(word) || is_variable(name);
  }

  std::span<const ParsedText> texts_;
  const ParseOptions& options_;
  /// Filled when first needed.
  std::unordered_set<std::string_view> names_;
};

/// Warns of each word, such as `Grant`, that was cut into operators and a name that looks like no
/// other variable.
void warn_of_cut_words(const ParsedText& parsed, const ParseOptions& options,
                       std::vector<std::string>& warnings) {
  // `Go` is suspect beside `request`, but `Fo` is not beside `i`, or alone.
  bool some_short = false;
  bool some_long = false;
  for (const FirstOccurrence& occurrence : parsed.occurrences) {
    if (occurrence.stands_alone)
      (is_short_name(occurrence.variable.name()) ? some_short : some_long) = true;
  }
  constexpr std::size_t kMostWarnings = 5;
  std::size_t count = 0;
  for (const FirstOccurrence& occurrence : parsed.occurrences) {
    const std::string& name = occurrence.variable.name();
    if (occurrence.stands_alone || (is_short_name(name) && (some_short || !some_long)) ||
        (options.is_declared && options.is_declared(name))) {
      continue;
    }
    if (++count > kMostWarnings) return;
    const std::string_view word = occurrence.cut_from;
    const auto start = static_cast<std::size_t>(word.data() - parsed.text->content.data());
    warnings.push_back(parsed.text->remark(
        start, in_quotes(word) + " was read as " +
                   in_quotes(spaced_out(word.substr(0, occurrence.offset - start)) + name) +
                   ", as in Spot; if it is one variable, put it in double quotes or list it in "
                   "--ins or --outs"));
  }
}

void warn_of_atoms(std::span<const ParsedText> texts, std::vector<std::string>& warnings) {
  std::unordered_set<Formula> atoms;
  std::string first;
  for (const ParsedText& parsed : texts) {
    for (const FirstOccurrence& occurrence : parsed.occurrences) {
      if (occurrence.form != Token::Form::Atom) continue;
      if (atoms.empty())
        first = parsed.text->remark(occurrence.offset, in_quotes(occurrence.variable.name()));
      atoms.insert(occurrence.variable);
    }
  }
  if (atoms.empty()) return;
  warnings.push_back(first +
                     (atoms.size() == 1
                          ? " was read as an atom, a variable of that name"
                          : " and " + std::to_string(atoms.size() - 1) +
                                " more were read as atoms, each a variable of that name") +
                     "; arithmetic is ignored, so 'x > 5' and 'x < 3' would count as unrelated");
}

}  // namespace

void warn_of_misreadings(std::span<const ParsedText> texts, const ParseOptions& options,
                         std::vector<std::string>& warnings) {
  OtherMeanings meanings(texts, options);
  std::vector unwarned{&OtherMeanings::constant, &OtherMeanings::last_step,
                       &OtherMeanings::next_value, &OtherMeanings::unary_operators,
                       &OtherMeanings::binary_operators};
  for (const ParsedText& parsed : texts) {
    if (options.syntax == Syntax::Default) warn_of_cut_words(parsed, options, warnings);
    for (const FirstOccurrence& occurrence : parsed.occurrences) {
      if (occurrence.form != Token::Form::Word) continue;
      const std::string& name = occurrence.variable.name();
      std::erase_if(unwarned, [&](auto other_meaning) {
        const std::string advice = (meanings.*other_meaning)(name);
        if (advice.empty()) return false;
        warnings.push_back(parsed.text->remark(
            occurrence.offset, in_quotes(name) + " was read as one variable; " + advice));
        return true;
      });
    }
  }
  warn_of_atoms(texts, warnings);
}

}  // namespace ltlsplit::core
