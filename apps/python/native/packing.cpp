#include "apps/python/native/packing.hpp"

#include <unordered_set>

#include "ltl/io/text/dialect.hpp"
#include "ltl/subformulas.hpp"
#include "proptests/crosscheck/questions.hpp"

namespace ltlsplit::python {
namespace {

/// Some formulas and all below them, in the order of their making, on which traces depend.
class NodeList {
 public:
  explicit NodeList(std::vector<Formula> pending) {
    std::unordered_set<Formula> seen;
    while (!pending.empty()) {
      const Formula f = pending.back();
      pending.pop_back();
      if (f.is_null() || !seen.insert(f).second) continue;
      formulas_.push_back(f);
      pending.insert(pending.end(), {f.left(), f.right()});
    }
    std::sort(formulas_.begin(), formulas_.end());
  }

  std::ptrdiff_t position(Formula f) const {
    return std::lower_bound(formulas_.begin(), formulas_.end(), f) - formulas_.begin();
  }

  Json nodes() const {
    return array_of(formulas_, [&](Formula f) {
      if (f.is(Op::Variable)) return Json(f.name());
      Json node = Json::array({f.op()});
      for (const Formula operand : {f.left(), f.right()}) {
        if (!operand.is_null()) node.push_back(position(operand));
      }
      return node;
    });
  }

 private:
  std::vector<Formula> formulas_;
};

std::vector<Formula> unpack_nodes(FormulaStore& store, const Json& nodes) {
  std::vector<Formula> made;
  for (const Json& node : nodes) {
    if (node.is_string()) {
      made.push_back(store.variable(node.get<std::string>()));
      continue;
    }
    const Op op = node.at(0);
    self_check(node.at(0) < kOpCount && op != Op::Variable, "a node has no operator");
    const auto operand = [&](int i) { return i > arity(op) ? Formula() : made.at(node.at(i)); };
    made.push_back(arity(op) == 0 ? store.constant(op == Op::True)
                                  : store.make(op, operand(1), operand(2)));
  }
  return made;
}

}  // namespace

Json packed(Formula f) { return NodeList({f}).nodes(); }

Json packed(const Specification& spec) {
  const Places none;
  const Places& places = spec.places ? *spec.places : none;
  std::vector<Formula> roots = spec.variables();
  roots.push_back(spec.formula);
  roots.insert(roots.end(), places.contracts.begin(), places.contracts.end());
  for (const auto& [conjunct, place] : places.of) roots.push_back(conjunct.first);
  const NodeList list(std::move(roots));
  const auto place_json = [&](const auto& entry) {
    const auto& [conjunct, place] = entry;
    return Json{list.position(conjunct.first), conjunct.second, place.file, place.line};
  };
  return {{"nodes", list.nodes()},
          {"root", list.position(spec.formula)},
          {"inputs", names_json(spec.inputs)},
          {"outputs", names_json(spec.outputs)},
          {"semantics", spec.semantics},
          {"target", spec.target ? Json(*spec.target) : Json()},
          {"places", array_of(places.of, place_json)},
          {"contracts", array_of(places.contracts, [&](Formula f) { return list.position(f); })}};
}

Formula unpack_formula(FormulaStore& store, const Json& nodes) {
  return unpack_nodes(store, nodes).at(nodes.size() - 1);
}

Specification unpack_specification(FormulaStore& store, const Json& data) {
  if (data.is_array()) return question_about(unpack_formula(store, data));
  const std::vector<Formula> made = unpack_nodes(store, data.at("nodes"));
  Specification spec{made.at(data.at("root")), unpack_names(store, data.at("inputs")),
                     unpack_names(store, data.at("outputs")), data.at("semantics")};
  if (!data.at("target").is_null()) spec.target = data.at("target").get<Semantics>();
  const auto places = std::make_shared<Places>();
  for (const Json& entry : data.at("places")) {
    places->of[{made.at(entry.at(0)), entry.at(1).get<bool>()}] = {entry.at(2), entry.at(3)};
  }
  for (const Json& position : data.at("contracts")) places->contracts.insert(made.at(position));
  spec.places = places;
  return spec;
}

Variables unpack_names(FormulaStore& store, const Json& names) {
  Variables variables;
  for (const Json& name : names) variables.push_back(store.variable(name.get<std::string>()));
  return variables;
}

Lasso unpack_lasso(FormulaStore& store, const Json& data) {
  Lasso lasso{{}, data.at("prefix").size()};
  if (data.at("cycle").empty()) throw InputError("the cycle of a lasso needs at least one step");
  for (const char* part : {"prefix", "cycle"}) {
    for (const Json& step : data.at(part)) {
      Letter& letter = lasso.letters.emplace_back();
      for (const Formula variable : unpack_names(store, step)) assign(letter, variable, true);
    }
  }
  return lasso;
}

Variables variables_in(const Lasso& lasso) {
  Letter all;
  for (const Letter& letter : lasso.letters) {
    for (const Formula variable : letter) assign(all, variable, true);
  }
  std::ranges::sort(all, {}, &Formula::name);
  return all;
}

}  // namespace ltlsplit::python
