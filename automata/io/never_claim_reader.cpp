#include "automata/io/never_claim_reader.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "automata/io/automaton_builder.hpp"
#include "automata/io/hoa_reader.hpp"
#include "ltl/errors.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/unicode.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {
namespace {

/// Words, "::", "->" and single characters, between blanks and comments.
class ClaimLexer {
 public:
  explicit ClaimLexer(const Text& text) : text_(text) { take(); }

  std::string_view peek() const { return text_.content.substr(at_, end_ - at_); }
  std::size_t offset() const { return at_; }
  bool at_word() const { return end_ > at_ && is_word_character(at_); }

  std::string_view take() {
    const std::string_view all = text_.content;
    const std::string_view taken = peek();
    for (at_ = skip_blanks(all, end_); all.substr(at_).starts_with("/*");) {
      const std::size_t close = all.find("*/", at_ + 2);
      if (close == std::string_view::npos) text_.fail(at_, "this comment is never closed");
      at_ = skip_blanks(all, close + 2);
    }
    for (end_ = at_; end_ < all.size() && is_word_character(end_);) ++end_;
    const bool is_pair = all.substr(at_, 2) == "::" || all.substr(at_, 2) == "->";
    if (end_ == at_ && at_ < all.size()) end_ += is_pair ? 2 : character_at(all, at_).length;
    return taken;
  }
  bool accept(std::string_view token) { return peek() == token && !take().empty(); }
  void expect(std::string_view token) {
    if (!accept(token)) fail_expecting(in_quotes(token));
  }
  [[noreturn]] void fail_expecting(const std::string& what) const {
    text_.fail_expecting(at_, what, peek());
  }

 private:
  bool is_word_character(std::size_t at) const {
    return is_ascii_alphanumeric(static_cast<unsigned char>(text_.content[at])) ||
           text_.content[at] == '_';
  }

  Text text_;
  std::size_t at_ = 0;
  std::size_t end_ = 0;
};

class ClaimReader {
 public:
  ClaimReader(FormulaStore& store, const Text& text, Budget& budget)
      : store_(store), text_(text), lexer_(text), budget_(budget) {}

  std::size_t offset() const { return lexer_.offset(); }

  Automaton read() {
    lexer_.expect("never");
    if (lexer_.at_word()) lexer_.take();
    lexer_.expect("{");
    while (!lexer_.accept("}")) read_state();
    if (!lexer_.peek().empty()) lexer_.fail_expecting("nothing after the claim");

    const std::size_t end = accepting_.size();
    AutomatonBuilder builder(1, budget_);
    builder.add_initial(0);
    std::vector<Formula> guards;
    bool is_end_reached = end == 0;
    for (const Option& option : options_) {
      const auto found = states_.find(option.label);
      if (!option.label.empty() && found == states_.end()) {
        text_.fail(option.offset, "no state has the label " + in_quotes(option.label));
      }
      const std::size_t to = option.label.empty() ? std::min(option.to, end) : found->second;
      builder.add_edge(option.from, option.guard, Marks(1, accepting_[option.from] ? 1 : 0), to);
      guards.push_back(option.guard);
      is_end_reached = is_end_reached || to == end;
    }
    if (is_end_reached) builder.add_edge(end, store_.constant(true), Marks(1, 1), end);
    return builder.build(variables_of(store_.conjunction(guards)));
  }

 private:
  struct Option {
    std::size_t from;
    Formula guard;
    /// Where it leads if it has no label to go to.
    std::size_t to;
    std::string_view label = {};
    std::size_t offset = 0;
  };

  void read_state() {
    const std::size_t state = accepting_.size();
    accepting_.push_back(false);
    std::size_t start = offset();
    std::string_view word = take_word("a label or '}'");
    for (; lexer_.accept(":"); start = offset(), word = take_word("a statement")) {
      budget_.spend(kLabelWork);
      if (!states_.emplace(word, state).second) text_.fail(start, "this label is given twice");
      if (word.starts_with("accept")) accepting_.back() = true;
    }
    if (word == "if" || word == "do") {
      while (lexer_.accept("::")) read_option(state, word == "do" ? state : state + 1);
      lexer_.expect(word == "do" ? "od" : "fi");
    } else if (word == "skip" || word == "true" || word == "1") {
      options_.push_back({state, store_.constant(true), state + 1});
    } else if (word != "false" && word != "0") {
      text_.fail_expecting(start, "'if', 'do', 'skip' or 'false'", word);
    }
    lexer_.accept(";");
  }

  void read_option(std::size_t state, std::size_t otherwise) {
    const bool asserts = lexer_.accept("atomic");
    if (asserts) lexer_.expect("{");
    Option option{state, read_guard(), otherwise};
    if (asserts) {
      lexer_.expect("->");
      lexer_.expect("assert");
      const std::size_t start = offset();
      if (!cubes_of(option.guard & read_guard(), budget_).empty()) {
        text_.fail(start, "the assertion must be the negation of its guard");
      }
      lexer_.accept(";");
      lexer_.expect("}");
      option.to = std::numeric_limits<std::size_t>::max();
    } else if (lexer_.accept("->")) {
      lexer_.expect("goto");
      option.offset = offset();
      option.label = take_word("a label");
    }
    lexer_.accept(";");
    options_.push_back(option);
  }

  Formula read_guard() {
    constexpr std::array<std::string_view, 7> kEnds{"->", "::", ";", "}", "fi", "od", ""};
    const std::size_t start = offset();
    constexpr std::array<std::string_view, 4> kConstants{"0", "1", "false", "true"};
    // In quotes, no name can be taken for an operator.
    std::string quoted;
    while (std::ranges::count(kEnds, lexer_.peek()) == 0) {
      budget_.spend(kLabelWork);
      const bool is_name = lexer_.at_word() && std::ranges::count(kConstants, lexer_.peek()) == 0;
      quoted += is_name ? double_quoted(lexer_.take()) : std::string(lexer_.take());
    }
    const std::string_view guard = text_.content.substr(start, offset() - start);
    try {
      const Formula f = parse_formula(store_, quoted, Syntax::Spot);
      if (std::ranges::none_of(Subformulas(f), [](Formula g) { return is_temporal(g.op()); }))
        return f;
    } catch (const InputError&) {
      // Its message would give a place in the guard, and not in the claim.
    }
    text_.fail_expecting(start, "a Boolean formula as the guard", guard);
  }

  std::string_view take_word(const char* what) {
    if (!lexer_.at_word()) lexer_.fail_expecting(what);
    return lexer_.take();
  }

  static constexpr std::size_t kLabelWork = 2;

  FormulaStore& store_;
  const Text& text_;
  ClaimLexer lexer_;
  Budget& budget_;
  std::map<std::string_view, std::size_t> states_;
  std::vector<bool> accepting_;
  std::vector<Option> options_;
};

}  // namespace

bool is_never_claim(const Text& text) { return ClaimLexer(text).peek() == "never"; }

Automaton read_never_claim(FormulaStore& store, const Text& text, Budget& budget) {
  return read_bounded<ClaimReader>(store, text, budget);
}

}  // namespace ltlsplit::core
