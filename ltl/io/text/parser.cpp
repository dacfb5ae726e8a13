#include "ltl/io/text/parser.hpp"

#include <algorithm>
#include <utility>

#include "ltl/errors.hpp"
#include "ltl/io/text/formula_parser.hpp"
#include "ltl/io/text/macros.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {
namespace {

class TextParser {
 public:
  TextParser(FormulaStore& store, const Text& text, const ParseOptions& options, Lexer& lexer,
             Atoms& atoms, std::vector<std::string>& warnings)
      : store_(store),
        text_(text),
        options_(options),
        lexer_(lexer),
        formulas_(store, text, options, lexer, atoms, warnings) {}

  ParsedText parse() {
    while (!lexer_.at_end()) {
      if (!accept_unit_heading() && !accept_group_order()) read_property();
      while (lexer_.accept(";")) continue;
    }
    end_unit();
    if (units_.empty()) {
      text_.fail(0, "there is no formula here; write one, such as G(request -> F grant)");
    }
    const Formula formula = store_.conjunction(units_);
    std::vector<FirstOccurrence> occurrences = formulas_.take_occurrences();
    if (lexer_.notations().terms.allowed) {
      const Variables variables = variables_of(formula);
      const std::unordered_set<Formula> kept(variables.begin(), variables.end());
      std::erase_if(occurrences, [&](const auto& entry) { return !kept.contains(entry.variable); });
      std::ranges::stable_sort(occurrences, {}, &FirstOccurrence::offset);
    }
    return {&text_, formula, std::move(occurrences), std::move(formulas_.conjuncts()),
            std::move(contracts_)};
  }

 private:
  /// Whether `accept` holds. If not, nothing is consumed.
  template <class Accept>
  bool attempt(Accept accept) {
    const std::size_t start = lexer_.offset();
    const bool accepted = accept();
    if (!accepted) lexer_.rewind(start);
    return accepted;
  }

  bool accept_unit_heading() {
    const std::size_t start = lexer_.offset();
    if (!attempt([&] { return lexer_.accept("[") && lexer_.accept_word("spec_unit"); }))
      return false;
    if (!in_unit_ && !assumptions_.empty()) {
      text_.fail(start,
                 "the assumptions above belong to no unit; put them in each that needs them");
    }
    lexer_.accept_word();
    if (!lexer_.accept("]")) text_.fail(lexer_.offset(), "expected ']' after the unit's name");
    end_unit();
    in_unit_ = true;
    return true;
  }

  /// It tells Acacia+ in which order to work, and does not change the meaning.
  bool accept_group_order() {
    if (!in_unit_ ||
        !attempt([&] { return lexer_.accept_word("group_order") && lexer_.accept("="); })) {
      return false;
    }
    lexer_.rewind(std::min(text_.content.find(';', lexer_.offset()), text_.content.size()));
    return true;
  }

  void end_unit() {
    if (guarantees_.empty() && assumptions_.empty()) return;
    if (guarantees_.empty() && !in_unit_) {
      text_.fail(lexer_.offset(), "these assumptions have no guarantee; add one without 'assume'");
    }
    const Formula guaranteed = store_.conjunction(guarantees_);
    units_.push_back(assumptions_.empty() ? guaranteed
                                          : implies(store_.conjunction(assumptions_), guaranteed));
    if (!assumptions_.empty()) contracts_.push_back(units_.back());
    assumptions_.clear();
    guarantees_.clear();
  }

  void read_property() {
    const auto accept_heading = [&](std::string_view word) {
      return lexer_.accept_word(word) && lexer_.operand_follows();
    };
    const bool assumed =
        attempt([&] { return accept_heading("assume") && lexer_.notations().words.meet(); });
    if (attempt([&] { return accept_heading("LTLSPEC"); })) {
      attempt([&] { return lexer_.accept_word("NAME") && accept_label(); });
    }
    // For BLACK, `ltl U {a}` is a formula.
    const bool in_block =
        options_.syntax != Syntax::Black && attempt([&] {
          return lexer_.accept_word("ltl") && lexer_.accept_word() && lexer_.accept("{");
        });
    lexer_.set_in_block(in_block);
    const std::size_t start = lexer_.offset();
    (assumed ? assumptions_ : guarantees_).push_back(formulas_.read());
    if (assumed) formulas_.conjuncts().assume_from(start);
    if (in_block) lexer_.accept(";");
    const std::size_t end = lexer_.skip_space();
    if (lexer_.accept("}") != in_block) {
      text_.fail(end, in_block ? "expected '}'" : "this '}' has no 'ltl {' before it");
    }
  }

  /// `name :=`, where the name may have an index.
  bool accept_label() {
    lexer_.accept_word();
    attempt([&] { return lexer_.accept("[") && lexer_.accept_number() && lexer_.accept("]"); });
    return lexer_.accept(":=");
  }

  FormulaStore& store_;
  const Text& text_;
  const ParseOptions& options_;
  Lexer& lexer_;
  FormulaParser formulas_;
  std::vector<Formula> units_, contracts_, assumptions_, guarantees_;
  bool in_unit_ = false;
};

}  // namespace

std::vector<ParsedText> parse_texts(FormulaStore& store, std::span<const Text> texts,
                                    const ParseOptions& options,
                                    std::vector<std::string>& warnings) {
  const std::size_t earlier_warnings = warnings.size();
  Notations notations;
  Atoms atoms(store);
  bool settled = false;
  std::vector<ParsedText> parsed;
  const auto start_again = [&] {
    parsed.clear();
    warnings.resize(earlier_warnings);
  };
  while (parsed.size() < texts.size()) {
    const Text& text = texts[parsed.size()];
    Lexer lexer(text, options, notations);
    try {
      parsed.push_back(TextParser(store, text, options, lexer, atoms, warnings).parse());
    } catch (const InputError&) {
      notations = lexer.notations();
      notations.terms.met = notations.terms.met && options.reads_terms;
      if (!notations.widen()) throw;
      start_again();
    }
    if (parsed.size() == texts.size() && notations.terms.allowed && !std::exchange(settled, true)) {
      atoms.settle();
      start_again();
    }
  }
  atoms.warn_of_equations(warnings);
  return parsed;
}

Formula parse_formula(FormulaStore& store, std::string_view text, Syntax syntax) {
  std::vector<std::string> warnings;
  const ParseOptions options{syntax, false, {}, false};
  Text located{"formula", text};
  const std::optional<MadeText> expanded = expand_macros(located, options, warnings);
  if (expanded) located = expanded->view(located);
  return parse_texts(store, {&located, 1}, options, warnings).front().formula;
}

}  // namespace ltlsplit::core
