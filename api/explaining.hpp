// A recorded run of DC or NDC, with the choices and counterexamples that the user dictates.
#pragma once

#include "api/method.hpp"
#include "present/explain/steps.hpp"

namespace ltlsplit::core {

struct Script {
  /// Lists of outputs, with commas between, to choose in this order.
  std::vector<std::string> choices = {};
  /// Counterexamples, as `read_trace` reads them.
  std::vector<std::string> traces = {};
};

/// Runs NDC unless the call's algorithm is DC. `so_far` is as for `record_run`. Throws InputError
/// if the script cannot be read, or does not fit the run.
Explanation explain_run(const Specification& spec, const Script& script, Call& call,
                        const std::function<void(const Explanation&)>& so_far = {});

}  // namespace ltlsplit::core
