// The JSON forms that several answers share.
#pragma once

#include <nlohmann/json.hpp>

#include "present/text.hpp"

namespace ltlsplit::core {

using Json = nlohmann::ordered_json;

/// One printable line, with its newline. Bytes that are not UTF-8 are replaced.
std::string json_line(const Json& value);

template <class Items, class Convert>
Json array_of(const Items& items, Convert convert) {
  Json array = Json::array();
  for (const auto& item : items) array.push_back(convert(item));
  return array;
}

Json names_json(const Variables& variables);
Json partition_json(const Partition& partition);
/// Each variable with its new name, as "from" and "to".
Json replacements_json(const std::vector<std::pair<Formula, Formula>>& replacements);
/// Lists the true ones among `variables`, in that order.
Json lasso_json(const Lasso& lasso, const Variables& variables);
/// The keys "set", "left", "right" and "join".
Json dependence_json(const Specification& spec, const Dependence& dependence);
/// The keys "inputs", "outputs" and "formula".
Json specification_json(const Specification& spec);
/// The keys "status", "inputs", "outputs", "blocks" and, after a limit, "stopped".
Json decomposition_json(const Specification& spec, const Decomposition& decomposition);

const char* name_of(Status status);
const char* name_of(Semantics semantics);

}  // namespace ltlsplit::core
