#include <algorithm>

#include "api/call.hpp"
#include "decomp/split/split.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit {
namespace {

Status public_status(core::Status status) {
  if (status == core::Status::Unsatisfiable) return Status::Unsatisfiable;
  return status == core::Status::Minimal ? Status::Minimal : Status::Independent;
}

Satisfiability satisfiability_of(core::Formula f, const core::Variables& variables,
                                 const Options& options) {
  using Result = Satisfiability::Result;
  Call call(options);
  const core::Environment environment = call.environment();
  const core::Answer answer = environment.checker.check(f, environment.budget);
  if (answer.verdict == core::Verdict::Unknown) return {Result::Unknown, {}, answer.reason};
  if (answer.verdict == core::Verdict::Unsatisfiable) return {Result::Unsatisfiable};
  return {Result::Satisfiable, public_lasso(answer.model, variables)};
}

}  // namespace

Decomposition decompose(const Specification& specification, const Options& options) {
  return with_public_errors([&] {
    Call call(options);
    const auto found =
        core::decompose(Access::core_of(specification), call.algorithm(), call.environment());
    Decomposition result{public_status(found.status), {}, found.stopped};
    for (const core::Block& block : found.blocks)
      result.blocks.push_back({names_of(block.outputs), block.minimal});
    return result;
  });
}

Independence test_independence(const Specification& specification, const Names& set,
                               const Options& options) {
  using Result = Independence::Result;
  const core::Specification& spec = Access::core_of(specification);
  core::Variables V;
  for (const std::string& name : set) {
    V.push_back(spec.formula.store().variable(name));
    if (!core::contains(spec.outputs, V.back())) throw Error("'" + name + "' is not an output");
  }
  return with_public_errors([&]() -> Independence {
    Call call(options);
    const auto tested = core::is_independent(spec, core::within(spec.outputs, V), call.algorithm(),
                                             call.environment());
    if (tested.result == core::Independence::Independent) return {Result::Independent};
    if (!tested.dependence) return {Result::Unknown, {}, {}, {}, tested.reason};
    const auto shown = [&](const core::Lasso& lasso) {
      return public_lasso(lasso, spec.variables());
    };
    return {Result::Dependent, shown(tested.dependence->left), shown(tested.dependence->right),
            shown(tested.dependence->join)};
  });
}

Split split(const Specification& specification, const Options& options) {
  return with_public_errors([&] {
    const core::Specification& spec = Access::core_of(specification);
    Call call(options);
    const core::Split found = core::split(
        spec, core::decompose(spec, call.algorithm(), call.environment()), call.environment());
    Split result{public_status(found.status), {}, found.stopped};
    for (const core::Part& part : found.parts) {
      result.parts.push_back({names_of(part.spec.inputs), names_of(part.spec.outputs),
                              core::to_string(part.spec.formula)});
    }
    return result;
  });
}

Satisfiability check_satisfiability(const std::string& formula, const Options& options) {
  return with_public_errors([&] {
    core::FormulaStore store;
    const core::Formula f = core::parse_formula(store, formula);
    return satisfiability_of(f, core::variables_of(f), options);
  });
}

Satisfiability check_satisfiability(const Specification& specification, const Options& options) {
  const core::Specification& spec = Access::core_of(specification);
  return with_public_errors(
      [&] { return satisfiability_of(spec.formula, spec.variables(), options); });
}

}  // namespace ltlsplit
