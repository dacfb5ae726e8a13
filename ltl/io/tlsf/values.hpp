// What TLSF's expressions stand for, and the operators that need only their operands' values.
#pragma once

#include <map>
#include <span>
#include <stdexcept>
#include <string>

#include "ltl/io/tlsf/syntax.hpp"

namespace ltlsplit::core::tlsf {

/// An error whose place the evaluator adds.
class Fault : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Value {
  enum class Type : std::uint8_t { Number, Formula, Set, Bus, EnumValue };

  Type type = Type::Number;
  /// The number; a formula's id; or the index of a set, a bus or an enum's value.
  std::int64_t number = 0;
  /// A truth value is a constant formula. In a file with patterns, constants are not yet folded.
  Formula formula;

  static Value of(std::int64_t n) { return {Type::Number, n, {}}; }
  static Value of(Formula f) { return {Type::Formula, f.id(), f}; }
  std::size_t index() const { return static_cast<std::size_t>(number); }

  bool operator==(const Value& other) const { return type == other.type && number == other.number; }
  bool operator<(const Value& other) const {
    return type != other.type ? type < other.type : number < other.number;
  }
};

struct Bus {
  std::string_view name;
  Variables bits;
};

/// Like `make`, but Boolean operators drop their constant operands.
Formula connect(Op op, Formula a, Formula b = {});

/// Owns the sets and buses, and counts the work. Everything here throws Fault.
class Values {
 public:
  Values(FormulaStore& store, const Document& document);

  /// The value of a node, from those of all its children.
  Value apply(const Node& node, std::span<const Value> operands);
  Value apply_binary(Kind kind, Op op, const Value& a, const Value& b);
  /// What a big operator gives for no operands.
  Value neutral(Kind kind, Op op);
  /// That the bus shows one of the patterns.
  Formula shows(const Variables& bits, const EnumValue& value);
  void spend(std::size_t steps = 1);

  std::int64_t number(const Value& value) const;
  /// With its constants folded.
  Formula formula(const Value& value) const;
  /// As patterns see it.
  Formula as_written(const Value& value) const;
  /// Stands, as written, for an operand that was not evaluated.
  Formula skipped() const { return store_.variable(""); }
  /// Sorted.
  const std::vector<Value>& set(const Value& value) const;
  const Bus& bus(const Value& value) const;
  /// For a message, such as "the number 3".
  std::string describe(const Value& value) const;

 private:
  void require(const Value& value, Value::Type type, std::string_view expected) const;
  Value truth(bool holds) const { return Value::of(store_.constant(holds)); }
  Value logic(Op op, Formula a, Formula b = {}) const {
    return Value::of(document_.has_patterns ? make(op, a, b) : connect(op, a, b));
  }
  Value make_set(std::vector<Value> members);
  Value make_bus(std::string_view name, std::int64_t width);
  Value range(std::span<const Value> operands);
  Value combine_sets(Kind kind, const std::vector<Value>& a, const std::vector<Value>& b);
  Value extreme(bool least, const std::vector<Value>& members) const;
  Formula equality(Value a, Value b);
  Formula bit(const Bus& bus, std::int64_t index) const;
  Formula bounded(Op op, std::int64_t first, std::int64_t last, Formula f);

  FormulaStore& store_;
  const Document& document_;
  std::size_t size_limit_;
  std::size_t steps_left_;
  std::size_t signals_ = 0;
  std::size_t set_members_ = 0;
  /// Each distinct set is stored once, so sets compare by index however deeply they nest.
  std::map<std::vector<Value>, std::size_t> set_indices_;
  std::vector<const std::vector<Value>*> sets_;
  std::vector<Bus> buses_;
  mutable std::unordered_map<Formula, Formula> folded_;
};

}  // namespace ltlsplit::core::tlsf
