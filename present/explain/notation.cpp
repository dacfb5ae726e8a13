#include "present/explain/notation.hpp"

#include <algorithm>

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/unicode.hpp"
#include "ltl/io/text/word.hpp"
#include "present/text.hpp"

namespace ltlsplit::core {
namespace {

std::string no_such_variable(std::string_view name) {
  return in_quotes(name) + " is neither a variable of the specification nor a primed output";
}

class PaperTraceReader {
 public:
  PaperTraceReader(const Text& text, const Variables& variables)
      : text_(text), variables_(variables) {}

  Lasso read() {
    Lasso lasso;
    while (true) {
      lasso.loop = lasso.letters.size();
      const bool grouped = accept("(");
      do {
        lasso.letters.push_back(read_letter());
      } while (grouped && accept(","));
      if (grouped && !accept(")")) fail("expected ',' or ')'");
      if (accept("^ω") || accept("^w")) break;
      if (grouped || !accept(",")) fail("a trace ends with the part that repeats, as in {a}^w");
    }
    if (skip_blanks(text_.content, at_) < text_.content.size())
      fail("nothing may follow the cycle");
    return lasso;
  }

 private:
  bool accept(std::string_view token) {
    at_ = skip_blanks(text_.content, at_);
    const bool found = text_.content.substr(at_).starts_with(token);
    if (found) at_ += token.size();
    return found;
  }

  Letter read_letter() {
    Letter letter;
    if (accept("∅")) return letter;
    if (!accept("{")) fail("expected the variables that are true at a step, as in {p, a'}");
    if (accept("}")) return letter;
    do {
      assign(letter, read_variable(), true);
    } while (accept(","));
    if (!accept("}")) fail("expected ',' or '}'");
    return letter;
  }

  Formula read_variable() {
    at_ = skip_blanks(text_.content, at_);
    const std::size_t end = std::min(text_.content.find_first_of(",}", at_), text_.content.size());
    const std::string_view name = trim_blanks(text_.content.substr(at_, end - at_));
    const auto found = std::ranges::find(variables_, name, &Formula::name);
    if (found == variables_.end()) fail(no_such_variable(name));
    at_ = end;
    return *found;
  }

  [[noreturn]] void fail(std::string_view cause) const { text_.fail(at_, cause); }

  const Text& text_;
  const Variables& variables_;
  std::size_t at_ = 0;
};

}  // namespace

std::string paper_formula(Formula f, std::size_t max_bytes) {
  return on_one_line(printable(abbreviated(f, max_bytes, Syntax::Paper)));
}

std::string paper_formulas(const std::vector<Formula>& formulas, std::string_view separator) {
  if (formulas.empty()) return "true";
  return joined(formulas, separator, [](Formula f) { return paper_formula(f); });
}

std::string paper_trace(const Lasso& lasso, const Variables& variables) {
  const bool grouped = lasso.shape().cycle > 1;
  std::string text;
  for (std::size_t i = 0; i < lasso.letters.size(); ++i) {
    if (i > 0) text += ", ";
    if (grouped && i == lasso.loop) text += '(';
    text += set_text(within(variables, lasso.letters[i]));
  }
  return text + (grouped ? ")^ω" : "^ω");
}

Lasso read_trace(FormulaStore& store, std::string_view text, std::string_view source,
                 const Variables& variables) {
  const Text located{source, text};
  const std::string_view start =
      trim_blanks(text.substr(std::min(text.find_first_not_of("( "), text.size())));
  if (start.starts_with('{') || start.starts_with("∅")) {
    return PaperTraceReader(located, variables).read();
  }
  Variables mentioned;
  Lasso lasso = parse_word(store, text, source, mentioned);
  if (const Variables strays = without(mentioned, variables); !strays.empty()) {
    throw InputError(std::string(source) + ": " + no_such_variable(strays.front().name()));
  }
  return lasso;
}

}  // namespace ltlsplit::core
