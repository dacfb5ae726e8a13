// The formulas that the checker knows: true, variables, their copies, conjunction, X and U.
//
// Equal nodes are one node, so comparing two formulas is comparing two numbers. Nothing is ever
// simplified. A node's operands have smaller numbers than the node.
// Tested by tests/check/rules_test.cpp and agreement_test.cpp.
#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "check/check.hpp"
#include "check/meter.hpp"

namespace ltlsplit::check {

/// Node 0 is true. The inputs follow, and then the outputs, in the specification's order.
using Node = std::uint32_t;

/// A node or its negation.
struct Literal {
  std::uint32_t code;

  static constexpr Literal of(Node node, bool negated = false) { return {2 * node + negated}; }
  Node node() const { return code / 2; }
  bool negated() const { return code % 2 == 1; }
  Literal operator!() const { return {code ^ 1}; }
  auto operator<=>(const Literal&) const = default;  // NOLINT(modernize-use-nullptr): none here
};

using Literals = std::vector<Literal>;
constexpr Literal kTrue = Literal::of(0);

enum class Kind : std::uint8_t { True, Input, Output, Copy, And, Next, Until };

class Nodes {
 public:
  Nodes(const Specification& specification, Meter& meter);

  Node variable(const std::string& name) const;
  /// A variable that no specification can name, so it is always fresh.
  Node copy(Node output) { return make(Kind::Copy, {{Literal::of(output)}}); }
  /// The one node of this kind with these operands, which must not lie in this table.
  Node make(Kind kind, std::span<const Literal> operands);

  Literal both(Literal a, Literal b) { return Literal::of(make(Kind::And, {{a, b}})); }
  Literal until(Literal a, Literal b) { return Literal::of(make(Kind::Until, {{a, b}})); }
  /// X !a is !X a, since every step has exactly one next step.
  Literal next(Literal a) {
    return Literal::of(make(Kind::Next, {{Literal::of(a.node())}}), a.negated());
  }
  Literal always(Literal a) { return !until(kTrue, !a); }
  Literal iff(Literal a, Literal b) { return !both(!both(a, b), !both(!a, !b)); }

  Node size() const { return static_cast<Node>(entries_.size()); }
  Node first_output() const { return first_output_; }
  Node end_of_variables() const { return static_cast<Node>(variables_.size() + 1); }
  Kind kind(Node node) const { return entries_[node].kind; }
  /// Valid until the next node is made.
  std::span<const Literal> operands(Node node) const {
    return {operands_.data() + entries_[node].first, entries_[node].count};
  }
  bool has_operand(Node node, Literal operand) const;
  /// Whether an output occurs in the node. A copy is not an output.
  bool has_output(Node node) const { return entries_[node].has_output; }

 private:
  struct Entry {
    Kind kind;
    bool has_output = false;
    std::uint32_t first = 0, count = 0;  ///< of its operands
  };
  struct Slot {
    std::uint32_t hash = 0;
    Node node = 0;  ///< 0 in a free slot
  };

  void declare(const std::string& name, Kind kind);
  Node append(Kind kind, std::span<const Literal> operands);
  void grow_slots();

  Meter& meter_;
  std::unordered_map<std::string, Node> variables_;
  Node first_output_;
  std::vector<Entry> entries_{{Kind::True}};
  Literals operands_;
  Literals sorted_operands_;     ///< the same, sorted within each node, to search wide conjunctions
  std::vector<Slot> slots_{16};  ///< a hash table with linear probing, at most half full
};

}  // namespace ltlsplit::check
