// The Python side of one call, as the work sees it. Nothing here needs the GIL.
#pragma once

#include <atomic>
#include <functional>

#include "present/json.hpp"

namespace ltlsplit::python {

using namespace core;

class Host {
 public:
  virtual ~Host() = default;

  /// Calls the Python function of this name. If that raises an exception, the work is interrupted,
  /// and the exception reaches Python's caller whatever the work makes of LimitReached.
  virtual Json call(const char* name, const Json& argument) = 0;

  /// For Limits.
  std::atomic<bool> interrupted = false;
  std::function<void()> poll;
};

}  // namespace ltlsplit::python
