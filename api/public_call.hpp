#pragma once

#include "api/access.hpp"
#include "api/method.hpp"

namespace ltlsplit {

/// Starts the clock.
core::Limits core_limits(const Limits& limits);
core::Method core_method(const Options& options);

/// Gives `work` the call that the options stand for. Only public exceptions come out.
template <class Work>
auto with_call(const Options& options, Work work) {
  return with_public_errors([&] {
    core::Budget budget(core_limits(options.limits));
    core::Call call(core_method(options), budget);
    return work(call);
  });
}

}  // namespace ltlsplit
