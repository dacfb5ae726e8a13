#include "automata/io/hoa_reader.hpp"

#include <map>
#include <optional>
#include <set>

#include "automata/io/acceptance.hpp"
#include "automata/io/automaton_builder.hpp"
#include "automata/io/hoa_lexer.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {
namespace {

class HoaReader {
 public:
  HoaReader(FormulaStore& store, const Text& text, Budget& budget)
      : store_(store), text_(text), lexer_(text), budget_(budget) {}

  Automaton read() {
    read_header();
    AutomatonBuilder builder(conditions_.size(), budget_);
    for (const Numbered& start : starts_) builder.add_initial(checked_state(start));
    while (!lexer_.accept("--END--")) read_state(builder);
    if (!lexer_.at(Kind::End)) lexer_.fail_expecting("nothing after the one automaton");
    Automaton automaton = builder.build(variables_);
    const bool is_buchi =
        alternatives_.size() == 1 && alternatives_[0].infinitely.size() == conditions_.size();
    return is_buchi ? std::move(automaton)
                    : as_generalised_buchi(automaton, alternatives_, budget_);
  }

  std::size_t offset() const { return lexer_.peek().offset; }

 private:
  using Kind = HoaToken::Kind;
  using Sets = std::set<std::size_t>;

  struct Numbered {
    std::size_t offset;
    std::size_t number;
  };
  /// Inf(set) or Fin(set), or the same of !set. Each becomes one of our marks.
  struct Condition {
    std::size_t set;
    bool complemented;
    bool finitely = false;
  };
  struct EdgeText {
    std::size_t offset;
    Formula label;
    std::size_t target;
    Marks marks;
  };

  void read_header() {
    lexer_.expect("HOA:");
    if (!lexer_.accept("v1") && !lexer_.accept("v1.1")) lexer_.fail_expecting("the version 'v1'");
    // An alias may use propositions that are declared after it, so aliases are read last.
    std::vector<HoaLexer> aliases;
    std::set<std::string_view> seen;
    while (lexer_.peek().text != "--BODY--") {
      if (!lexer_.at(Kind::Header)) lexer_.fail_expecting("a header or '--BODY--'");
      budget_.spend(sizeof(HoaLexer) / sizeof(void*));
      const HoaToken header = lexer_.take();
      const bool once =
          header.text == "States:" || header.text == "AP:" || header.text == "Acceptance:";
      if (once && !seen.insert(header.text).second) {
        text_.fail(header.offset, in_quotes(header.text) + " is given twice");
      }
      if (header.text == "Alias:") aliases.push_back(lexer_);
      read_header_item(header);
    }
    if (!seen.contains("Acceptance:")) lexer_.fail_expecting("the header 'Acceptance:'");
    const HoaLexer body = lexer_;
    for (const HoaLexer& alias : aliases) {
      lexer_ = alias;
      read_alias();
    }
    lexer_ = body;
    lexer_.take();
  }

  void read_header_item(const HoaToken& header) {
    if (header.text == "States:") {
      state_count_ = lexer_.take_number("the number of states");
    } else if (header.text == "Start:") {
      starts_.push_back(read_target());
    } else if (header.text == "AP:") {
      read_propositions();
    } else if (header.text == "Acceptance:") {
      read_acceptance();
    } else if (header.text != "Alias:" && header.text[0] >= 'A' && header.text[0] <= 'Z') {
      text_.fail(header.offset,
                 "the header " + in_quotes(header.text) +
                     " is unknown, and its capital says that it changes the meaning");
    } else {
      while (!at_end_of_item()) lexer_.take();
    }
  }

  bool at_end_of_item() const {
    return lexer_.at(Kind::Header) || lexer_.at(Kind::End) || lexer_.peek().text.starts_with("--");
  }

  void read_propositions() {
    std::set<Formula> seen;
    for (auto count = lexer_.take_number("the number of propositions"); count > 0; --count) {
      budget_.spend(kNodeWork);
      const std::size_t place = offset();
      const std::string name = lexer_.take_string("the name of a proposition, in quotes");
      if (name.empty()) text_.fail(place, "a proposition needs a name");
      variables_.push_back(store_.variable(name));
      if (!seen.insert(variables_.back()).second) {
        text_.fail(place, "the proposition " + in_quotes(name) + " is listed twice");
      }
    }
  }

  void read_alias() {
    if (!lexer_.at(Kind::Alias)) lexer_.fail_expecting("the name of an alias, such as @a");
    const HoaToken name = lexer_.take();
    if (!aliases_.emplace(name.text, read_label_expression()).second) {
      text_.fail(name.offset, "the alias " + in_quotes(name.text) + " is defined twice");
    }
    if (!at_end_of_item()) lexer_.fail_expecting("a header or '--BODY--'");
  }

  void read_acceptance() {
    set_count_ = lexer_.take_number("the number of acceptance sets");
    const std::size_t start = offset();
    // Each condition is a variable, whose name is its number.
    FormulaStore conditions;
    const Formula shape = lexer_.take_expression([&] {
      budget_.spend(kNodeWork);
      if (lexer_.accept("t")) return conditions.constant(true);
      if (lexer_.accept("f")) {
        conditions_.push_back({set_count_, false});  // a set that nothing is in
      } else if (lexer_.peek().text == "Fin" || lexer_.peek().text == "Inf") {
        const bool finitely = lexer_.take().text == "Fin";
        lexer_.expect("(");
        const bool complemented = lexer_.accept("!");
        conditions_.push_back({read_set(), complemented, finitely});
        lexer_.expect(")");
      } else {
        lexer_.fail_expecting("an acceptance condition, such as Inf(0)");
      }
      return conditions.variable(std::to_string(conditions_.size() - 1));
    });
    for (Formula part : Subformulas(shape)) {
      if (part.is(Op::Not)) text_.fail(start, "'!' cannot stand before Inf or Fin");
    }
    for (const Cube& cube : cubes_of(shape, budget_)) {
      Alternative& alternative = alternatives_.emplace_back();
      for (Formula variable : cube) {
        const std::size_t mark = std::stoul(variable.name());
        (conditions_[mark].finitely ? alternative.finitely : alternative.infinitely)
            .push_back(mark);
      }
    }
  }

  std::size_t read_set() {
    return checked(read_number("an acceptance set"), set_count_, "acceptance set", "Acceptance:");
  }

  Numbered read_number(const char* what) { return {offset(), lexer_.take_number(what)}; }

  Sets read_sets(Sets sets) {
    if (!lexer_.accept("{")) return sets;
    while (!lexer_.accept("}")) sets.insert(read_set());
    return sets;
  }

  Marks marks_for(const Sets& sets) {
    budget_.spend(conditions_.size() + sets.size() + 1);
    Marks marks(conditions_.size());
    for (std::size_t m = 0; m < marks.size(); ++m) {
      marks[m] = sets.contains(conditions_[m].set) != conditions_[m].complemented;
    }
    return marks;
  }

  Formula read_label_expression() {
    std::size_t paid = store_.size();
    return lexer_.take_expression([&] {
      // Only new nodes take room, so a label that repeats is nearly free.
      budget_.spend(1 + kNodeWork * (store_.size() - paid));
      paid = store_.size();
      if (lexer_.accept("t")) return store_.constant(true);
      if (lexer_.accept("f")) return store_.constant(false);
      if (lexer_.at(Kind::Alias)) {
        const auto found = aliases_.find(lexer_.peek().text);
        if (found == aliases_.end()) lexer_.fail_expecting("an alias that is defined before");
        lexer_.take();
        return found->second;
      }
      const Numbered index = read_number("a proposition's number, t, f or an alias");
      return variables_[checked(index, variables_.size(), "proposition", "AP:")];
    });
  }

  /// Null if there is none.
  Formula read_label() {
    if (!lexer_.accept("[")) return {};
    const Formula label = read_label_expression();
    lexer_.expect("]");
    return label;
  }

  /// The edges of a state without labels are the letters in order, proposition 0 changing fastest.
  Formula implicit_label(std::size_t letter) {
    budget_.spend(variables_.size());
    std::vector<Formula> literals;
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      literals.push_back((letter >> i & 1U) != 0 ? variables_[i] : !variables_[i]);
    }
    return store_.conjunction(literals);
  }

  Numbered read_target() {
    const Numbered state = read_number("the number of a state");
    if (lexer_.peek().text == "&") text_.fail(offset(), "alternating automata are not supported");
    return state;
  }

  void read_state(AutomatonBuilder& builder) {
    if (!lexer_.accept("State:")) lexer_.fail_expecting("'State:', an edge or '--END--'");
    const Formula state_label = read_label();
    const Numbered state = read_number("the number of a state");
    if (!listed_.insert(checked_state(state)).second) {
      text_.fail(state.offset, "this state is listed twice");
    }
    budget_.spend(kNodeWork);
    if (lexer_.at(Kind::String)) lexer_.take();
    const Sets state_sets = read_sets({});

    std::vector<EdgeText> edges;
    while (lexer_.at(Kind::Number) || lexer_.peek().text == "[") {
      budget_.spend(sizeof(EdgeText) / sizeof(void*));
      edges.push_back(
          {offset(), read_label(), checked_state(read_target()), marks_for(read_sets(state_sets))});
    }
    const bool implicit = state_label.is_null() && !edges.empty() && edges[0].label.is_null();
    constexpr std::size_t kMoreThanFit = 32;
    if (implicit && edges.size() != std::size_t{1} << std::min(variables_.size(), kMoreThanFit)) {
      text_.fail(state.offset, "without labels, a state needs one edge for each of the 2^" +
                                   std::to_string(variables_.size()) + " letters");
    }
    for (std::size_t i = 0; i < edges.size(); ++i) {
      Formula label = edges[i].label;
      if (label.is_null() != (implicit || !state_label.is_null())) {
        text_.fail(edges[i].offset, "label either the state, or all of its edges, or nothing");
      }
      if (label.is_null()) label = implicit ? implicit_label(i) : state_label;
      builder.add_edge(state.number, label, edges[i].marks, edges[i].target);
    }
  }

  std::size_t checked_state(Numbered state) const {
    return state_count_ ? checked(state, *state_count_, "state", "States:") : state.number;
  }

  std::size_t checked(Numbered given, std::size_t count, const char* what,
                      const char* header) const {
    if (given.number < count) return given.number;
    text_.fail(given.offset, std::string("there is no ") + what + ' ' +
                                 std::to_string(given.number) + ": " + in_quotes(header) +
                                 " declares " + std::to_string(count) + ", numbered from 0");
  }

  /// The machine words of a node in a store or a set.
  static constexpr std::size_t kNodeWork = 10;

  FormulaStore& store_;
  const Text& text_;
  HoaLexer lexer_;
  Budget& budget_;

  std::optional<std::size_t> state_count_;
  std::vector<Numbered> starts_;
  Variables variables_;
  std::map<std::string_view, Formula> aliases_;
  std::size_t set_count_ = 0;
  std::vector<Condition> conditions_;
  std::vector<Alternative> alternatives_;
  Sets listed_;
};

}  // namespace

Automaton read_hoa(FormulaStore& store, const Text& text, Budget& budget) {
  return read_bounded<HoaReader>(store, text, budget);
}

}  // namespace ltlsplit::core
