// One formula from its tokens.
//
// Idea: an operator waits on a stack until one that binds less tightly, or a bracket, ends its
// operand.
//
// Guarantee: linear time at any depth of nesting. The formula is built as written.
//
// Source: Dijkstra's shunting yard. Tests: tests/ltl/parser_test.cpp,
// tests/proptests/round_trip_test.cpp.
#pragma once

#include <set>

#include "ltl/io/text/atoms.hpp"
#include "ltl/io/text/parser.hpp"

namespace ltlsplit::core {

/// Reads the formulas of one text. Throws InputError.
class FormulaParser {
 public:
  FormulaParser(FormulaStore& store, const Text& text, const ParseOptions& options, Lexer& lexer,
                Atoms& atoms, std::vector<std::string>& warnings);

  /// Reads from where the lexer stands up to the end, a ';', a '}' or the next LTLSPEC.
  Formula read();
  /// Of every name, also those inside atoms.
  std::vector<FirstOccurrence> take_occurrences() { return std::move(occurrences_); }
  /// Empty unless the options ask for it.
  ConjunctLog& conjuncts() { return conjuncts_; }

 private:
  /// A '(' or an operator whose operands are not complete yet.
  struct Waiting {
    enum class Kind : std::uint8_t { Parenthesis, Call, Plain, Bounded, BoundedBelow, Term, Sign };

    Kind kind;
    Op op;
    std::size_t offset;
    std::string_view spelling;
    /// The bounds; of a Call, `first` is where its name is among the operands.
    std::size_t first = 0;
    std::size_t last = 0;

    bool is_bracket() const { return kind == Kind::Parenthesis || kind == Kind::Call; }
    bool is_on_terms() const { return kind == Kind::Term || kind == Kind::Sign; }
  };

  /// Each is warned of once.
  enum class Doubt : std::uint8_t { Grouping, StrongNext, SwappedBounds, Sum, Comparison };

  void read_operand();
  bool read_operator();
  bool at_ending();
  bool read_name(const Token& token);
  void read_suffix(Operand& variable);
  void close_bracket(const Token& token);
  Waiting with_bounds(Waiting unary);
  void note_occurrence(Formula variable, const Token& token);
  void push_atom(const Operand& operand);

  void wait(const Waiting& entry);
  void reduce_before(const Token& next);
  void reduce_terms_before(const Token& next);
  void reduce();
  void reduce_term(const Waiting& top);
  Formula proposition(const Operand& operand);
  bool is_next_of_name(const Waiting& unary) const;

  void check_grouping(const Waiting& first, const Token& second, bool left, bool tighter_between);
  void check_sum(bool has_bit);
  void check_comparison(const Operand& result, const Operand& right);
  void check_size(std::size_t offset) const;
  void warn_once(Doubt doubt, std::size_t offset, std::string_view cause);
  [[noreturn]] void fail_for_operand(const Token& token, std::size_t previous_end) const;
  [[noreturn]] void fail_for_operator(const Token& token) const;

  FormulaStore& store_;
  const Text& text_;
  const ParseOptions& options_;
  const Dialect& dialect_;
  Lexer& lexer_;
  Atoms& atoms_;
  std::vector<std::string>& warnings_;
  bool terms_;
  std::size_t size_limit_;
  std::size_t bounded_steps_ = 0;
  std::vector<Waiting> waiting_;
  std::vector<Operand> operands_;
  /// Whether the last variable was followed by `=0` or `=1`; nothing after a constant.
  std::optional<bool> last_had_bit_;
  std::vector<FirstOccurrence> occurrences_;
  /// Positions in `occurrences_`.
  std::unordered_map<Formula, std::size_t> occurrence_of_;
  std::set<Doubt> warned_of_;
  ConjunctLog conjuncts_;
};

}  // namespace ltlsplit::core
