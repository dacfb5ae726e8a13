#include "automata/io/lbt.hpp"

#include <map>

#include "automata/io/automaton_builder.hpp"
#include "ltl/errors.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

/// In the order of Op, without W and M, which lbt lacks.
constexpr std::string_view kLbtOperators = "ftp!XFG&|ie^UV";
static_assert(kLbtOperators.size() == static_cast<std::size_t>(Op::Release) + 1);

class LbtReader {
 public:
  LbtReader(FormulaStore& store, const Text& text, const Variables& variables)
      : store_(store), text_(text), variables_(variables) {
    advance();
  }

  Automaton read(Budget& budget) {
    const std::size_t state_count = take_number();
    const std::size_t set_count = take_number();
    if (set_count > text_.content.size()) text_.fail(0, "there are too many acceptance sets");
    AutomatonBuilder builder(set_count, budget);
    std::map<std::size_t, std::size_t> mark_of_set;  // sets may have any numbers
    for (std::size_t i = 0; i < state_count; ++i) {
      const std::size_t state = take_number();
      if (take_number() != 0) builder.add_initial(state);
      Marks marks(set_count);
      while (!accept_end_of_list()) {
        const std::size_t place = offset_;
        const std::size_t mark =
            mark_of_set.try_emplace(take_number(), mark_of_set.size()).first->second;
        if (mark >= set_count) text_.fail(place, "there are more acceptance sets than declared");
        marks.set(mark);
      }
      while (!accept_end_of_list()) {
        const std::size_t target = take_number();
        builder.add_edge(state, take_guard(), marks, target);
      }
    }
    if (!word_.empty()) fail_expecting("nothing after the last state");
    return builder.build(variables_);
  }

 private:
  void advance() {
    const std::string_view all = text_.content;
    offset_ = std::min(all.find_first_not_of(" \t\r\n", offset_ + word_.size()), all.size());
    word_ = all.substr(offset_, all.find_first_of(" \t\r\n", offset_) - offset_);
  }

  bool accept_end_of_list() {
    if (word_ != "-1") return false;
    advance();
    return true;
  }

  std::size_t take_number() {
    const std::optional<std::size_t> number = natural_in<std::size_t>(word_);
    if (!number) fail_expecting("a number");
    advance();
    return *number;
  }

  Formula take_guard() {
    // Read until no operand is missing, then build from right to left.
    std::vector<std::pair<Op, Formula>> symbols;
    for (int missing = 1; missing > 0; missing += arity(symbols.back().first) - 1) {
      const std::size_t index = kLbtOperators.find(word_.empty() ? '?' : word_[0]);
      if (index == std::string_view::npos) fail_expecting("a guard");
      const auto op = static_cast<Op>(index);
      if (is_temporal(op) || (op != Op::Variable && word_.size() > 1)) fail_expecting("a guard");
      symbols.emplace_back(op, op == Op::Variable ? neutral_variable(word_, variables_)
                                                  : store_.constant(op == Op::True));
      advance();
    }
    std::vector<Formula> operands;
    for (auto symbol = symbols.rbegin(); symbol != symbols.rend(); ++symbol) {
      const auto count = static_cast<std::size_t>(arity(symbol->first));
      Formula built = symbol->second;
      if (count == 1) built = !operands.back();
      if (count == 2) built = make(symbol->first, operands.back(), operands[operands.size() - 2]);
      operands.resize(operands.size() - count);
      operands.push_back(built);
    }
    return operands.back();
  }

  [[noreturn]] void fail_expecting(const std::string& what) const {
    text_.fail_expecting(offset_, what, word_);
  }

  FormulaStore& store_;
  const Text& text_;
  const Variables& variables_;
  std::size_t offset_ = 0;
  std::string_view word_;
};

}  // namespace

std::string to_lbt(Formula f, const Variables& variables) {
  const Renaming names = neutral_names(variables);
  std::string text;
  std::vector<Formula> pending{without_operators(f, {Op::WeakUntil, Op::StrongRelease})};
  while (!pending.empty()) {
    if (text.size() > kMaxPrintedBytes) throw InputError("written out, the formula is too long");
    const Formula g = pending.back();
    pending.pop_back();
    if (!text.empty()) text += ' ';
    text += g.is(Op::Variable) ? std::string_view(names.at(g))
                               : kLbtOperators.substr(static_cast<std::size_t>(g.op()), 1);
    if (arity(g.op()) == 2) pending.push_back(g.right());
    if (arity(g.op()) >= 1) pending.push_back(g.left());
  }
  return text;
}

Automaton read_lbt_automaton(FormulaStore& store, const Text& text, const Variables& variables,
                             Budget& budget) {
  return LbtReader(store, text, variables).read(budget);
}

}  // namespace ltlsplit::core
