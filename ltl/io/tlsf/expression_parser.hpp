// TLSF's expressions, by the shunting yard: operators and brackets wait on explicit stacks, so
// the time is linear at any depth of nesting.
//
// Source: Dijkstra's shunting yard. Tests: tests/ltl/tlsf_test.cpp.
#pragma once

#include <algorithm>
#include <span>
#include <unordered_set>

#include "ltl/io/text/limits.hpp"
#include "ltl/io/tlsf/lexer.hpp"

namespace ltlsplit::core::tlsf {

/// What the parser of sections and the parser of expressions share.
class Builder {
 public:
  Builder(const Text& source, std::vector<std::string>& warning_list)
      : text(source), scanner(source), warnings(warning_list) {
    // Pages that stay unused cost nothing, and growing would copy them.
    const std::size_t most_nodes = std::min(source.content.size() / 2, kMaxTlsfTerms);
    document.nodes.reserve(most_nodes);
    document.child_lists.reserve(most_nodes);
  }

  Symbol symbol(std::string_view name) {
    const auto [entry, is_new] = symbols_.try_emplace(name, static_cast<Symbol>(symbols_.size()));
    if (is_new) document.names.push_back(name);
    return entry->second;
  }

  NodeId add(Node node, std::span<const NodeId> children = {}) {
    if (document.nodes.size() >= kMaxTlsfTerms) {
      text.fail(node.offset, "the file holds more than the limit of " +
                                 std::to_string(kMaxTlsfTerms) + " names, numbers and operators");
    }
    node.first_child = static_cast<std::uint32_t>(document.child_lists.size());
    node.children = static_cast<std::uint32_t>(children.size());
    document.child_lists.insert(document.child_lists.end(), children.begin(), children.end());
    document.has_patterns = document.has_patterns || node.kind == Kind::Match;
    document.nodes.push_back(node);
    return static_cast<NodeId>(document.nodes.size() - 1);
  }

  /// Warns unless `warned` says that this was done before.
  void warn_once(bool& warned, std::size_t offset, std::string_view cause) {
    if (!warned) warnings.push_back(text.remark(offset, cause));
    warned = true;
  }

  const Text& text;
  Scanner scanner;
  std::vector<std::string>& warnings;
  Document document;
  /// Words such as MAX or O that the file has declared, and that are therefore names.
  std::unordered_set<std::string_view> declared_keywords;
  /// The definitions that take arguments.
  std::unordered_set<std::string_view> functions;

 private:
  std::unordered_map<std::string_view, Symbol> symbols_;
};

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

}  // namespace ltlsplit::core::tlsf
