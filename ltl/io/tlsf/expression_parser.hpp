// TLSF's expressions, by the shunting yard: operators and brackets wait on explicit stacks, so
// the time is linear at any depth of nesting.
//
// Source: Dijkstra's shunting yard. Tests: tests/ltl/tlsf_test.cpp.
#pragma once

#include "ltl/io/tlsf/builder.hpp"

namespace ltlsplit::core::tlsf {

class ExpressionParser {
 public:
  explicit ExpressionParser(Builder& builder) : builder_(builder), scanner_(builder.scanner) {}

  /// Stops at the first token that cannot continue the expression. Nothing separates the cases of
  /// a definition, so `before_guard` says that another expression may follow directly.
  NodeId parse(bool before_guard = false);

 private:
  /// An operator whose last operand is being read. Its operands start at `first_operand`.
  struct Waiting {
    enum class Form : std::uint8_t { Infix, Prefix, Bounded, Big };
    Form form;
    Lexeme lexeme;
    std::size_t first_operand;
  };

  struct Bracket {
    enum class Form : std::uint8_t { Group, Call, Index, Set, Range, Bars, Bounds, Binders };
    Form form;
    /// The opening mark, or the name or operator before it.
    Lexeme lexeme;
    std::size_t first_operand;
    std::size_t first_waiting;
  };

  /// Each of these says whether an operand is now complete.
  bool read_operand_part();
  bool read_name(const Lexeme& name);
  bool read_prefix(const Lexeme& lexeme);
  bool read_in_bracket();

  bool is_name(const Lexeme& word) const;
  bool operand_follows() const;
  bool infix_follows() const;
  bool bracket_after(const Lexeme& lexeme) const;
  void check_nesting(const Lexeme& lexeme) const;
  bool guard_may_follow() const { return before_guard_ && brackets_.empty(); }
  void read_infix();
  void accept_strong_mark();
  void open(Bracket::Form form, const Lexeme& lexeme);
  void wait(Waiting::Form form, const Lexeme& lexeme, std::size_t first_operand);
  bool close(std::string_view closing);
  bool has_waiting() const;
  void reduce();
  void reduce_big(const Waiting& big);
  /// Replaces the operands from `first_operand` on by one node that has them as its children.
  void gather(Node node, std::size_t first_operand);

  Builder& builder_;
  Scanner& scanner_;
  bool before_guard_ = false;
  std::vector<NodeId> operands_;
  std::vector<Waiting> waiting_;
  std::vector<Bracket> brackets_;
  bool warned_of_grouping_ = false;
  bool warned_of_strong_next_ = false;
};

/// A natural number that fits in 63 bits.
std::optional<std::int64_t> number_in(std::string_view text);

}  // namespace ltlsplit::core::tlsf
