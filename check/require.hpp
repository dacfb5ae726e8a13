// Every check of the checker is a call of `require`. tools/remove_checks.py relies on that, to
// show that the tests notice the loss of any one of them.
#pragma once

#include <stdexcept>
#include <string_view>

#include "check/json.hpp"

namespace ltlsplit::check {

/// A failed check. Whoever knows the place turns it into Unreadable or Rejected.
class Fault : public std::runtime_error {
 public:
  /// The culprit is a stranger's text, so it is shortened and escaped.
  Fault(const char* reason, std::string_view culprit)
      : std::runtime_error(reason +
                           (culprit.empty() ? "" : ": " + to_json(culprit.substr(0, 60)))) {}
};

inline void require(bool holds, const char* reason, std::string_view culprit = {}) {
  if (!holds) throw Fault(reason, culprit);
}

}  // namespace ltlsplit::check
