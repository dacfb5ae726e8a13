// The JSON form of each result.
#pragma once

#include <nlohmann/json.hpp>

#include "apps/cli/report.hpp"
#include "decomp/partition.hpp"

namespace ltlsplit::cli {

using Json = nlohmann::ordered_json;

/// One line, with its newline. Bytes that are not UTF-8 are replaced.
std::string json_line(const Json& value);

Json names_json(const Variables& variables);
/// Lists the true ones among `variables`, in that order.
Json lasso_json(const Lasso& lasso, const Variables& variables);
/// The keys "set", "left", "right" and "join".
Json dependence_json(const Specification& spec, const Dependence& dependence);
/// The keys "inputs", "outputs" and "formula".
Json specification_json(const Specification& spec);
/// The keys "status", "inputs", "outputs", "blocks" and, after a limit, "stopped".
Json decomposition_json(const Specification& spec, const Decomposition& decomposition);

const char* name_of(Status status);

}  // namespace ltlsplit::cli
