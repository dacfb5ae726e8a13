// Between the public types and the ones that the layers use.
#pragma once

#include <ltlsplit/ltlsplit.hpp>

#include "ltl/errors.hpp"
#include "ltl/lasso.hpp"
#include "ltl/specification.hpp"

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

Names names_of(const core::Variables& variables);
/// Lists the true ones among `variables`, in that order.
Lasso public_lasso(const core::Lasso& lasso, const core::Variables& variables);
core::Lasso core_lasso(const Lasso& lasso, core::FormulaStore& store);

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

}  // namespace ltlsplit
