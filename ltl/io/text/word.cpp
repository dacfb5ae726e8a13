#include "ltl/io/text/word.hpp"

#include <algorithm>
#include <map>

#include "ltl/io/text/join.hpp"
#include "ltl/io/text/lexer.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/io/text/sets.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

class WordParser {
 public:
  WordParser(FormulaStore& store, const Text& text, Mentions& mentioned)
      : store_(store), text_(text), lexer_(text, options_), mentioned_(mentioned) {}

  Lasso parse() {
    Lasso lasso;
    while (!accept_cycle()) {
      if (lexer_.at_end()) fail_for_cycle();
      lasso.letters.push_back(read_letter());
      if (lexer_.at_end()) fail_for_cycle();
      if (!lexer_.accept(";")) fail_after_literal("';'");
    }
    lasso.loop = lasso.letters.size();
    do {
      lasso.letters.push_back(read_letter());
    } while (lexer_.accept(";"));
    if (!lexer_.accept("}")) fail_after_literal("';' or '}'");
    if (!lexer_.at_end()) text_.fail(lexer_.offset(), "nothing may follow the cycle");
    return lasso;
  }

 private:
  bool accept_cycle() {
    const std::size_t start = lexer_.offset();
    if (lexer_.accept("cycle") && lexer_.accept("{")) return true;
    lexer_.rewind(start);
    return false;
  }

  bool accept_and() {
    const std::size_t start = lexer_.offset();
    if (lexer_.next_operator().op == Op::And) return true;
    lexer_.rewind(start);
    return false;
  }

  Letter read_letter() {
    std::map<Formula, bool> values;
    std::size_t open = 0;
    do {
      while (lexer_.accept("(")) ++open;
      read_literal(values);
      while (open > 0 && lexer_.accept(")")) --open;
    } while (accept_and());
    if (open > 0) fail_after_literal("')'");
    Letter letter;
    for (const auto& [variable, value] : values) {
      if (value) letter.push_back(variable);
    }
    return letter;
  }

  void read_literal(std::map<Formula, bool>& values) {
    Token token = lexer_.next_operand();
    if (token.op == Op::True) return;
    const bool value = token.op != Op::Not;
    if (!value) token = lexer_.next_operand();
    if (token.kind != Token::Kind::Name) {
      text_.fail(token.offset,
                 "expected a variable; a letter is 1 or a conjunction such as a & !b");
    }
    const Formula variable = store_.variable(token.text);
    mentioned_.add(variable, token.offset);
    if (values.try_emplace(variable, value).first->second != value) {
      text_.fail(token.offset, in_quotes(token.text) + " is both true and false in this letter");
    }
  }

  [[noreturn]] void fail_after_literal(const std::string& expected) {
    text_.fail(lexer_.skip_space(),
               "expected " + expected + " or '&'; a letter is 1 or a conjunction such as a & !b");
  }

  [[noreturn]] void fail_for_cycle() const {
    text_.fail(lexer_.offset(), "a word ends with the part that repeats, as in 'a; cycle{!a; b}'");
  }

  /// A letter has no temporal operators, so every word in it is a name.
  const ParseOptions options_{Syntax::Default, true, [](std::string_view) { return true; }};
  FormulaStore& store_;
  const Text& text_;
  Lexer lexer_;
  Mentions& mentioned_;
};

/// `{p}, ({a}, {})^ω`
Lasso parse_printed_lasso(FormulaStore& store, const Text& text, Mentions& mentioned) {
  std::size_t at = 0;
  const auto accept = [&](std::string_view token) {
    at = skip_blanks(text.content, at);
    const bool found = text.content.substr(at).starts_with(token);
    if (found) at += token.size();
    return found;
  };
  const auto read_letter = [&] {
    Letter letter;
    for (const std::string_view member : read_printed_set(text, at)) {
      const bool quoted = quoted_length(member) == member.size();
      const auto offset = static_cast<std::size_t>(member.data() - text.content.data());
      if (member.starts_with('!') || member.starts_with("¬")) {
        text.fail(offset, "a set lists the variables that are true; leave out the others");
      }
      const Formula variable = store.variable(quoted ? unquoted(member) : std::string(member));
      mentioned.add(variable, offset);
      assign(letter, variable, true);
    }
    return letter;
  };
  Lasso lasso;
  for (;;) {
    lasso.loop = lasso.letters.size();
    const bool grouped = accept("(");
    do {
      lasso.letters.push_back(read_letter());
    } while (grouped && accept(","));
    if (grouped && !accept(")")) text.fail(at, "expected ',' or ')'");
    if (accept("^ω") || accept("^w") || accept("^omega") || accept("ω")) break;
    if (grouped || !accept(","))
      text.fail(at, "a trace ends with the part that repeats, as in {a}^w");
  }
  if (skip_blanks(text.content, at) < text.content.size())
    text.fail(at, "nothing may follow the cycle");
  return lasso;
}

template <class TextOf>
std::string word_of(const Lasso& lasso, TextOf text_of_letter) {
  std::vector<std::string> letters(lasso.letters.size());
  std::transform(lasso.letters.begin(), lasso.letters.end(), letters.begin(), text_of_letter);
  letters[lasso.loop].insert(0, "cycle{");
  return joined(letters, "; ") + '}';
}

}  // namespace

Lasso parse_word(FormulaStore& store, std::string_view text, std::string_view source,
                 Mentions& mentioned) {
  const std::string_view start =
      trim_blanks(text.substr(std::min(text.find_first_not_of("( "), text.size())));
  if (start.starts_with('{') || start.starts_with("∅")) {
    return parse_printed_lasso(store, {source, text}, mentioned);
  }
  return WordParser(store, {source, text}, mentioned).parse();
}

Lasso parse_word(FormulaStore& store, std::string_view text, std::string_view source) {
  Mentions mentioned;
  return parse_word(store, text, source, mentioned);
}

std::string to_word(const Lasso& lasso, const Variables& variables) {
  Renaming names;
  for (const Formula v : variables) {
    // Spot takes a letter that starts with "cycle" for the cycle.
    names[v] = v.name().starts_with("cycle") ? double_quoted(v.name())
                                             : spell_name_or_fail(v.name(), Syntax::Spot);
  }
  return word_of(lasso, [&](const Letter& letter) {
    const auto literal = [&](Formula v) { return (is_true(letter, v) ? "" : "!") + names[v]; };
    return variables.empty() ? "1" : joined(variables, " & ", literal);
  });
}

std::string short_word(const Lasso& lasso) {
  return word_of(lasso, [](const Letter& letter) {
    return letter.empty() ? "1" : joined(letter, " & ", &Formula::name);
  });
}

}  // namespace ltlsplit::core
