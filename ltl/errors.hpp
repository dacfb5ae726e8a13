// The two ways in which library code fails. Reaching a limit is not a failure: see budget.hpp.
#pragma once

#include <stdexcept>
#include <string>

namespace ltlsplit::core {

/// The user's input cannot be used. `what()` is the whole message: the place as
/// "file:line:column: " where there is one, the cause, and the way out.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// One part of ltlsplit caught another in a wrong result.
class SelfCheckFailed : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

inline void self_check(bool holds, const char* otherwise) {
  if (!holds) throw SelfCheckFailed(otherwise);
}

}  // namespace ltlsplit::core
