// Between the public types and the ones that the layers use.
#pragma once

#include <ltlsplit/ltlsplit.hpp>

#include "api/method.hpp"
#include "ltl/errors.hpp"

namespace ltlsplit {

struct Specification::Data {
  core::FormulaStore store;
  core::Specification spec;
  std::vector<std::string> warnings;
};

struct Access {
  static const core::Specification& core_of(const Specification& specification) {
    return specification.data_->spec;
  }
};

/// Lists the true ones among `variables`, in that order.
Lasso public_lasso(const core::Lasso& lasso, const core::Variables& variables);
core::Lasso core_lasso(const Lasso& lasso, core::FormulaStore& store);
/// Starts the clock.
core::Limits core_limits(const Limits& limits);
core::Method core_method(const Options& options);

/// Runs `work`, and turns the layers' exceptions into the public ones.
template <class Work>
auto with_public_errors(Work work) {
  try {
    return work();
  } catch (const core::InputError& error) {
    throw Error(error.what());
  } catch (const core::SelfCheckFailed& error) {
    throw CheckFailed(error.what());
  }
}

/// Gives `work` the call that the options stand for. Only public exceptions come out.
template <class Work>
auto with_call(const Options& options, Work work) {
  return with_public_errors([&] {
    core::Budget budget(core_limits(options.limits));
    core::Call call(core_method(options), budget, options.certificate || options.certify);
    return work(call);
  });
}

}  // namespace ltlsplit
