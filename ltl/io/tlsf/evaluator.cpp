#include "ltl/io/tlsf/evaluator.hpp"

#include <algorithm>

#include "ltl/errors.hpp"
#include "ltl/io/text/limits.hpp"

namespace ltlsplit::core::tlsf {

Evaluator::Evaluator(const Document& document, const Text& text, Values& values,
                     std::vector<std::string>& warnings)
    : document_(document),
      text_(text),
      values_(values),
      warnings_(warnings),
      innermost_(document.names.size(), kUnbound),
      globals_(document.names.size()) {
  for (const auto& [name, definition] : document.definitions) {
    globals_[name].definition = &definition;
  }
}

Value Evaluator::evaluate(NodeId root) {
  stack_.clear();
  try {
    begin(root);
    while (!frames_.empty()) step();
  } catch (const Fault& fault) {
    const NodeId at = frames_.empty() ? root : frames_.back().node;
    throw InputError(text_.message(document_.nodes[at].offset, fault.what()) + call_trace());
  }
  return stack_.back();
}

Value Evaluator::value_of(Symbol name) {
  Global& global = globals_[name];
  if (global.value) return *global.value;
  global.in_progress = true;
  return global.value.emplace(evaluate(global.definition->body));
}

void Evaluator::begin(NodeId node) {
  // Most nodes are leaves, which need no frame.
  const Node& next = document_.nodes[node];
  if (next.kind == Kind::Number) return stack_.push_back(Value::of(next.value));
  if (const Value* value = next.kind == Kind::Name ? known_value(next.symbol()) : nullptr) {
    return stack_.push_back(*value);
  }
  if (frames_.size() + stack_.size() + locals_.size() > 4 * kMaxNesting) {
    throw Fault(nested_too_deeply());
  }
  frames_.push_back({node, 0, static_cast<std::uint32_t>(stack_.size()),
                     static_cast<std::uint32_t>(locals_.size())});
}

void Evaluator::finish(Value value) {
  stack_.resize(frames_.back().first_value);
  stack_.push_back(value);
  frames_.pop_back();
}

void Evaluator::step() {
  values_.spend();
  const Frame frame = frames_.back();
  ++frames_.back().stage;
  const Node& node = document_.nodes[frame.node];
  switch (node.kind) {
    case Kind::Name: return step_name(node, frame);
    case Kind::Call: return step_call(node, frame);
    case Kind::OverSet:
    case Kind::OverNumbers: return step_big(node, frame);
    case Kind::Cases: return step_cases(node, frame);
    case Kind::Match: return step_match(node, frame);
    default: break;
  }
  if (frame.stage == 1 && decided_by_left(node)) {
    return finish(
        values_.apply_binary(node.kind, node.op, stack_.back(), Value::of(values_.skipped())));
  }
  if (frame.stage < node.children) return begin(document_.child(node, frame.stage));
  const std::span<const Value> operands = std::span(stack_).subspan(frame.first_value);
  const Value result = values_.apply(node, operands);
  if (node.kind == Kind::Bounded && node.op == Op::Eventually && operands[1] < operands[0]) {
    warn_once(node, "the first step of this F is after its last; it was read as true, as by syfco");
  }
  finish(result);
}

/// In `i > 0 -> x[i - 1]` the right side has no value when the left is false, and needs none.
bool Evaluator::decided_by_left(const Node& node) const {
  if (node.kind != Kind::Logic || stack_.back().type != Value::Type::Formula) return false;
  const Formula left = values_.formula(stack_.back());
  const bool decides = node.op == Op::Or
                           ? left.is(Op::True)
                           : (node.op == Op::And || node.op == Op::Implies) && left.is(Op::False);
  // After a literal true or false, the right side is still checked for mistakes.
  if (!decides || document_.nodes[document_.child(node, 0)].children == 0) return false;
  if (!document_.has_patterns) return true;
  // A pattern may look at the right side, so it is evaluated if it is sure to have a value.
  for (NodeId id = document_.child(node, 0) + 1; id <= document_.child(node, 1); ++id) {
    const Node& part = document_.nodes[id];
    values_.spend();
    if (part.kind != Kind::Logic && part.kind != Kind::Name) return true;
  }
  return false;
}

const Value* Evaluator::known_value(Symbol name) const {
  const std::size_t local = innermost_[name];
  if (local != kUnbound && (calls_.empty() || local >= calls_.back().first_local)) {
    return &locals_[local].value;
  }
  const std::optional<Value>& global = globals_[name].value;
  return global ? &*global : nullptr;
}

const Definition& Evaluator::definition_of(const Node& node) const {
  const std::string_view name = document_.names[node.symbol()];
  const Definition* definition = globals_[node.symbol()].definition;
  if (definition == nullptr) {
    std::vector<std::string_view> visible;
    for (Symbol other = 0; other < globals_.size(); ++other) {
      if (globals_[other].definition != nullptr || known_value(other) != nullptr) {
        visible.push_back(document_.names[other]);
      }
    }
    if (known_value(node.symbol()) != nullptr) throw Fault(in_quotes(name) + " is not a function");
    const bool looks_glued = name.size() > 1 && name.find_first_of("FGX") == 0;
    throw Fault(in_quotes(name) + " is not declared" +
                (looks_glued ? " (TLSF needs a space after F, G and X)" : "") +
                suggestion(name, visible));
  }
  if (definition->arguments.size() != node.children) {
    const std::size_t count = definition->arguments.size();
    throw Fault(in_quotes(name) + " takes " + std::to_string(count) +
                (count == 1 ? " argument, not " : " arguments, not ") +
                std::to_string(node.children));
  }
  return *definition;
}

/// Binds the values of the top frame to the arguments, and begins the body.
void Evaluator::enter(const Definition& definition) {
  if (calls_.size() >= kMaxCallDepth) {
    throw Fault("calls nest deeper than the limit of " + std::to_string(kMaxCallDepth) +
                "; does this recursion ever end?");
  }
  const Frame& frame = frames_.back();
  calls_.push_back({frame.node, locals_.size()});
  for (std::size_t i = 0; i < definition.arguments.size(); ++i) {
    bind(definition.arguments[i], stack_[frame.first_value + i]);
  }
  begin(definition.body);
}

/// The first use of a definition without arguments.
void Evaluator::step_name(const Node& node, const Frame& frame) {
  Global& global = globals_[node.symbol()];
  if (frame.stage == 0) {
    const Definition& definition = definition_of(node);
    if (global.in_progress) {
      throw Fault(in_quotes(document_.names[node.symbol()]) +
                  " is defined in terms of itself, so its recursion never ends");
    }
    global.in_progress = true;
    return enter(definition);
  }
  calls_.pop_back();
  unbind_to(frame.first_local);
  finish(global.value.emplace(stack_.back()));
}

void Evaluator::step_call(const Node& node, const Frame& frame) {
  if (node.children == 0) {
    const Value* value = known_value(node.symbol());
    return value != nullptr && frame.stage == 0 ? finish(*value) : step_name(node, frame);
  }
  if (frame.stage < node.children) return begin(document_.child(node, frame.stage));
  if (frame.stage == node.children) return enter(definition_of(node));
  calls_.pop_back();
  unbind_to(frame.first_local);
  finish(stack_.back());
}

/// The stack holds the set or the two bounds, and above them the bodies joined so far.
void Evaluator::step_big(const Node& node, const Frame& frame) {
  const std::size_t domain_size = node.children - 1;
  if (frame.stage < domain_size) return begin(document_.child(node, frame.stage));
  const std::size_t done = frame.stage - domain_size;
  unbind_to(frame.first_local);
  if (done > 0) {
    const Value body = stack_.back();
    stack_.pop_back();
    if (done == 1 && node.joiner == Kind::Logic) {
      stack_.push_back(Value::of(values_.as_written(body)));
    } else {
      if (done == 1) {
        stack_.push_back(node.joiner == Kind::Intersection ? body
                                                           : values_.neutral(node.joiner, node.op));
      }
      stack_.back() = values_.apply_binary(node.joiner, node.op, stack_.back(), body);
    }
  }
  const Value& domain = stack_[frame.first_value];
  std::optional<Value> next;
  if (node.kind == Kind::OverSet) {
    if (done < values_.set(domain).size()) next = values_.set(domain)[done];
  } else {
    const Value skipped = Value::of(static_cast<std::int64_t>(done) + (node.strict_lower ? 1 : 0));
    const Value index = values_.apply_binary(Kind::Add, Op::Variable, domain, skipped);
    const std::int64_t upper = values_.number(stack_[frame.first_value + 1]);
    if (index.number < upper || (index.number == upper && !node.strict_upper)) next = index;
  }
  if (!next) return finish(done == 0 ? values_.neutral(node.joiner, node.op) : stack_.back());
  bind(node.symbol(), *next);
  begin(document_.child(node, domain_size));
}

/// Every guard is tried, as syfco does; the cases marked `otherwise` wait for a second round.
/// Even stages begin a guard and odd ones its result, so the stage also says which child is next.
void Evaluator::step_cases(const Node& node, const Frame& frame) {
  const NodeId child = document_.child(node, frame.stage % node.children);
  if (frame.stage % 2 == 1) {
    const Formula guard = values_.formula(stack_.back());
    if (!is_constant(guard)) {
      frames_.push_back({document_.child(node, frame.stage % node.children - 1)});
      throw Fault("a guard must be true or false, but this is " + values_.describe(stack_.back()));
    }
    stack_.pop_back();
    if (guard.is(Op::True)) begin(child);
    return;
  }
  unbind_to(frame.first_local);
  if (stack_.size() == frame.first_value + 2U) keep_one_result(node);
  if (frame.stage > 0 && frame.stage % node.children == 0) {
    if (stack_.size() > frame.first_value) return finish(stack_.back());
    if (frame.stage > node.children) throw Fault("no guard of this definition holds" + arguments());
  }
  const bool second_round = frame.stage >= node.children;
  if ((document_.nodes[child].kind == Kind::Otherwise) != second_round) {
    ++frames_.back().stage;
  } else if (second_round) {
    ++frames_.back().stage;
    begin(document_.child(node, frame.stage % node.children + 1));
  } else {
    begin(child);
  }
}

void Evaluator::keep_one_result(const Node& cases) {
  const Value second = stack_.back();
  stack_.pop_back();
  Value& first = stack_.back();
  const bool formulas = first.type == Value::Type::Formula && second.type == first.type;
  if (formulas ? values_.formula(first) == values_.formula(second) : first == second) return;
  if (first.type != Value::Type::Number || second.type != Value::Type::Number) {
    throw Fault("two guards of this definition hold" + arguments() +
                ", with different results; make them exclusive, or use 'otherwise'");
  }
  first = std::min(first, second);
  warn_once(cases, "two guards of this definition hold" + arguments() +
                       "; the smallest result was taken, as by syfco, not the first");
}

/// The names in a pattern stay bound for the result of its guard.
void Evaluator::step_match(const Node& node, const Frame& frame) {
  if (frame.stage == 0) return begin(document_.child(node, 0));
  const Formula subject = values_.as_written(stack_.back());
  std::vector<std::pair<Formula, NodeId>> pending{{subject, document_.child(node, 1)}};
  bool matches = true;
  while (matches && !pending.empty()) {
    values_.spend(4);
    const auto [f, id] = pending.back();
    pending.pop_back();
    const Node& pattern = document_.nodes[id];
    if (f == values_.skipped() &&
        !(pattern.kind == Kind::Name && document_.names[pattern.symbol()] == "_")) {
      throw Fault(
          "this pattern needs an operand that was not evaluated, as the one to its left decides; "
          "put that operand in an argument of its own");
    }
    if (pattern.kind == Kind::Name) {
      if (!calls_.empty()) bind(pattern.symbol(), Value::of(f));
      continue;
    }
    if (pattern.kind != Kind::Logic)
      throw Fault("a pattern holds only names, '_' and LTL operators");
    matches = f.is(pattern.op);
    for (std::size_t i = 0; matches && i < pattern.children; ++i) {
      pending.emplace_back(i == 0 ? f.left() : f.right(), document_.child(pattern, i));
    }
  }
  finish(Value::of(subject.store().constant(matches)));
}

void Evaluator::bind(Symbol name, Value value) {
  locals_.push_back({name, value, innermost_[name]});
  innermost_[name] = locals_.size() - 1;
}

void Evaluator::unbind_to(std::size_t size) {
  for (; locals_.size() > size; locals_.pop_back()) {
    innermost_[locals_.back().name] = locals_.back().hidden;
  }
}

void Evaluator::warn_once(const Node& node, const std::string& cause) {
  if (std::find(warned_of_.begin(), warned_of_.end(), node.kind) != warned_of_.end()) return;
  warned_of_.push_back(node.kind);
  warnings_.push_back(text_.remark(node.offset, cause));
}

/// Such as " for n = 3", from the numbers that the innermost call has bound.
std::string Evaluator::arguments() const {
  constexpr std::size_t kLongest = 80;
  std::string text;
  for (std::size_t i = calls_.empty() ? 0 : calls_.back().first_local;
       i < locals_.size() && text.size() < kLongest; ++i) {
    if (locals_[i].value.type != Value::Type::Number) continue;
    text.append(text.empty() ? " for " : ", ").append(document_.names[locals_[i].name]);
    text.append(" = ").append(std::to_string(locals_[i].value.number));
  }
  return text;
}

std::string Evaluator::call_trace() const {
  constexpr std::size_t kShownAtEachEnd = 3;
  std::string trace;
  for (std::size_t i = calls_.size(); i-- > 0;) {
    if (i >= kShownAtEachEnd && i + kShownAtEachEnd + 1 == calls_.size()) {
      trace += "\n  ... " + std::to_string(i + 1 - kShownAtEachEnd) + " more calls ...";
      i = kShownAtEachEnd;
      continue;
    }
    const Node& call = document_.nodes[calls_[i].node];
    trace += "\n  in " + in_quotes(document_.names[call.symbol()]) + ", called from " +
             text_.place(call.offset);
  }
  return trace;
}

}  // namespace ltlsplit::core::tlsf
