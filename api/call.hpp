#pragma once

#include "api/access.hpp"
#include "decomp/auto/method.hpp"

namespace ltlsplit {

/// The checker, budget and algorithm that one call's options stand for. Starts the clock.
class Call {
 public:
  explicit Call(const Options& options);

  core::Environment environment() { return {*checker_, budget_}; }
  core::Algorithm algorithm() const { return algorithm_; }

 private:
  std::unique_ptr<core::ModelChecker> checker_;
  core::Budget budget_;
  core::Algorithm algorithm_;
};

}  // namespace ltlsplit
