// The formula that a TLSF file stands for. With the sections' conjunctions
//
//                 initial      invariant    general
//   environment   INITIALLY    REQUIRE      ASSUME
//   system        PRESET       ASSERT       GUARANTEE
//
// it is, under the standard and the strict semantics,
//
//   INITIALLY -> PRESET & ((G REQUIRE & ASSUME) -> (G ASSERT & GUARANTEE))
//   INITIALLY -> PRESET & (ASSERT W !REQUIRE) & ((G REQUIRE & ASSUME) -> GUARANTEE)
#include "ltl/io/tlsf/tlsf.hpp"

#include <algorithm>

#include "ltl/errors.hpp"
#include "ltl/io/text/join.hpp"
#include "ltl/io/text/unicode.hpp"
#include "ltl/io/tlsf/evaluator.hpp"
#include "ltl/io/tlsf/lexer.hpp"
#include "ltl/io/tlsf/parser.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {
namespace tlsf {
namespace {

/// `!f` with the negation moved inwards as syfco moves it, so that the two tools' formulas can be
/// compared as text.
Formula violation_of(Formula f) {
  return fold<Formula>(f, [](Formula g, Formula not_left, Formula not_right) {
    switch (g.op()) {
      case Op::Not: return g.operand();
      case Op::Next: return X(not_left);
      case Op::Eventually: return G(not_left);
      case Op::Always: return F(not_left);
      case Op::And: return not_left | not_right;
      case Op::Or: return not_left & not_right;
      case Op::Implies: return g.left() & not_right;
      case Op::Iff:
        return g.right().is(Op::Not) && !g.left().is(Op::Not) ? iff(g.left(), not_right)
                                                              : iff(not_left, g.right());
      case Op::Until: return make(Op::Release, not_left, not_right);
      case Op::Release: return make(Op::Until, not_left, not_right);
      case Op::WeakUntil: return make(Op::Until, not_right, not_left & not_right);
      default: return connect(Op::Not, g);
    }
  });
}

class Expansion {
 public:
  Expansion(FormulaStore& store, const Text& text, std::vector<std::string>& warnings,
            bool keeps_places)
      : store_(store),
        text_(text),
        document_(parse_document(text, warnings)),
        values_(store, document_),
        evaluator_(document_, text, values_, warnings) {
    sections_.fill(store.constant(true));
    if (keeps_places) places_ = std::make_shared<Places>();
  }

  void set_parameter(std::string_view setting) {
    const std::size_t equals = std::min(setting.find('='), setting.size());
    const std::string_view name = trim_blanks(setting.substr(0, equals));
    const std::optional<std::int64_t> value =
        natural_in<std::int64_t>(trim_blanks(setting.substr(std::min(equals + 1, setting.size()))));
    if (!value) {
      throw InputError("--param: " + in_quotes(setting) +
                       " is not a name, '=' and a natural number, as in n=3");
    }
    std::vector<std::string_view> names;
    for (const Symbol parameter : document_.parameters) {
      if (document_.names[parameter] == name) return evaluator_.set(parameter, Value::of(*value));
      names.push_back(document_.names[parameter]);
    }
    const std::string hint = suggestion(name, names);
    throw InputError(
        "--param: " + on_one_line(text_.name) + " has no parameter " + in_quotes(name) +
        (!hint.empty() ? hint : "; it has " + (names.empty() ? "none" : joined(names, ", "))));
  }

  Specification expand() {
    Specification specification{{}, {}, {}, document_.semantics, document_.target};
    for (const Declaration& signal : document_.signals) declare(signal, specification);
    for (std::size_t i = 0; i < sections_.size(); ++i) {
      for (const NodeId entry : document_.sections[i]) {
        const Value value = evaluator_.evaluate(entry);
        at(document_.nodes[entry].offset,
           [&] { add(static_cast<Section>(i), values_.formula(value), start_of(entry)); });
      }
    }
    for (const Declaration& signal : document_.signals) {
      if (!signal.type) continue;
      const Variables& bits = values_.bus(evaluator_.value_of(signal.name)).bits;
      const EnumValue& named = document_.enums.at(*signal.type);
      at(document_.definitions.at(signal.name).offset, [&] {
        add(signal.is_input ? Section::Require : Section::Assert, only_named_values(bits, named),
            document_.definitions.at(signal.name).offset);
      });
    }
    specification.formula = combine_sections();
    specification.places = places_;
    return specification;
  }

 private:
  /// Runs `action`, and reports its Fault at this place.
  template <class Action>
  void at(std::size_t offset, Action action) const {
    try {
      action();
    } catch (const Fault& fault) {
      text_.fail(offset, fault.what());
    }
  }

  void declare(const Declaration& signal, Specification& specification) {
    const Value value = evaluator_.value_of(signal.name);
    Variables& list = signal.is_input ? specification.inputs : specification.outputs;
    const Variables alone{value.formula};
    for (const Formula v : value.type == Value::Type::Bus ? values_.bus(value).bits : alone) {
      if (declared_.size() <= v.id()) declared_.resize(store_.size());
      if (declared_[v.id()]) {
        text_.fail(
            document_.definitions.at(signal.name).offset,
            in_quotes(v.name()) + " is both a signal and a bit of a bus; rename one of them");
      }
      declared_[v.id()] = true;
      list.push_back(v);
    }
  }

  /// An enum forbids the bit patterns that have no name. A narrow one lists those, as syfco does;
  /// a wide one would have too many, and lists the others.
  Formula only_named_values(const Variables& bits, const EnumValue& named) {
    constexpr std::size_t kWidestListed = 6;
    if (named.width > kWidestListed) return values_.shows(bits, named);
    Formula all = store_.constant(true);
    for (std::uint64_t value = 0; value < std::uint64_t{1} << named.width; ++value) {
      values_.spend(4 * bits.size() + named.patterns.size());
      const auto names_value = [&](const BitPattern& p) { return (value & p.fixed) == p.values; };
      if (std::ranges::any_of(named.patterns, names_value)) continue;
      Variables differences;
      for (std::size_t i = 0; i < bits.size(); ++i) {
        differences.push_back((value >> i & 1U) != 0 ? !bits[i] : bits[i]);
      }
      all = connect(Op::And, all, store_.disjunction(differences));
    }
    return all;
  }

  Formula& section(Section which) { return sections_[static_cast<std::size_t>(which)]; }

  std::size_t start_of(NodeId entry) const {
    std::size_t offset = document_.nodes[entry].offset;
    for (; document_.nodes[entry].children > 0;
         offset = std::min<std::size_t>(offset, document_.nodes[entry].offset)) {
      entry = document_.child(document_.nodes[entry], 0);
    }
    return offset;
  }

  void add(Section which, Formula entry, std::size_t offset) {
    values_.spend();
    section(which) = connect(Op::And, section(which), entry);
    if (!places_) return;
    const bool is_invariant = which == Section::Require || which == Section::Assert;
    const bool is_assumed =
        which == Section::Initially || which == Section::Require || which == Section::Assume;
    const Place place{std::string(text_.name), text_.line_of(offset)};
    for (Formula f : conjuncts_of(entry))
      places_->of.try_emplace({is_invariant ? G(f) : f, is_assumed}, place);
  }

  Formula combine_sections() {
    const auto always = [](Formula f) { return is_constant(f) ? f : G(f); };
    const auto both = [](Formula a, Formula b) { return connect(Op::And, a, b); };
    const Formula required = section(Section::Require);
    const Formula asserted = section(Section::Assert);
    Formula preset = section(Section::Preset);
    Formula guaranteed = section(Section::Guarantee);
    if (!document_.strict) {
      guaranteed = both(always(asserted), guaranteed);
    } else if (required.is(Op::True) || asserted.is(Op::True)) {
      preset = both(preset, always(asserted));
    } else {
      const Formula strictly = make(Op::WeakUntil, asserted, violation_of(required));
      preset = both(preset, strictly);
      if (places_)
        places_->of[{strictly, false}] = places_->of[{G(conjuncts_of(asserted).front()), false}];
    }
    const Formula assumed = both(always(required), section(Section::Assume));
    const Formula contract = connect(Op::Implies, assumed, guaranteed);
    if (places_ && !assumed.is(Op::True)) places_->contracts.insert(contract);
    return connect(Op::Implies, section(Section::Initially), both(preset, contract));
  }

  FormulaStore& store_;
  const Text& text_;
  Document document_;
  Values values_;
  Evaluator evaluator_;
  std::array<Formula, 6> sections_;
  /// By a variable's id.
  std::vector<bool> declared_;
  std::shared_ptr<Places> places_;
};

}  // namespace
}  // namespace tlsf

bool is_tlsf(const Text& text) {
  const std::string_view rest = text.content.substr(tlsf::skip_comments(text, 0));
  for (const std::string_view word : {"INFO", "GLOBAL", "MAIN"}) {
    if (!rest.starts_with(word)) continue;
    const std::size_t after = text.content.size() - rest.size() + word.size();
    return text.content.substr(tlsf::skip_comments(text, after)).starts_with('{');
  }
  return false;
}

Specification read_tlsf(FormulaStore& store, const Text& text, std::span<const std::string> params,
                        std::vector<std::string>& warnings, bool keeps_places) {
  tlsf::Expansion expansion(store, text, warnings, keeps_places);
  for (const std::string& setting : params) expansion.set_parameter(setting);
  return expansion.expand();
}

}  // namespace ltlsplit::core
