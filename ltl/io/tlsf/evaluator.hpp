// Expands TLSF's expressions: names, calls, guards and big operators.
//
// Idea: a stack machine. A frame is a node and how far its evaluation has got; a finished node
// leaves its value on a second stack. Definitions may recurse, but the machine does not.
// Guarantee: it ends, with a value or with an error that names the place and the calls.
//
// Tests: tests/ltl/tlsf_test.cpp, tests/ltl/reading_limits_test.cpp.
#pragma once

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/tlsf/values.hpp"

namespace ltlsplit::core::tlsf {

class Evaluator {
 public:
  Evaluator(const Document& document, const Text& text, Values& values,
            std::vector<std::string>& warnings);

  /// Throws InputError.
  Value evaluate(NodeId root);
  /// Of a parameter, a signal or a bus.
  Value value_of(Symbol name);
  /// Gives a parameter its value from outside.
  void set(Symbol name, Value value) { globals_[name].value = value; }

 private:
  struct Frame {
    NodeId node = 0;
    std::uint32_t stage = 0;
    /// The sizes of the stacks when the frame began.
    std::uint32_t first_value = 0;
    std::uint32_t first_local = 0;
  };

  struct Local {
    Symbol name;
    Value value;
    /// The binding of the same name that this one hides.
    std::size_t hidden;
  };

  struct Global {
    const Definition* definition = nullptr;
    /// Of a definition without arguments, once it is known.
    std::optional<Value> value;
    bool in_progress = false;
  };

  struct Call {
    NodeId node;
    /// Locals below this belong to the callers.
    std::size_t first_local;
  };

  void step();
  void step_name(const Node& node, const Frame& frame);
  void step_call(const Node& node, const Frame& frame);
  void step_big(const Node& node, const Frame& frame);
  void step_cases(const Node& node, const Frame& frame);
  void step_match(const Node& node, const Frame& frame);
  bool decided_by_left(const Node& node) const;
  void keep_one_result(const Node& cases);

  void begin(NodeId node);
  /// Ends the top frame with this value.
  void finish(Value value);
  void enter(const Definition& definition);
  const Value* known_value(Symbol name) const;
  const Definition& definition_of(const Node& node) const;
  void bind(Symbol name, Value value);
  void unbind_to(std::size_t size);
  void warn_once(const Node& node, const std::string& cause);
  std::string arguments() const;
  std::string call_trace() const;

  static constexpr std::size_t kUnbound = ~std::size_t{0};
  const Document& document_;
  const Text& text_;
  Values& values_;
  std::vector<std::string>& warnings_;
  std::vector<Kind> warned_of_;
  std::vector<Frame> frames_;
  std::vector<Value> stack_;
  std::vector<Call> calls_;
  std::vector<Local> locals_;
  /// By Symbol: the innermost binding in `locals_`, and the file's own.
  std::vector<std::size_t> innermost_;
  std::vector<Global> globals_;
};

}  // namespace ltlsplit::core::tlsf
