// A TLSF file as it is written. Expressions are nodes in one vector and refer to each other by
// index, so a tree of any depth is built and freed without recursion.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "ltl/specification.hpp"

namespace ltlsplit::core::tlsf {

using NodeId = std::uint32_t;
/// A name, as an index into Document::names.
using Symbol = std::uint32_t;

/// What a node is. Its children follow the colon.
enum class Kind : std::uint8_t {
  Number,
  Name,
  Call,     // arguments
  Index,    // bus, index
  Logic,    // the operands of `op`
  Bounded,  // first step, last step (not for X), operand
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Width,  // SIZEOF: bus
  Count,  // SIZE: set
  Min,
  Max,
  Set,    // members
  Range,  // first, [second,] last
  Union,
  Intersection,
  Difference,
  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Member,
  Match,        // ~: formula, pattern
  OverSet,      // a big operator: set, body
  OverNumbers,  // a big operator: lower bound, upper bound, body
  Cases,        // guard, result, guard, result, ...
  Otherwise,
  // What declarations define their names as:
  Signal,
  Bus,  // width
  EnumValue,
};

struct Node {
  Kind kind = Kind::Number;
  /// Of Logic and Bounded, and of a big && or ||.
  Op op = Op::Variable;
  /// What a big operator joins its values with.
  Kind joiner = Kind::Logic;
  /// Whether the bounds of OverNumbers are written with < and not <=.
  bool strict_lower : 1 = false;
  bool strict_upper : 1 = false;
  std::uint32_t offset = 0;
  std::uint32_t first_child = 0;
  std::uint32_t children = 0;
  /// A Number; an index into Document::enum_values; or else the Symbol that is used or bound.
  std::int64_t value = 0;

  Symbol symbol() const { return static_cast<Symbol>(value); }
};

/// A parameter, a definition, an enum's value, a signal or a bus.
struct Definition {
  std::uint32_t offset = 0;
  std::vector<Symbol> arguments;
  NodeId body = 0;
};

/// Bit i is the signal at index i of a bus, and the i-th character from the left.
struct BitPattern {
  std::uint64_t fixed = 0;
  std::uint64_t values = 0;
};

struct EnumValue {
  std::size_t width = 0;
  std::vector<BitPattern> patterns;
};

struct Declaration {
  Symbol name = 0;
  bool is_input = false;
  /// The enum that the bus is declared with.
  std::optional<Symbol> type;
};

enum class Section : std::uint8_t { Initially, Preset, Require, Assert, Assume, Guarantee };

struct Document {
  Semantics semantics = Semantics::Mealy;
  std::optional<Semantics> target;
  bool strict = false;
  /// Whether any node is a Match.
  bool has_patterns = false;
  std::vector<Symbol> parameters;
  std::unordered_map<Symbol, Definition> definitions;
  std::vector<EnumValue> enum_values;
  /// For each enum, the patterns of all its values.
  std::unordered_map<Symbol, EnumValue> enums;
  std::vector<Declaration> signals;
  /// The entries of each Section.
  std::array<std::vector<NodeId>, 6> sections;

  std::vector<std::string_view> names;
  std::vector<Node> nodes;
  std::vector<NodeId> child_lists;

  NodeId child(const Node& node, std::size_t i) const { return child_lists[node.first_child + i]; }
};

}  // namespace ltlsplit::core::tlsf
