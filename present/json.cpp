#include "present/json.hpp"

#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

const char* proof_name(Proof proof) {
  return proof == Proof::Syntax ? "syntax" : proof == Proof::Tableau ? "tableau" : "remainder";
}

}  // namespace

const char* name_of(Status status) {
  switch (status) {
    case Status::Minimal: return "minimal";
    case Status::Independent: return "independent";
    case Status::Unsatisfiable: return "unsatisfiable";
  }
  return "";
}

const char* name_of(Semantics semantics) {
  return semantics == Semantics::Moore ? "Moore" : "Mealy";
}

std::string json_line(const Json& value) {
  return printable(value.dump(-1, ' ', false, Json::error_handler_t::replace)) + '\n';
}

Json names_json(const Variables& variables) {
  return array_of(variables, [](Formula variable) { return variable.name(); });
}

Json partition_json(const Partition& partition) { return array_of(partition, names_json); }

Json replacements_json(const std::vector<std::pair<Formula, Formula>>& replacements) {
  return array_of(replacements, [](const auto& pair) {
    return Json{{"from", pair.first.name()}, {"to", pair.second.name()}};
  });
}

Json lasso_json(const Lasso& lasso, const Variables& variables) {
  Json result{{"prefix", Json::array()}, {"cycle", Json::array()}};
  for (std::size_t i = 0; i < lasso.letters.size(); ++i) {
    result[i < lasso.loop ? "prefix" : "cycle"].push_back(
        names_json(true_among(lasso.letters[i], variables)));
  }
  return result;
}

Json dependence_json(const Specification& spec, const Dependence& dependence) {
  const Variables variables = spec.variables();
  return {{"set", names_json(dependence.set)},
          {"left", lasso_json(dependence.left, variables)},
          {"right", lasso_json(dependence.right, variables)},
          {"join", lasso_json(dependence.join, variables)}};
}

Json specification_json(const Specification& spec) {
  return {{"inputs", names_json(spec.inputs)},
          {"outputs", names_json(spec.outputs)},
          {"formula", to_string(spec.formula)}};
}

Json decomposition_json(const Specification& spec, const Decomposition& decomposition) {
  const auto block_json = [](const Block& block) {
    return Json{{"outputs", names_json(block.outputs)},
                {"minimal", block.minimal},
                {"proof", proof_name(block.proof)}};
  };
  Json result{{"status", name_of(decomposition.status)},
              {"inputs", names_json(spec.inputs)},
              {"outputs", names_json(spec.outputs)},
              {"blocks", array_of(decomposition.blocks, block_json)}};
  if (!decomposition.stopped.empty()) result["stopped"] = decomposition.stopped;
  return result;
}

}  // namespace ltlsplit::core
